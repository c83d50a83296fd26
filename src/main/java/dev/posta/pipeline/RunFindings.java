package dev.posta.pipeline;

import dev.posta.delivery.Change;
import dev.posta.delivery.State;
import dev.posta.problem.Problem;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a run found, for people to read. Nothing here is a patient value.
 *
 * @param totals {@code read}, and the five states that add up to it
 * @param failures why delivery stopped or a file was refused, as problem lines
 * @param rejections each rejected record once, under its first error
 */
public record RunFindings(
    Map<String, Long> totals,
    List<String> failures,
    List<Resources> resources,
    List<ProblemCount> rejections,
    List<ProblemCount> warnings,
    List<Fullness> fields) {

  private static final Pattern HL7_FIELD = Pattern.compile("[A-Z0-9]{3}-\\d{1,9}");

  /** How often a record created a resource of a type, updated one, or left it as it was. */
  public record Resources(String type, long created, long updated, long unchanged) {}

  /** Problems of one code in one field. The message, the rule and the place are the first one's. */
  public record ProblemCount(
      String code,
      @Nullable String field,
      String message,
      @Nullable String rule,
      @Nullable String first,
      long count) {}

  /**
   * How full a column or an HL7v2 field is, among the records that were not skipped.
   *
   * @param percent 0 only for none of them, and 100 only for all
   */
  public record Fullness(String name, long filled, long percent, boolean mapped) {}

  /** Of a run that could not start. */
  public static RunFindings failed(List<Problem> reasons) {
    var tally = new RunTally();
    tally.stops.addAll(reasons);
    return of(tally);
  }

  static RunFindings of(RunTally run) {
    RunResult result = run.result();
    return new RunFindings(
        run.totals.byLabel(),
        Stream.concat(result.stops().stream(), result.refusals().stream())
            .map(Problem::toString)
            .toList(),
        run.resourcesByType.entrySet().stream()
            .map(type -> resources(type.getKey(), type.getValue()))
            .toList(),
        run.rejections.commonestFirst(),
        run.warnings.commonestFirst(),
        fields(run));
  }

  private static Resources resources(String type, Map<Change, Long> counts) {
    return new Resources(
        type,
        counts.getOrDefault(Change.CREATED, 0L),
        counts.getOrDefault(Change.UPDATED, 0L),
        counts.getOrDefault(Change.UNCHANGED, 0L));
  }

  /** Columns stay as they stand. HL7v2 fields were met as messages happened to fill them. */
  private static Comparator<String> order(Set<String> names) {
    if (!names.stream().allMatch(HL7_FIELD.asMatchPredicate())) {
      return Comparator.comparingInt(List.copyOf(names)::indexOf);
    }
    List<String> segments = names.stream().map(name -> name.substring(0, 3)).distinct().toList();
    return Comparator.<String>comparingInt(name -> segments.indexOf(name.substring(0, 3)))
        .thenComparingInt(name -> Integer.parseInt(name.substring(4)));
  }

  private static List<Fullness> fields(RunTally run) {
    Map<String, Long> filled = new LinkedHashMap<>();
    Set<String> unread = new HashSet<>();
    for (FileTally file : run.files) {
      file.filled.forEach((field, count) -> filled.merge(field, count, Long::sum));
      unread.addAll(file.unread);
    }
    long records = run.totals.read() - run.totals.of(State.SKIPPED);
    return filled.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(order(filled.keySet())))
        .map(
            field ->
                new Fullness(
                    field.getKey(),
                    field.getValue(),
                    field.getValue() == 0 ? 0 : Math.max(1, 100 * field.getValue() / records),
                    !unread.contains(field.getKey())))
        .toList();
  }
}

package dev.posta.api;

import dev.posta.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * What became of an input that was read to its end.
 *
 * @param records all of them, in the input's order
 * @param warnings those about the input or the run as a whole
 */
public record Result(List<RecordResult> records, List<Problem> warnings) {

  public Result {
    records = List.copyOf(records);
    warnings = List.copyOf(warnings);
  }

  /** The Bundles of the converted records, in order. */
  public List<String> bundles() {
    return records.stream().flatMap(record -> record.bundle().stream()).toList();
  }

  public List<RecordResult> rejected() {
    return records.stream().filter(record -> record.status() == Status.REJECTED).toList();
  }

  public long count(Status status) {
    return records.stream().filter(record -> record.status() == status).count();
  }

  /** Such as {@code 6 read, 5 delivered, 1 rejected}. It is safe to log. */
  @Override
  public String toString() {
    return Arrays.stream(Status.values())
        .filter(status -> count(status) > 0)
        .map(status -> ", " + count(status) + " " + status.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining("", records.size() + " read", ""));
  }
}

package dev.posta.authoring.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.authoring.check.MappingCheck;
import dev.posta.authoring.explain.Explainer;
import dev.posta.authoring.explain.Explanation;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.MappingInspection;
import dev.posta.mapping.MappingRun;
import dev.posta.mapping.file.Edit;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs {@code check} on unsaved text, and {@code explain} on one record of a sample. */
public final class Previewer {
  private final MappingInspection.Result inspected;
  private final RulePlaces places;

  /** The named mapping is the edited one, or one that builds on it. */
  public Previewer(String name, Edit edit, Mapping.Options options) {
    this.inspected = MappingInspection.of(name, options.with(edit));
    this.places = new RulePlaces(edit);
  }

  /** Shows the last record that starts on or before the line, or else the first. */
  public Preview of(String sample, long line) {
    List<Preview.Finding> findings = new ArrayList<>(check());
    Mapping mapping = inspected.mapping();
    if (mapping == null || sample.isBlank()) {
      return new Preview(findings, null);
    }
    // The sample is text already, so it is given the encoding that the mapping insists on.
    byte[] bytes =
        sample.getBytes(Objects.requireNonNullElse(mapping.readSettings().encoding(), UTF_8));
    try (SourceFile file = SourceFile.of("sample", bytes)) {
      return new Preview(findings, explain(mapping, file, line, findings));
    } catch (Refusal unreadable) {
      unreadable.problems().forEach(one -> findings.add(finding(one, List.of(), one.rule())));
      return new Preview(findings.stream().distinct().toList(), null);
    }
  }

  List<Preview.Finding> check() {
    return new MappingCheck()
        .of(inspected).stream().map(one -> finding(one, List.of(), one.source())).toList();
  }

  private Preview.MappedSample explain(
      Mapping mapping, SourceFile file, long line, List<Preview.Finding> findings) {
    TreeMap<Long, SourceRecord> records = new TreeMap<>();
    try (MappingRun run = mapping.open(file)) {
      for (SourceRecord one = run.reader().next(); one != null; one = run.reader().next()) {
        records.putIfAbsent(one.position().line(), one);
      }
      if (records.isEmpty()) {
        throw new Refusal("no-such-record", "the sample has no record; add a row or a message");
      }
      long start = Objects.requireNonNullElse(records.floorKey(line), records.firstKey());
      var fields = new SampleFields(run.reader(), Objects.requireNonNull(records.get(start)));
      Explanation told = new Explainer(mapping).explain(file, OptionalLong.of(start));
      for (Problem problem : told.problems()) {
        String cell = Objects.requireNonNullElse(problem.detail(), "");
        findings.add(finding(problem, fields.named(problem.field(), cell), problem.rule()));
      }
      return new Preview.MappedSample(
          List.copyOf(records.keySet()),
          records.headMap(start).size(),
          word(told.verdict()),
          told.skippedBecause(),
          fields.all(),
          told.unread(),
          told.resources().stream().map(made -> resource(made, fields)).toList());
    }
  }

  private Preview.MadeResource resource(Explanation.Made made, SampleFields fields) {
    return new Preview.MadeResource(
        made.name(),
        made.type(),
        made.written(),
        made.values().stream().map(value -> value(value, fields)).toList());
  }

  private Preview.MadeValue value(Explanation.OutputValue value, SampleFields fields) {
    String read =
        value.functions().stream()
            .flatMap(step -> Stream.ofNullable(step.input()))
            .findFirst()
            .orElse(value.value());
    return new Preview.MadeValue(
        value.path(),
        value.value(),
        word(value.from()),
        value.field(),
        fields.named(value.field(), read),
        value.functions(),
        places.of(value.rule()));
  }

  private Preview.Finding finding(Problem problem, List<Integer> fields, @Nullable Position at) {
    return new Preview.Finding(
        word(problem.severity()),
        problem.code(),
        problem.message(),
        problem.field(),
        problem.detail(),
        fields,
        places.of(at));
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}

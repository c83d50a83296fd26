package dev.posta.pipeline;

import static java.time.temporal.ChronoUnit.MILLIS;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.posta.delivery.Change;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Problem;
import dev.posta.problem.Severity;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The content of {@code report.json}. Programs read it, so its names never change. */
final class ReportJson {
  static final String FORMAT = "postaReport";

  private ReportJson() {}

  static ObjectNode of(Mapping mapping, String destination, RunTally run) {
    ObjectNode report = JsonNodeFactory.instance.objectNode();
    report.put(FORMAT, 1);
    report.put("started", run.started.truncatedTo(MILLIS).toString());
    report.put("finished", Instant.now().truncatedTo(MILLIS).toString());
    report.put("mapping", mapping.name());
    report.put("mappingVersion", mapping.version());
    report.put("guide", mapping.guide().name());
    new TreeMap<>(mapping.settings()).forEach(report.putObject("settings")::put);
    report.put("destination", destination);
    report.put("exitStatus", run.result().exitStatus());
    totals(report, run.totals);
    lines(report.putArray("stopped"), run.stops);
    ArrayNode files = report.putArray("files");
    run.files.forEach(file -> file(files.addObject(), file));
    counts(report.putObject("resources"), run.resourcesByType, Change.values());
    counts(report.putObject("problems"), run.problemsByCode, Severity.values());
    run.skippedByRule.forEach(report.putObject("skipped")::put);
    unknownCodes(report.putObject("unknownCodes"), run.unknownCodes);
    return report;
  }

  private static void unknownCodes(ObjectNode json, UnknownCodes codes) {
    ArrayNode values = json.putArray("values");
    for (Map.Entry<UnknownCodes.Code, Long> code : codes.commonestFirst()) {
      values
          .addObject()
          .put("field", code.getKey().field())
          .put("value", code.getKey().value())
          .put("count", code.getValue())
          .put("problem", code.getKey().problem())
          .put("rule", code.getKey().rule().toString());
    }
    json.put("unlisted", codes.unlisted());
  }

  private static void file(ObjectNode json, FileTally file) {
    json.put("file", file.name);
    totals(json, file.totals);
    file.detected.forEach(json.putObject("detected")::put);
    file.decisions.forEach(json.putObject("decisions")::put);
    file.filled.forEach(json.putObject("filled")::put);
    ObjectNode unread = json.putObject("unread");
    file.filled.forEach(
        (field, count) -> {
          if (count > 0 && file.unread.contains(field)) {
            unread.put(field, count);
          }
        });
    lines(json.putArray("refused"), file.refusals);
    json.put("rejects", file.rejects);
  }

  private static void totals(ObjectNode parent, Totals totals) {
    totals.byLabel().forEach(parent.putObject("totals")::put);
  }

  private static <K extends Enum<K>> void counts(
      ObjectNode json, Map<String, Map<K, Long>> counts, K[] kinds) {
    counts.forEach(
        (name, byKind) -> {
          ObjectNode row = json.putObject(name);
          for (K kind : kinds) {
            row.put(Totals.label(kind), byKind.getOrDefault(kind, 0L));
          }
        });
  }

  private static void lines(ArrayNode json, List<Problem> problems) {
    problems.forEach(problem -> json.add(problem.toString()));
  }
}

package dev.posta.pipeline;

import dev.posta.delivery.Change;
import dev.posta.delivery.Outcome;
import dev.posta.delivery.State;
import dev.posta.delivery.Written;
import dev.posta.problem.Problem;
import dev.posta.problem.Severity;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The counts of a run. Its size depends on the files and the mapping, never on the records. */
final class RunTally {
  final Instant started = Instant.now();
  final Totals totals = new Totals();
  final List<FileTally> files = new ArrayList<>();
  final List<Problem> stops = new ArrayList<>();
  final Map<String, Map<Severity, Long>> problemsByCode = new TreeMap<>();
  final Map<String, Map<Change, Long>> resourcesByType = new TreeMap<>();
  final Map<String, Long> skippedByRule = new TreeMap<>();

  final UnknownCodes unknownCodes = new UnknownCodes();
  final CauseTally rejections = new CauseTally();
  final CauseTally warnings = new CauseTally();

  FileTally begin(String file) {
    var tally = new FileTally(file);
    files.add(tally);
    return tally;
  }

  void count(FileTally file, Outcome outcome) {
    totals.add(outcome.state());
    file.totals.add(outcome.state());
    outcome.record().problems().forEach(unknownCodes::count);
    for (Written written : outcome.written()) {
      resourcesByType
          .computeIfAbsent(written.type(), type -> new EnumMap<>(Change.class))
          .merge(written.change(), 1L, Long::sum);
    }
    if (outcome.state() == State.REJECTED) {
      Run.problemsOf(outcome).stream()
          .filter(Problem::isError)
          .findFirst()
          .ifPresent(rejections::count);
    }
    String rule = outcome.record().skipped();
    if (outcome.state() == State.SKIPPED && rule != null) {
      skippedByRule.merge(rule, 1L, Long::sum);
    }
  }

  void count(Problem problem) {
    if (!problem.isError()) {
      warnings.count(problem);
    }
    problemsByCode
        .computeIfAbsent(problem.code(), code -> new EnumMap<>(Severity.class))
        .merge(problem.severity(), 1L, Long::sum);
  }

  RunResult result() {
    List<Problem> refusals = files.stream().flatMap(file -> file.refusals.stream()).toList();
    return new RunResult(totals, refusals, List.copyOf(stops));
  }
}

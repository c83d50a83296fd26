package dev.posta.pipeline;

import dev.posta.delivery.Destination;
import dev.posta.delivery.Outcome;
import dev.posta.delivery.State;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.MappingRun;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One pass of some files through a mapping to a destination. Only the report throws. */
final class Run {
  private final Mapping mapping;
  private final Destination destination;
  private final @Nullable Report report;
  private final @Nullable Journal journal;
  private final RejectLimit passed;
  private final RunListener listener;
  private final Batches batches;
  private final SharedKeys sharedKeys = new SharedKeys();
  private final RunTally tally = new RunTally();

  /** If {@code passed} is set, this is the rehearsal of a run that is refused for its rejects. */
  Run(
      Mapping mapping,
      Destination destination,
      @Nullable Report report,
      @Nullable Journal journal,
      RejectLimit passed,
      RunListener listener) {
    this.journal = journal;
    this.passed = passed;
    this.mapping = mapping;
    this.destination = destination;
    this.report = report;
    this.listener = listener;
    this.batches = new Batches(destination, sharedKeys::check);
  }

  RunTally process(List<SourceFile> sources) throws IOException {
    List<Problem> closing;
    try (sharedKeys) {
      for (SourceFile source : sources) {
        for (SourceFile file : filesIn(source)) {
          process(file, tally.begin(file.name()));
        }
      }
    } finally {
      closing = closeDestination();
    }
    if (passed.isSet()) {
      for (FileTally file : tally.files) {
        Problem tooMany = passed.refusal(tally.totals).at(Position.of(file.name));
        file.refusals.add(tooMany);
        tell(List.of(tooMany));
      }
    }
    tell(destination.warnings());
    tally.stops.addAll(batches.stops().isEmpty() ? closing : batches.stops());
    tell(tally.stops);
    return tally;
  }

  private List<SourceFile> filesIn(SourceFile source) throws IOException {
    try {
      return source.files();
    } catch (RuntimeException e) {
      FileTally archive = tally.begin(source.name());
      refuse(archive, e);
      tell(archive.refusals);
      return List.of();
    }
  }

  private void process(SourceFile source, FileTally file) throws IOException {
    MappingRun run;
    try {
      run = mapping.open(source);
    } catch (RuntimeException e) {
      refuse(file, e);
      tell(file.refusals);
      return;
    }
    try (run) {
      List<Problem> early = fileProblems(run);
      tell(early);
      settle(run, source, file);
      List<Problem> late = fileProblems(run).stream().filter(p -> !early.contains(p)).toList();
      tell(late);
      tell(file.refusals);
      // An error about the file, such as a trailer that counts more messages, means lost records.
      early.stream().filter(Problem::isError).forEach(file.refusals::add);
      late.stream().filter(Problem::isError).forEach(file.refusals::add);
      file.detected.putAll(run.reader().detected());
      file.decisions.putAll(run.decisions());
      if (report != null) {
        report.endFile();
      }
    }
  }

  private void settle(MappingRun run, SourceFile source, FileTally file) throws IOException {
    Function<List<SourceRecord>, Batch> prepare =
        records ->
            journal == null
                ? batches.prepare(records, run::map)
                : journal.prepare(records, run, batches);
    try (var input = new ReadAhead(run.reader(), destination.batchSize(), prepare)) {
      for (var step = input.next(); step.isPresent(); step = input.next()) {
        Batch batch = step.get().batch();
        List<Outcome> outcomes =
            journal == null
                ? batches.settle(List.copyOf(batch.due().values()))
                : journal.settle(batch, run, source.lastModified(), batches);
        for (Outcome outcome : outcomes) {
          account(file, run, passed.isSet() ? heldBack(outcome) : outcome);
        }
        if (journal != null) {
          journal.progress(file.name, step.get().progress());
        }
        listener.progress(file.name, file.totals.read(), step.get().progress());
      }
      input.failure().ifPresent(failure -> refuse(file, failure));
    }
  }

  private void account(FileTally file, MappingRun run, Outcome outcome) throws IOException {
    tally.count(file, outcome);
    tell(problemsOf(outcome));
    listener.outcome(outcome);
    if (report != null) {
      report.add(file, run, outcome);
    }
  }

  /** The mapping's problems, then delivery's, each with a position. */
  static List<Problem> problemsOf(Outcome outcome) {
    return located(
        Stream.concat(outcome.record().problems().stream(), outcome.problems().stream()).toList(),
        outcome.record().source().position());
  }

  private static Outcome heldBack(Outcome outcome) {
    return outcome.state() == State.DELIVERED
        ? new Outcome(outcome.record(), State.WAITING, outcome.problems(), List.of())
        : outcome;
  }

  private List<Problem> closeDestination() {
    try {
      destination.close();
      return List.of();
    } catch (RuntimeException e) {
      return Failures.problems(e);
    }
  }

  private void tell(List<Problem> problems) throws IOException {
    for (Problem problem : problems) {
      tally.count(problem);
      listener.problem(problem);
      if (report != null) {
        report.add(problem);
      }
    }
  }

  private static List<Problem> fileProblems(MappingRun run) {
    return Stream.concat(run.warnings().stream(), run.reader().problems().stream())
        .distinct()
        .toList();
  }

  private static void refuse(FileTally file, RuntimeException failure) {
    file.refusals.addAll(located(Failures.problems(failure), Position.of(file.name)));
  }

  private static List<Problem> located(List<Problem> problems, Position fallback) {
    return problems.stream().map(p -> p.source() == null ? p.at(fallback) : p).toList();
  }
}

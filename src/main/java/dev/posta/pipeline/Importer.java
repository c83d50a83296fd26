package dev.posta.pipeline;

import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Activity;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.RunHeader;
import dev.posta.ledger.Runs;
import dev.posta.ledger.SentRecords;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Imports files to a server, and keeps the ledger. Threads may share one. */
public final class Importer {
  private final Ledger ledger;
  private final FhirServer server;

  public Importer(Ledger ledger, FhirServer server) {
    this.ledger = ledger;
    this.server = server;
  }

  /**
   * Sends what the server does not have yet, so a run that was killed resumes when it is repeated.
   *
   * @param folder for the report, if one is wanted
   * @throws Refusal if the server does not answer, or the ledger or the report cannot be written
   */
  public RunResult run(
      Mapping mapping,
      List<SourceFile> files,
      ImportOptions options,
      @Nullable Path folder,
      RunListener listener) {
    RunHeader header = header(options.kind(), options.route(), mapping, server);
    checkServer(header);
    OpenRun run = new Runs(ledger).begin(header);
    try {
      listener.began(run.id());
      RunResult result = deliver(run, mapping, files, options, folder, listener);
      Audit.record(server, mapping, run.id(), options.kind(), result, run.started())
          .forEach(listener::problem);
      return end(run, result, listener);
    } catch (RuntimeException e) {
      end(run, RunResult.stopped(Failures.problems(e)), problem -> {});
      throw e;
    }
  }

  /** Reads the server and the ledger, writes to neither, and tells what {@link #run} would do. */
  public RunResult rehearse(
      Mapping mapping,
      List<SourceFile> files,
      ImportOptions options,
      @Nullable Path folder,
      RunListener listener) {
    server.check();
    RunResult result = rehearsal(mapping, options).run(files, folder, listener);
    if (!options.limit().isPassedBy(result.totals())) {
      return result;
    }
    Problem tooMany = options.limit().refusal(result.totals());
    listener.problem(tooMany);
    return new RunResult(result.totals(), result.refusals(), List.of(tooMany));
  }

  static RunHeader header(String kind, String route, Mapping mapping, FhirServer server) {
    return new RunHeader(
        kind, route, server.baseUrl(), MappingChoice.of(mapping), mapping.version());
  }

  /** Nobody watches a route, so the first of its tries that finds no server leaves a run. */
  private void checkServer(RunHeader header) {
    try {
      server.check();
    } catch (Refusal e) {
      if (!header.route().isEmpty() && !isStopped(header)) {
        end(new Runs(ledger).begin(header), RunResult.stopped(e.problems()), problem -> {});
      }
      throw e;
    }
  }

  private boolean isStopped(RunHeader header) {
    return new Activity(ledger)
        .lastRun(header.route())
        .filter(last -> last.mapping().equals(header.mapping().reference()))
        .filter(last -> last.state().equals("stopped"))
        .isPresent();
  }

  private RunResult deliver(
      OpenRun run,
      Mapping mapping,
      List<SourceFile> files,
      ImportOptions options,
      @Nullable Path folder,
      RunListener listener) {
    var sent = new SentRecords(ledger, run);
    Optional<Problem> doubt = ServerMemory.doubt(sent, server);
    doubt.ifPresent(problem -> sent.forgetAll());
    doubt.ifPresent(listener::problem);
    if (options.limit().isSet()) {
      RunResult trial = rehearsal(mapping, options).run(files, problem -> {});
      if (!trial.stops().isEmpty()) {
        throw new Refusal(trial.stops());
      } else if (options.limit().isPassedBy(trial.totals())) {
        // Once more, now that its problems and its report are wanted.
        return rehearsal(mapping, options).heldBack(options.limit()).run(files, folder, listener);
      }
    }
    return Pipeline.toServer(mapping, server, ledger)
        .keeping(new Journal(ledger, run, options.force(), false))
        .run(files, folder, listener);
  }

  private Pipeline rehearsal(Mapping mapping, ImportOptions options) {
    OpenRun run = new Runs(ledger).unrecorded(header(options.kind(), "", mapping, server));
    boolean all =
        options.force() || ServerMemory.doubt(new SentRecords(ledger, run), server).isPresent();
    return Pipeline.rehearsing(mapping, server, ledger)
        .keeping(new Journal(ledger, run, all, true));
  }

  private RunResult end(OpenRun run, RunResult result, RunListener listener) {
    try {
      new Runs(ledger).end(run, result.reason());
    } catch (Refusal e) {
      // The run stays open in the ledger, as a killed one does. Its records are as it says.
      e.problems().forEach(problem -> listener.problem(problem.asWarning()));
    }
    return result;
  }
}

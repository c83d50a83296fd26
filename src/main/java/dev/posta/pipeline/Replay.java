package dev.posta.pipeline;

import dev.posta.delivery.FhirServer;
import dev.posta.delivery.Outcome;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.OpenRecords;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.Runs;
import dev.posta.ledger.Selection;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;

/** Sends records that the ledger holds through their mappings again, as those are today. */
public final class Replay {
  private final Ledger ledger;
  private final Function<String, FhirServer> servers;
  private final Function<MappingChoice, Mapping> mappings;
  private final RunListener listener;

  /**
   * Each function is given what a record was read for, and may choose otherwise.
   *
   * @param servers may refuse, as may {@code mappings}; those records then stay as they are
   */
  public Replay(
      Ledger ledger,
      Function<String, FhirServer> servers,
      Function<MappingChoice, Mapping> mappings,
      RunListener listener) {
    this.ledger = ledger;
    this.servers = servers;
    this.mappings = mappings;
    this.listener = listener;
  }

  /** Makes one run in the ledger for each server and mapping among the records. */
  public RunResult run(Selection selection, String kind) {
    return run(selection, kind, run -> {});
  }

  /** The same, and tells {@code begun} each run's number as it begins. */
  public RunResult run(Selection selection, String kind, LongConsumer begun) {
    var totals = new Totals();
    List<Problem> stops = new ArrayList<>();
    for (OpenRecords.Group group : new OpenRecords(ledger).groups(selection)) {
      List<Problem> reasons;
      try {
        reasons = replay(selection, group, kind, totals, begun);
      } catch (Refusal e) {
        reasons = e.problems();
      }
      reasons.forEach(listener::problem);
      stops.addAll(reasons);
    }
    return new RunResult(totals, List.of(), stops);
  }

  private List<Problem> replay(
      Selection selection,
      OpenRecords.Group group,
      String kind,
      Totals overall,
      LongConsumer begun) {
    Mapping mapping = mappings.apply(group.mapping());
    FhirServer server = servers.apply(group.server());
    server.check();
    var runs = new Runs(ledger);
    OpenRun run = runs.begin(Importer.header(kind, "", mapping, server));
    begun.accept(run.id());
    var totals = new Totals();
    List<Problem> stops;
    try {
      stops =
          deliver(new Redelivery(ledger, server, selection, group), mapping, run, totals, overall);
    } catch (RuntimeException e) {
      // The service lives on, so nothing else would ever mark this run as over.
      runs.end(run, RunResult.stopped(Failures.problems(e)).reason());
      throw e;
    }
    var result = new RunResult(totals, List.of(), stops);
    Audit.record(server, mapping, run.id(), kind, result, run.started()).forEach(listener::problem);
    runs.end(run, result.reason());
    return stops;
  }

  /** Returns why delivery stopped, if it did. */
  private List<Problem> deliver(
      Redelivery redelivery, Mapping mapping, OpenRun run, Totals totals, Totals overall) {
    List<Problem> stops = List.of();
    Optional<Redelivery.Done> batch = redelivery.next(0, mapping, run);
    while (batch.isPresent()) {
      for (Outcome outcome : batch.get().outcomes()) {
        totals.add(outcome.state());
        overall.add(outcome.state());
        Run.problemsOf(outcome).forEach(listener::problem);
      }
      stops = batch.get().stops();
      batch =
          stops.isEmpty() ? redelivery.next(batch.get().last(), mapping, run) : Optional.empty();
    }
    return stops;
  }
}

package dev.posta.pipeline;

import dev.posta.delivery.FhirServer;
import dev.posta.delivery.Outcome;
import dev.posta.delivery.State;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.OpenRecords;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.Runs;
import dev.posta.ledger.Selection;
import dev.posta.ledger.SentRecords;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The steps of the backlog's thread. Each throws a {@link Refusal} when it cannot deliver. */
final class QueueWorker {
  private static final Duration BETWEEN_RETRIES = Duration.ofSeconds(2);

  private final Ledger ledger;
  private final FhirServer server;
  private final RunListener listener;
  private final OpenRecords records;
  private final Map<MappingChoice, Mapping> mappings = new ConcurrentHashMap<>();
  private final Set<MappingChoice> checked = new HashSet<>();
  private long attemptsSeen = -1;
  private Instant nextRetry = Instant.MIN;

  QueueWorker(Ledger ledger, FhirServer server, RunListener listener) {
    this.ledger = ledger;
    this.server = server;
    this.listener = listener;
    this.records = new OpenRecords(ledger);
  }

  /** Saves loading a mapping that the service has already. */
  void use(Mapping mapping) {
    // A site's file that takes a shipped mapping's place has another reference.
    mappings.replaceAll((choice, held) -> mapping.isVersionOf(held) ? mapping : held);
    mappings.put(MappingChoice.of(mapping), mapping);
  }

  /** Returns whether anything was queued. */
  boolean deliverBatch(boolean afterFailure) {
    Selection queued = Selection.QUEUED.forServer(server.baseUrl());
    OpenRecords.Group group = records.firstGroup(queued).orElse(null);
    if (group == null) {
      return false;
    }
    var redelivery = new Redelivery(ledger, server, queued, group);
    prepare(group, redelivery, afterFailure).ifPresent(mapping -> deliver(redelivery, mapping));
    return true;
  }

  /** The group's mapping, once the server answers. If it cannot be loaded, a batch is rejected. */
  Optional<Mapping> prepare(OpenRecords.Group group, Redelivery redelivery, boolean afterFailure) {
    Mapping mapping;
    try {
      mapping = mapping(group.mapping());
    } catch (Refusal e) {
      // Left waiting, these would hold up every other feed. They can be replayed.
      e.problems().forEach(listener::problem);
      redelivery.reject(e.problems());
      return Optional.empty();
    }
    if (afterFailure || !checked.contains(group.mapping())) {
      checkServer(mapping);
      checked.add(group.mapping());
    }
    return Optional.of(mapping);
  }

  void deliver(Redelivery redelivery, Mapping mapping) {
    Redelivery.Done batch = redelivery.next(0, mapping, null).orElse(null);
    if (batch != null) {
      report(batch.outcomes());
      if (!batch.stops().isEmpty()) {
        throw new Refusal(batch.stops());
      }
    }
  }

  void report(List<Outcome> outcomes) {
    outcomes.stream()
        .filter(outcome -> outcome.state() != State.WAITING)
        .forEach(outcome -> Run.problemsOf(outcome).forEach(listener::problem));
  }

  /** Replays the records whose patient has come since they were rejected. */
  void retryAwaiting() {
    Instant start = Instant.now();
    if (start.isBefore(nextRetry) || records.lastAttempt() == attemptsSeen) {
      return;
    }
    long attempts = records.lastAttempt();
    Selection ready = Selection.NO_LONGER_WAITING_FOR_ANOTHER.forServer(server.baseUrl());
    boolean complete =
        new Replay(ledger, url -> server, this::mapping, listener).run(ready, "retry").complete();
    attemptsSeen = complete ? attempts : attemptsSeen;
    // With very many such rejects the search takes a while, and must not crowd out the queue.
    Duration took = Duration.between(start, Instant.now());
    nextRetry =
        Instant.now()
            .plus(complete ? BETWEEN_RETRIES : Duration.ofMinutes(5))
            .plus(Collections.min(List.of(took.multipliedBy(10), Duration.ofSeconds(20))));
  }

  private void checkServer(Mapping mapping) {
    server.check();
    OpenRun channel = new Runs(ledger).unrecorded(Importer.header("", "", mapping, server));
    var sent = new SentRecords(ledger, channel);
    ServerMemory.doubt(sent, server)
        .ifPresent(
            doubt -> {
              listener.problem(doubt);
              sent.forgetAll();
            });
  }

  private Mapping mapping(MappingChoice choice) {
    return mappings.computeIfAbsent(choice, MappingChoice::load);
  }
}

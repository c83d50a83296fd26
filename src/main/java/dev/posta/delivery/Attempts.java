package dev.posta.delivery;

import dev.posta.ledger.Timeline;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.MappedResource;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The tries at writing one batch or parts of it. Each starts from what the server has now, so none
 * repeats a write whose answer was lost.
 */
final class Attempts {
  private final FhirServer server;
  private final DeliverySettings settings;
  private final Verdicts verdicts;
  private final Timeline timeline;
  private final Provenances provenances;

  /** Changes that may have been made by a try that failed. The next one finds nothing to do. */
  private final Map<MappedResource, Change> perhapsMade = new ConcurrentHashMap<>();

  Attempts(
      FhirServer server,
      DeliverySettings settings,
      Verdicts verdicts,
      Timeline timeline,
      Provenances provenances) {
    this.server = server;
    this.settings = settings;
    this.verdicts = verdicts;
    this.timeline = timeline;
    this.provenances = provenances;
  }

  /** Only reads. */
  Plan plan(List<MappedRecord> records) {
    DerivedIds ids = settings.ids();
    boolean byId = settings.derivesIds();
    List<Stored> stored =
        new Lookup(server, timeline)
            .of(records, ids, byId).stream()
                .map(one -> isPerhapsNew(one) ? one.with(Past.NONE) : one)
                .toList();
    Addressing addressing = byId ? Addressing.SERVER_BY_ID : Addressing.SERVER;
    return Plan.of(records, stored, addressing, ids, verdicts);
  }

  /** Then what the ledger knows of its id is about an earlier owner, on a server since emptied. */
  private boolean isPerhapsNew(Stored stored) {
    return perhapsMade.entrySet().stream()
        .anyMatch(
            made ->
                made.getValue() == Change.CREATED
                    && made.getKey().resource().fhirType().equals(stored.type())
                    && !Collections.disjoint(made.getKey().keys(), stored.keys()));
  }

  List<Outcome> send(Plan plan) {
    if (!timeline.isShared()) {
      return write(plan);
    }
    // If-Match guards a resource but not its past, which is saved a moment after it.
    var pasts = new Pasts(timeline, server.baseUrl());
    List<Stored> read =
        plan.touched().stream()
            .flatMap(entry -> Stream.ofNullable(entry.stored()))
            .filter(stored -> !isPerhapsNew(stored))
            .toList();
    return pasts.holding(
        plan,
        () -> {
          if (pasts.haveMoved(read)) {
            throw new Failure(Failure.Kind.CONTENDED, "another worker wrote the same resource");
          }
          return write(plan);
        });
  }

  private List<Outcome> write(Plan plan) {
    Map<Entry, Transaction.Receipt> receipts;
    try {
      receipts =
          Transaction.send(
              server, plan.changed(), settings.derivesIds(), provenances.of(plan.drafts()));
    } catch (Failure failure) {
      if (failure.kind() == Failure.Kind.UNSURE) {
        remember(plan, entry -> true);
      }
      throw failure;
    }
    if (receipts.values().stream().anyMatch(Transaction.Receipt::forestalled)) {
      // The other writer's version stands, and ours has yet to be applied to it.
      remember(plan, entry -> receipts.containsKey(entry) && !receipts.get(entry).forestalled());
      throw new Failure(Failure.Kind.CONTENDED, "it found another resource under a new key");
    }
    // After the write: if this is lost, the records are sent again, and come to the same marks.
    new Pasts(timeline, server.baseUrl()).save(plan, receipts);
    return plan.drafts().stream()
        .map(draft -> draft.outcome(step -> written(step, receipts.get(step.entry()))))
        .toList();
  }

  private void remember(Plan plan, Predicate<Entry> sent) {
    plan.drafts().stream()
        .flatMap(draft -> draft.steps().stream())
        .filter(step -> step.change() != Change.UNCHANGED && sent.test(step.entry()))
        .forEach(step -> perhapsMade.put(step.resource(), step.change()));
  }

  private Written written(Draft.Step step, Transaction.@Nullable Receipt receipt) {
    Entry entry = step.entry();
    if (receipt != null) {
      return new Written(entry.type(), receipt.id(), receipt.version(), step.change());
    }
    String version = Objects.requireNonNull(entry.stored()).version();
    Change change = perhapsMade.getOrDefault(step.resource(), Change.UNCHANGED);
    return new Written(entry.type(), entry.id(), version, change);
  }
}

package dev.posta.pipeline;

import dev.posta.delivery.Destination;
import dev.posta.delivery.FhirServer;
import dev.posta.delivery.Outcome;
import dev.posta.delivery.State;
import dev.posta.ledger.Attempt;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.OpenRecords;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.Records;
import dev.posta.ledger.Selection;
import dev.posta.ledger.StoredRecord;
import dev.posta.ledger.Timeline;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.MappingRun;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import dev.posta.source.hl7v2.Hl7Message;
import dev.posta.source.table.TableRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes one group of the ledger's records through a mapping to a server, batch by batch. */
final class Redelivery {
  private static final int REJECTED_AT_ONCE = 100;

  /** What came of a batch, whose last record has the number {@code last}. */
  record Done(List<Outcome> outcomes, long last, List<Problem> stops) {}

  private final Ledger ledger;
  private final FhirServer server;
  private final Selection selection;
  private final OpenRecords.Group group;
  private final boolean shared;

  Redelivery(Ledger ledger, FhirServer server, Selection selection, OpenRecords.Group group) {
    this(ledger, server, selection, group, false);
  }

  private Redelivery(
      Ledger ledger,
      FhirServer server,
      Selection selection,
      OpenRecords.Group group,
      boolean shared) {
    this.shared = shared;
    this.ledger = ledger;
    this.server = server;
    this.selection = selection;
    this.group = group;
  }

  /** For one worker among several, which holds the locks on these records itself. */
  static Redelivery alongside(
      Ledger ledger, FhirServer server, List<Long> records, OpenRecords.Group group) {
    return new Redelivery(ledger, server, Selection.QUEUED.numbered(records), group, true);
  }

  /**
   * The next batch after a record's number, if there is one.
   *
   * @param replay the run to count it in, or null for the runs that queued its records
   */
  Optional<Done> next(long after, Mapping mapping, @Nullable OpenRun replay) {
    // Chosen under the lock, so that a replay and the service never both take a record.
    return locked(
        () -> {
          try (Destination destination =
              Pipeline.delivery(mapping, server, new Timeline(ledger, shared))) {
            List<StoredRecord> stored = stored(after, destination.batchSize());
            if (stored.isEmpty()) {
              return Optional.empty();
            }
            List<MappedRecord> mapped =
                stored.parallelStream().map(one -> map(one, mapping)).toList();
            var batches = new Batches(destination, record -> record);
            List<Outcome> outcomes = batches.settle(mapped);
            save(stored, outcomes, mapping.version(), replay);
            return Optional.of(
                new Done(outcomes, stored.get(stored.size() - 1).id(), batches.stops()));
          }
        });
  }

  /** Rejects the next batch without mapping it. */
  List<Outcome> reject(List<Problem> reasons) {
    return locked(
        () -> {
          List<StoredRecord> stored = stored(0, REJECTED_AT_ONCE);
          List<Outcome> outcomes =
              stored.stream()
                  .map(
                      one ->
                          new Outcome(unmapped(one, reasons), State.REJECTED, List.of(), List.of()))
                  .toList();
          save(stored, outcomes, "", null);
          return outcomes;
        });
  }

  private <T> T locked(Supplier<T> work) {
    return shared ? work.get() : ledger.delivering(server.baseUrl(), work);
  }

  private List<StoredRecord> stored(long after, int most) {
    return new OpenRecords(ledger).next(selection, group, after, most);
  }

  private void save(
      List<StoredRecord> stored, List<Outcome> outcomes, String version, @Nullable OpenRun replay) {
    boolean elsewhere = !group.server().equals(server.baseUrl());
    Map<Long, Attempt> attempts = new LinkedHashMap<>();
    for (int i = 0; i < stored.size(); i++) {
      // An outage is no attempt: the record stays as it was.
      if (outcomes.get(i).state() != State.WAITING) {
        Attempt attempt = LedgerEntries.attempt(outcomes.get(i));
        attempts.put(stored.get(i).id(), elsewhere ? attempt.notStanding() : attempt);
      }
    }
    new Records(ledger).settle(attempts, version, replay);
  }

  private static MappedRecord map(StoredRecord stored, Mapping mapping) {
    Position at = stored.position();
    try (SourceFile file = SourceFile.of(at.file(), stored.bytes(), stored.asOf());
        MappingRun run = mapping.open(file)) {
      SourceRecord record = run.reader().next();
      if (record == null || run.reader().next() != null) {
        return unmapped(
            stored,
            Problem.error(
                "record-unreadable", "it does not read as one record; correct it at its source"));
      }
      if (stored.cutShort()) {
        return unmapped(
            stored,
            Problem.error("hl7-truncated", "the message was cut short; have it sent again"));
      }
      return run.map(
          record instanceof Hl7Message message ? message.at(at) : ((TableRecord) record).at(at));
    } catch (RuntimeException | StackOverflowError e) {
      return unmapped(stored, Failures.problems(e));
    }
  }

  private static MappedRecord unmapped(StoredRecord stored, Problem problem) {
    return unmapped(stored, List.of(problem));
  }

  private static MappedRecord unmapped(StoredRecord stored, List<Problem> problems) {
    List<Problem> placed = problems.stream().map(p -> p.at(stored.position())).toList();
    return new MappedRecord(new Unread(stored), List.of(), placed, null);
  }

  private record Unread(StoredRecord stored) implements SourceRecord {
    @Override
    public Position position() {
      return stored.position();
    }

    @Override
    public byte[] original() {
      return stored.bytes();
    }

    @Override
    public List<Problem> problems() {
      return List.of();
    }
  }
}

package dev.posta.pipeline;

import dev.posta.delivery.Outcome;
import dev.posta.delivery.State;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.RecordKey;
import dev.posta.ledger.Records;
import dev.posta.ledger.RunDetails;
import dev.posta.ledger.SentRecords;
import dev.posta.mapping.MappingRun;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.problem.Refusal;
import dev.posta.source.SourceRecord;
import dev.posta.source.table.TableRecord;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The ledger's part in an import: it holds back what the server has, and records the rest. */
final class Journal {
  private final Ledger ledger;
  private final OpenRun run;
  private final SentRecords sent;
  private final boolean force;
  private final boolean rehearsal;
  private final Pace pace = new Pace();

  /** In a rehearsal it only reads. */
  Journal(Ledger ledger, OpenRun run, boolean force, boolean rehearsal) {
    this.ledger = ledger;
    this.run = run;
    this.sent = new SentRecords(ledger, run);
    this.force = force;
    this.rehearsal = rehearsal;
  }

  /** Maps the records that must be sent. It may run while earlier batches are being settled. */
  Batch prepare(List<SourceRecord> records, MappingRun file, Batches batches) {
    List<String> digests =
        records.stream().map(record -> LedgerEntries.digest(record, file.decisions())).toList();
    SortedMap<Integer, MappedRecord> due = new TreeMap<>();
    try {
      choose(records, digests, some -> batches.map(some, file::map), due);
      return new Batch(records, due, digests);
    } catch (Refusal e) {
      batches.stop(e.problems());
      return new Batch(records, batches.prepare(records, file::map).due(), digests);
    }
  }

  /** One outcome for each record, in order. */
  List<Outcome> settle(Batch prepared, MappingRun file, Instant asOf, Batches batches) {
    List<SourceRecord> batch = prepared.records();
    List<String> digests = prepared.digests();
    SortedMap<Integer, MappedRecord> due = prepared.due();
    Map<Integer, Outcome> settled = new TreeMap<>();
    try {
      if (rehearsal) {
        deliver(due, batches, settled);
      } else {
        ledger.delivering(
            run.header().server(),
            () -> {
              deliver(due, batches, settled);
              List<Records.Read> reads = new ArrayList<>();
              settled.forEach((i, outcome) -> reads.add(read(outcome, digests.get(i), file, asOf)));
              new Records(ledger).save(run, reads, batch.size() - due.size());
              return reads;
            });
      }
    } catch (Refusal e) {
      batches.stop(e.problems());
      return outcomes(batch, settled, State.WAITING);
    }
    return outcomes(batch, settled, State.UNCHANGED);
  }

  /** Lets other processes see how far the run is. */
  void progress(String file, double fraction) {
    if (!rehearsal && pace.isDue()) {
      try {
        new RunDetails(ledger)
            .advance(run.id(), new RunDetails.Progress(file, (int) (100 * fraction)));
      } catch (Refusal ignored) {
        // If the fault lasts, the next batch meets it and stops the run with its records accounted
        // for.
      }
    }
  }

  private static void deliver(
      SortedMap<Integer, MappedRecord> due, Batches batches, Map<Integer, Outcome> settled) {
    Iterator<Outcome> outcomes = batches.settle(List.copyOf(due.values())).iterator();
    due.keySet().forEach(i -> settled.put(i, outcomes.next()));
  }

  /** Maps the records that must be sent, by their places in the batch. */
  private void choose(
      List<SourceRecord> batch,
      List<String> digests,
      Function<List<SourceRecord>, List<MappedRecord>> mapping,
      Map<Integer, MappedRecord> due) {
    // A message is an event, and happens once. A row is a state, which a later row may undo.
    boolean rows = batch.get(0) instanceof TableRecord;
    List<RecordKey> keys;
    do {
      Set<String> standing = force ? Set.of() : sent.among(digests, !rows);
      List<Integer> places =
          IntStream.range(0, batch.size())
              .filter(i -> !due.containsKey(i) && !standing.contains(digests.get(i)))
              .boxed()
              .toList();
      List<MappedRecord> mapped = mapping.apply(places.stream().map(batch::get).toList());
      IntStream.range(0, places.size()).forEach(i -> due.put(places.get(i), mapped.get(i)));
      keys = mapped.stream().flatMap(record -> LedgerEntries.ownKeys(record).stream()).toList();
    } while (rows && !rehearsal && !keys.isEmpty() && sent.supersede(keys));
  }

  private static Records.Read read(Outcome outcome, String digest, MappingRun file, Instant asOf) {
    SourceRecord record = outcome.record().source();
    byte[] standalone =
        record instanceof TableRecord && !LedgerEntries.isAccepted(outcome)
            ? file.reader().standalone(record, file.decisions())
            : null;
    return new Records.Read(
        LedgerEntries.arrival(record, digest, asOf, standalone), LedgerEntries.attempt(outcome));
  }

  private static List<Outcome> outcomes(
      List<SourceRecord> batch, Map<Integer, Outcome> settled, State ofTheRest) {
    return IntStream.range(0, batch.size())
        .mapToObj(
            i ->
                settled.containsKey(i)
                    ? settled.get(i)
                    : Batches.untouched(batch.get(i), ofTheRest))
        .toList();
  }
}

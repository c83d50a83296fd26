package dev.posta.bench.speed;

import dev.posta.ledger.Arrival;
import dev.posta.ledger.Attempt;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MadeUpLedger;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.RecordKey;
import dev.posta.ledger.Records;
import dev.posta.ledger.SentRecords;
import dev.posta.ledger.TestDatabase;
import dev.posta.ledger.Timeline;
import dev.posta.mapping.result.Key;
import dev.posta.problem.Position;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;

/** What a record costs in each database: the ledger's own rates, and a real import's bytes. */
public final class LedgerCosts {
  private static final int RECORDS = Integer.getInteger("bench.records", 20_000);
  private static final int IMPORTED = Integer.getInteger("bench.import.rows", 2_000);
  private static final int BATCH = 200;
  private static final String SERVER = MadeUpLedger.SERVER;

  private final TestDatabase database;
  private final Path folder;
  private int numbered;

  private LedgerCosts(TestDatabase database, Path folder) {
    this.database = database;
    this.folder = folder;
  }

  public static void run(Path folder) throws IOException, InterruptedException {
    for (TestDatabase database : TestDatabase.values()) {
      var costs = new LedgerCosts(database, folder);
      costs.rates();
      if (IMPORTED > 0) {
        int first = 3_000_000 + database.ordinal() * IMPORTED;
        costs.importing("cl/patients", Registry.patients(folder.resolve("a.csv"), first, IMPORTED));
        costs.importing("cl/adt", Registry.admissions(folder.resolve("a.hl7"), IMPORTED));
      }
    }
  }

  private void rates() {
    try (var made = new MadeUpLedger(database.at(folder.resolve("rates")))) {
      OpenRun run = made.begin(SERVER);
      var records = new Records(made.ledger);
      measure("rows imported", RECORDS, BATCH, batch -> importRows(made.ledger, run, batch));
      measure("messages stored singly", RECORDS / 10, 1, batch -> records.enqueue(run, batch));
      measure("messages stored by 8", RECORDS / 2, 8, batch -> records.enqueue(run, batch));
      measure(
          "messages stored and settled",
          RECORDS / 2,
          BATCH,
          batch -> {
            Map<Long, Attempt> outcomes = new HashMap<>();
            var receipts = records.enqueue(run, batch).iterator();
            batch.forEach(one -> outcomes.put(receipts.next().record(), delivered(one)));
            mark(made.ledger, batch);
            records.settle(outcomes, "v1", null);
          });
    }
  }

  /** All that an import asks of the ledger for a batch of new patients. */
  private static void importRows(Ledger ledger, OpenRun run, List<Arrival> batch) {
    var reads = batch.stream().map(one -> new Records.Read(one, delivered(one))).toList();
    var sent = new SentRecords(ledger, run);
    sent.among(batch.stream().map(Arrival::digest).toList(), false);
    sent.supersede(reads.stream().flatMap(read -> read.attempt().keys().stream()).toList());
    mark(ledger, batch);
    new Records(ledger).save(run, reads, 0);
  }

  private static void mark(Ledger ledger, List<Arrival> batch) {
    Map<Timeline.Mark, List<String>> marks = new HashMap<>();
    batch.forEach(
        one -> marks.put(new Timeline.Mark("Patient/" + one.controlId(), "1", 1, ""), List.of()));
    new Timeline(ledger).save(SERVER, marks);
  }

  private void measure(String name, int count, int size, Consumer<List<Arrival>> work) {
    long start = System.nanoTime();
    for (int done = 0; done < count; done += size) {
      work.accept(IntStream.range(0, size).mapToObj(unused -> next()).toList());
    }
    say("%s: %,.0f a second", name, count * 1e9 / (System.nanoTime() - start));
  }

  private Arrival next() {
    String number = "" + (Registry.FIRST_NUMBER + numbered++);
    return new Arrival(
        DigestUtils.sha256Hex(number).substring(0, 24),
        Position.of("feed", numbered),
        Instant.now(),
        new byte[400],
        null,
        "HIS",
        number,
        List.of("F" + number, number + "-1"));
  }

  private static Attempt delivered(Arrival arrival) {
    List<RecordKey> keys =
        arrival.identifying().stream()
            .map(
                value ->
                    new RecordKey(RecordKey.Role.OWN, "Patient", new Key("urn:made-up", value)))
            .toList();
    var write = new Attempt.Write("Patient", "" + arrival.controlId(), "1", "created");
    return new Attempt("delivered", null, true, List.of(), List.of(write), keys);
  }

  private void importing(String mapping, Path file) throws IOException, InterruptedException {
    Path data = folder.resolve(mapping);
    long before = bytes(data);
    Program.posta(
            folder,
            "import",
            "--mapping=" + mapping,
            "--to=" + TestSandbox.url(),
            "--data=" + data,
            database.option(data),
            file)
        .seconds();
    say("%s: %,d bytes a record", mapping, (bytes(data) - before) / IMPORTED);
  }

  private long bytes(Path data) {
    String size =
        database == TestDatabase.SQLITE
            ? "select page_count * page_size from pragma_page_count, pragma_page_size"
            : "select pg_database_size(current_database())";
    try (var made = new MadeUpLedger(database.at(data))) {
      return made.numbers(size).get(0);
    }
  }

  private void say(String format, Object... values) {
    System.out.println(database + ", " + Figure.words(format, values));
  }
}

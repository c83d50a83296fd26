package dev.posta.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.mapping.Mapping;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** A real ledger, filled through its own writers with records that no mapping has read. */
public final class MadeUpLedger implements AutoCloseable {
  public static final String SERVER = "http://127.0.0.1:8090/fhir";

  /** Stands for a patient value: it is in each record's bytes and each problem's detail. */
  public static final String SURNAME = "Ñancupil";

  public final Ledger ledger;

  public MadeUpLedger(Path data) {
    this(new LedgerAddress.Folder(data));
  }

  public MadeUpLedger(LedgerAddress address) {
    ledger = Ledger.open(address);
  }

  public OpenRun begin(String server) {
    var mapping = new MappingChoice("cl/patients", new Mapping.Options(null, List.of(), Map.of()));
    return new Runs(ledger).begin(new RunHeader("import", "", server, mapping, "v1"));
  }

  /** A finished run that read these rows. */
  public OpenRun run(String server, Records.Read... rows) {
    OpenRun run = begin(server);
    new Records(ledger).save(run, List.of(rows), 0);
    new Runs(ledger).end(run, null);
    return run;
  }

  /** Rows with the same line are the same record. */
  public static Records.Read row(int line, Attempt attempt) {
    return new Records.Read(arrival(line), attempt);
  }

  public static Arrival arrival(int line) {
    byte[] bytes = (line + ";" + SURNAME).getBytes(UTF_8);
    return new Arrival(
        "digest" + line, Position.of("a.csv", line), Instant.now(), bytes, null, null, null);
  }

  public static Attempt delivered(String patientId) {
    var write = new Attempt.Write("Patient", patientId, "1", "created");
    return new Attempt("delivered", null, true, List.of(), List.of(write), List.of());
  }

  public static Attempt rejected(String... codes) {
    List<Problem> problems =
        List.of(codes).stream()
            .map(code -> Problem.error(code, "correct the row").withDetail(SURNAME))
            .toList();
    return new Attempt("rejected", null, false, problems, List.of(), List.of());
  }

  public static Attempt ended(String state) {
    return new Attempt(state, null, false, List.of(), List.of(), List.of());
  }

  /** Moves all that has happened so far into the past. */
  public void age(int days) {
    long millis = days * 86_400_000L;
    ledger.write(
        sql ->
            sql.update("update record set seen = seen - ?, received = received - ?", millis, millis)
                + sql.update("update attempt set ended = ended - ?", millis)
                + sql.update(
                    "update run set started = started - ?, finished = finished - ?",
                    millis,
                    millis));
  }

  /** The first column of a query. */
  public List<Long> numbers(String query) {
    return ledger.read(sql -> sql.list(query, row -> row.getLong(1)));
  }

  @Override
  public void close() {
    ledger.close();
  }
}

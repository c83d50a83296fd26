package dev.posta.bench.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.ledger.Arrival;
import dev.posta.ledger.Attempt;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.RecordKey;
import dev.posta.ledger.Records;
import dev.posta.ledger.RunHeader;
import dev.posta.ledger.Runs;
import dev.posta.mapping.Mapped;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.result.Key;
import dev.posta.national.cl.Run;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fills a ledger through its own writers with made-up rows of {@code cl/patients}. Half are one
 * migration, and the rest are daily imports. Record {@code n} is rejected if 5 divides it.
 */
final class LargeLedger {
  /** Every delivered record mentions this doctor. */
  static final Run DOCTOR = new Run(9_000_001);

  static final int RUNS = 90;

  private static final int BATCH = 20_000;
  private static final String HEADER = "RUT;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO;COMUNA\n";
  private static final String SYSTEM = "urn:oid:2.16.840.1.113883.2.22.1.152.787300";

  private final Ledger ledger;
  private final String server;
  private final Mapping mapping = Mapped.shipped("cl/patients", Map.of("facility", "126704"));

  /** What the mapping really says of each kind of fault. */
  private final Map<String, List<Problem>> verdicts = new HashMap<>();

  LargeLedger(Ledger ledger, String server) {
    this.ledger = ledger;
    this.server = server;
  }

  static Run patient(int record) {
    return new Run(12_000_000 + record);
  }

  void fill(int records) {
    int half = records / 2;
    int done = 0;
    for (int day = 0; day < RUNS; day++) {
      int last = half + (int) ((long) (records - half) * day / (RUNS - 1));
      run(done + 1, last, Duration.ofDays(RUNS - 1 - day));
      done = last;
    }
  }

  private void run(int first, int last, Duration ago) {
    var runs = new Runs(ledger);
    OpenRun run =
        runs.begin(
            new RunHeader("inbox", "inbox", server, MappingChoice.of(mapping), mapping.version()));
    for (int from = first; from <= last; from += BATCH) {
      var batch = IntStream.rangeClosed(from, Math.min(last, from + BATCH - 1));
      new Records(ledger).save(run, batch.mapToObj(this::read).toList(), 0);
    }
    runs.end(run, null);
    Instant then = Instant.now().minus(ago);
    ledger.write(
        sql ->
            sql.update(
                "update run set started = ?, finished = ? where id = ?", then, then, run.id()));
  }

  private Records.Read read(int n) {
    String[] cells = {patient(n).toString(), "Inés", "Ñancupil", "F", "24-03-1983", "Providencia"};
    Attempt attempt = n % 5 == 0 ? spoil(cells, n / 5) : sound(n);
    String row = String.join(";", cells) + "\n";
    return new Records.Read(
        new Arrival(
            Long.toHexString(n * 0x9E3779B97F4A7C15L),
            Position.of("pacientes.csv", n + 1),
            Instant.now(),
            row.getBytes(UTF_8),
            attempt.stands() ? null : (HEADER + row).getBytes(UTF_8),
            null,
            null,
            List.of(cells)),
        attempt);
  }

  private static Attempt sound(int n) {
    var own = new RecordKey(RecordKey.Role.OWN, "Patient", new Key(SYSTEM, "" + patient(n)));
    if (n % 20 == 19) {
      return new Attempt("waiting", null, false, List.of(), List.of(), List.of(own));
    }
    var doctor =
        new RecordKey(RecordKey.Role.MENTIONED, "Practitioner", new Key(SYSTEM, "" + DOCTOR));
    var write = new Attempt.Write("Patient", "" + n, "1", "created");
    return new Attempt("delivered", null, true, List.of(), List.of(write), List.of(own, doctor));
  }

  private Attempt spoil(String[] cells, int reject) {
    int fault = reject % 5;
    int variant = fault < 2 ? reject % 200 : 0;
    switch (fault) {
      case 0, 1 -> cells[3] = "Z" + variant;
      case 2 -> cells[4] = "31-02-1983";
      case 3 -> cells[0] += "X";
      default -> cells[0] = cells[0].replaceFirst(".$", cells[0].endsWith("1") ? "2" : "1");
    }
    List<Problem> problems =
        verdicts.computeIfAbsent(
            fault + "/" + variant,
            unused ->
                Mapped.one(mapping, HEADER + String.join(";", cells) + "\n").record().problems());
    if (!Problem.anyError(problems)) {
      throw new IllegalStateException("the mapping accepts fault " + fault);
    }
    return new Attempt("rejected", null, false, problems, List.of(), List.of());
  }
}

package dev.posta.ledger;

import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The databases that a ledger runs on, as the parameter of a test class. */
public enum TestDatabase {
  SQLITE,
  POSTGRES;

  /** For the tests and benchmarks that run on one: {@code -Dposta.database=POSTGRES}. */
  public static final TestDatabase CHOSEN = valueOf(System.getProperty("posta.database", "SQLITE"));

  private static final Map<Path, LedgerAddress> MADE = new ConcurrentHashMap<>();

  /** The ledger that goes with a data folder, which is the same each time. */
  public LedgerAddress at(Path data) {
    return this == SQLITE
        ? new LedgerAddress.Folder(data)
        : MADE.computeIfAbsent(data, unused -> TestPostgres.newLedger());
  }

  public Ledger open(Path data) {
    return Ledger.open(at(data));
  }

  /** The option that names it to a command. */
  public String option(Path data) {
    return "--ledger=" + (at(data) instanceof LedgerAddress.Postgres there ? there.url() : "");
  }
}

package dev.posta.cli;

import dev.posta.Variables;
import dev.posta.delivery.connection.Environment;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.LedgerAddress;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Chooses PostgreSQL for the ledger. */
final class LedgerOption {
  @Option(
      names = "--ledger",
      paramLabel = "JDBC-URL",
      description =
          "Keep the ledger in PostgreSQL, such as jdbc:postgresql://db/posta, as POSTA_LEDGER_USER"
              + " with POSTA_LEDGER_PASSWORD (default: SQLite under --data).")
  private String url = "";

  LedgerAddress address(Path data) {
    if (url.isBlank()) {
      return new LedgerAddress.Folder(data);
    }
    var environment = new Environment(Variables.all());
    return new LedgerAddress.Postgres(
        url, environment.secret("POSTA_LEDGER_USER"), environment.secret("POSTA_LEDGER_PASSWORD"));
  }

  /** For a command that would find nothing to do in a new ledger. */
  Ledger openExisting(Path data) {
    LedgerAddress address = address(data);
    if (!Ledger.existsIn(address)) {
      throw new Refusal(
          "ledger-missing",
          "found no ledger in %s; give the --data or --ledger that import or serve uses"
              .formatted(address));
    }
    return Ledger.open(address);
  }
}

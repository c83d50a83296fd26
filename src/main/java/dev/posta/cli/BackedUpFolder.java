package dev.posta.cli;

import dev.posta.ledger.LedgerAddress;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** What {@code backup} and {@code restore} share: a data folder with its ledger in it. */
final class BackedUpFolder {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "data",
      description = "Where Posta keeps its own files (default: ./data).")
  private Path data;

  /** Taken only so that a site on PostgreSQL is not given the backup of a stale SQLite file. */
  @Option(names = "--ledger", hidden = true)
  private String ledger = "";

  /** Refuses a ledger in PostgreSQL, and names the tool for that. */
  LedgerAddress.Folder address(String tool) {
    if (!ledger.isBlank()) {
      throw new Refusal(
          "ledger-elsewhere",
          "--ledger puts the ledger in PostgreSQL; use %s for it, and copy the data folder's files"
              .formatted(tool));
    }
    return new LedgerAddress.Folder(data);
  }
}

package dev.posta.cli;

import dev.posta.ledger.LedgerAddress;
import dev.posta.pipeline.RetentionPeriod;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code import} and {@code serve} share: the server, and where Posta keeps its own files. */
final class ServerOptions {
  @Option(
      names = "--to",
      required = true,
      paramLabel = "URL",
      description = "The FHIR server's base, such as http://127.0.0.1:8090/fhir.")
  String url;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "data",
      description = "Where Posta keeps its own files (default: ./data).")
  Path data;

  @Option(
      names = "--retention",
      paramLabel = "DAYS",
      defaultValue = "365",
      description =
          "How long the ledger keeps records that need nothing more, or forever (default: 365).")
  private String retention;

  @Mixin private LedgerOption ledger;

  LedgerAddress ledger() {
    return ledger.address(data);
  }

  RetentionPeriod retention() {
    return RetentionPeriod.parse(retention);
  }
}

package dev.posta.cli;

import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.SiteFolder;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.pipeline.RejectLimit;
import dev.posta.pipeline.RetentionPeriod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "import",
    description = {
      "Map and validate files, and deliver them to a FHIR server.",
      "It is safe to run again: what the ledger has as sent is not sent twice."
    },
    footer =
        "%nExample:%n  posta import --mapping cl/patients --to http://127.0.0.1:8090/fhir"
            + " pacientes.csv")
final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ServerOptions server;
  @Mixin private FileOptions options;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the report here (default: a new folder in reports/ under --data).")
  private @Nullable Path out;

  @Option(
      names = "--dry-run",
      description = "Read the server, write nothing, and list what would be created and changed.")
  private boolean dryRun;

  @Option(
      names = "--force",
      description = "Also send the records that were sent before, unchanged.")
  private boolean force;

  @Option(
      names = "--max-rejects",
      paramLabel = "N[%]",
      defaultValue = "",
      description = "Rehearse first, and deliver nothing if more records than this are rejected.")
  private String maxRejects;

  ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    var how = new ImportOptions("import", "", force, RejectLimit.parse(maxRejects));
    RetentionPeriod retention = server.retention();
    SiteFolder.defaultTo(server.data);
    try (Inputs inputs = options.inputs(terminal)) {
      Mapping mapping = options.mapping();
      FhirServer fhir = FhirServer.connect(server.url);
      var display = new RunDisplay(terminal, options.allProblems(), true);
      if (dryRun) {
        return rehearse(mapping, fhir, inputs, how, display.forDryRun());
      }
      try (Ledger ledger = Ledger.open(server.ledger())) {
        Path folder = out == null ? newReportFolder() : out;
        var importer = new Importer(ledger, fhir);
        int status =
            display.show(run -> importer.run(mapping, inputs.files(), how, folder, run), folder);
        retention.apply(ledger, terminal.err()::println);
        return status;
      }
    }
  }

  private int rehearse(
      Mapping mapping, FhirServer fhir, Inputs inputs, ImportOptions how, RunDisplay display)
      throws IOException {
    // A dry run leaves no ledger where there was none.
    Path scratch = Ledger.existsIn(server.ledger()) ? null : Files.createTempDirectory("posta-");
    try (Ledger ledger = scratch == null ? Ledger.open(server.ledger()) : Ledger.open(scratch)) {
      var importer = new Importer(ledger, fhir);
      return display.show(run -> importer.rehearse(mapping, inputs.files(), how, out, run), out);
    } finally {
      if (scratch != null) {
        PrivateFiles.deleteTree(scratch);
      }
    }
  }

  private Path newReportFolder() {
    try {
      return PrivateFiles.runFolder(server.data.resolve("reports"));
    } catch (IOException e) {
      throw Failures.cannotWrite(server.data, e);
    }
  }
}

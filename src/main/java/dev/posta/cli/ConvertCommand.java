package dev.posta.cli;

import dev.posta.pipeline.Pipeline;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = {
      "Map and validate files, with no server.",
      "Prints one transaction Bundle for each accepted record, one a line, in input order."
    },
    footer = "%nExample:%n  posta convert --mapping cl/patients testdata/basic/cl-pacientes.csv")
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private FileOptions options;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write FHIR Bulk files and the report here, and print no Bundles.")
  private @Nullable Path out;

  @Option(
      names = "--bundle",
      paramLabel = "TYPE",
      description = "transaction (the default), or document for a mapping that makes summaries.")
  private String bundle = "transaction";

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    try (Inputs inputs = options.inputs(terminal)) {
      Pipeline pipeline = pipeline();
      boolean bundlesOnScreen = out == null && Boolean.getBoolean("posta.stdout.terminal");
      return new RunDisplay(terminal, options.allProblems(), !bundlesOnScreen)
          .show(run -> pipeline.run(inputs.files(), out, run), out);
    }
  }

  private Pipeline pipeline() {
    boolean documents = bundle.equals("document");
    if (!documents && !bundle.equals("transaction")) {
      throw new Refusal("usage", "--bundle is transaction or document");
    } else if (out != null && documents) {
      throw new Refusal(
          "usage",
          "--out writes Bulk files, which hold no Bundles; leave out one of --out and --bundle");
    } else if (out != null) {
      return Pipeline.toBulkFiles(options.mapping());
    }
    return documents
        ? Pipeline.toDocuments(options.mapping(), terminal.out())
        : Pipeline.toBundles(options.mapping(), terminal.out());
  }
}

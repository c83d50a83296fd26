package dev.posta.cli;

import dev.posta.Variables;
import dev.posta.backup.Restore;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = {
      "Fill an empty data folder from a backup.",
      "The site's own files go to restored-site/ in it, and overwrite nothing."
    },
    exitCodeList = {"0:the folder is restored", "2:nothing is restored"})
final class RestoreCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "What posta backup wrote.")
  private Path file;

  @Mixin private BackedUpFolder folder;

  RestoreCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path data = folder.address("pg_restore").data();
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new Refusal(
          Position.of(file.toString()), "file-missing", "there is no such file that can be read");
    }
    var restore = new Restore(data);
    Instant moment;
    try {
      moment = restore.from(file).truncatedTo(ChronoUnit.SECONDS);
    } catch (IOException e) {
      throw Failures.cannotWrite(data, e);
    }
    terminal.err().println("Restored " + data + " as of " + moment + ".");
    terminal.err().println("Have the senders repeat every message and file since then.");
    if (Files.exists(restore.site())) {
      terminal.err().println("The site's own files of that time are in " + restore.site() + ".");
    }
    String named = Variables.get("POSTA_MAPPINGS");
    if (!restore.mappingsAreIn(named.isBlank() ? data.resolve("mappings") : Path.of(named))) {
      String message =
          "the site's mappings are missing or differ from the backup's; put the right ones in place"
              + " before you start";
      terminal.err().println(Problem.warning("mappings-differ", message));
    }
    return 0;
  }
}

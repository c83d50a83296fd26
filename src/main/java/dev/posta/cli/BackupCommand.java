package dev.posta.cli;

import dev.posta.Variables;
import dev.posta.backup.Backup;
import dev.posta.ledger.Ledger;
import dev.posta.mapping.file.SiteFolder;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = {
      "Copy the ledger, the rest of the data folder and the site's own files into one zip file.",
      "It is safe while the service runs. The file holds patient data, and is not encrypted."
    },
    exitCodeList = {"0:the backup is written and verified", "2:there is no backup"})
final class BackupCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "A new file, or a folder to put a dated one in.")
  private Path target;

  @Mixin private BackedUpFolder folder;

  @Option(names = "--routes", paramLabel = "DIR", description = "Take these routes too.")
  private @Nullable Path routes;

  @Option(names = "--no-archive", description = "Leave out imported files and their reports.")
  private boolean noArchive;

  BackupCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    var address = folder.address("pg_dump");
    Path data = address.data();
    if (!Ledger.existsIn(address)) {
      throw new Refusal(
          "ledger-missing",
          "found no ledger in " + data + "; give the --data that import or serve uses");
    }
    String stamp = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString().replaceAll("[-:]", "");
    Path file = Files.isDirectory(target) ? target.resolve("posta-" + stamp + ".zip") : target;
    try {
      new Backup(data, site(data), !noArchive).writeTo(file, terminal.err()::println);
    } catch (IOException e) {
      throw e instanceof FileSystemException
          ? new Refusal(Failures.problems(e))
          : Failures.cannotWrite(file, e);
    }
    terminal.print(file.toString());
    return 0;
  }

  private Map<String, Path> site(Path data) {
    Map<String, Path> site = new TreeMap<>();
    Path mappings = SiteFolder.defaultTo(data);
    if (!mappings.startsWith(data.toAbsolutePath().normalize())) {
      site.put("mappings", mappings);
    }
    if (routes != null) {
      if (!Files.isDirectory(routes)) {
        throw new Refusal("no-routes", "there is no folder " + routes + "; check --routes");
      }
      site.put("routes", routes);
    }
    String settings = Variables.get("POSTA_CONFIG");
    if (!settings.isBlank()) {
      site.put("posta.yaml", Path.of(settings));
    }
    return site;
  }
}

package dev.posta.routing;

import dev.posta.pipeline.PrivateFiles;
import dev.posta.pipeline.RunResult;
import dev.posta.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Where a file goes with its report once its import has ended: {@code archive} or {@code refused}.
 */
public final class Shelves {
  private static final Logger LOG = LoggerFactory.getLogger(Shelves.class);

  /** Nodes may share the data folder. */
  private static final UUID PROCESS = UUID.randomUUID();

  private final Path data;

  public Shelves(Path data) {
    this.data = data;
  }

  /** An empty place for a report, which this thread's next import reuses. */
  public Path freshReport() throws IOException {
    Path report = data.resolve("work").resolve(PROCESS + "-" + Thread.currentThread().getId());
    PrivateFiles.deleteTree(report);
    return report;
  }

  /**
   * Moves a file and its report to a new folder.
   *
   * @param shelf the new folder's parent, relative to the data folder
   */
  public void put(Path shelf, Path file, RunResult result, Path report) throws IOException {
    Path home = PrivateFiles.runFolder(data.resolve(shelf));
    if (Files.isDirectory(report)) {
      // Takes the place of the empty folder in one step.
      Files.move(report, home, StandardCopyOption.ATOMIC_MOVE);
    }
    if (!result.refusals().isEmpty()) {
      List<String> reasons = result.refusals().stream().map(Problem::toString).toList();
      PrivateFiles.restrict(Files.write(home.resolve("reason.txt"), reasons));
    }
    // Last, so that a crash leaves the file to be imported again rather than without its report.
    Path input = PrivateFiles.folder(home.resolve("input"));
    Files.move(file, input.resolve(file.getFileName()));
    LOG.info("{}: {}; moved to {}", shown(file), result.summary(), shown(home));
  }

  /** A path as the log shows it: relative to the data folder, and on one line. */
  public String shown(Path path) {
    return data.relativize(path).toString().replaceAll("\\p{Cc}", " ");
  }
}

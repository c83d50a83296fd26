package dev.posta.backup;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Half a file must stay out of a backup, since a restored service would take it for complete. */
final class InboxFiles {
  /** As long as the shipped route waits. */
  private static final Duration QUIET = Duration.ofSeconds(5);

  private record State(long size, long modified) {
    static State of(Path path) {
      File file = path.toFile();
      return new State(file.length(), file.lastModified());
    }
  }

  private InboxFiles() {}

  /** Those that nothing is writing to. */
  static List<Path> complete(Path inbox, Consumer<Problem> warnings)
      throws IOException, InterruptedException {
    Map<Path, State> before = new LinkedHashMap<>();
    for (Path file : BackupWriter.filesIn(inbox)) {
      if (!file.getFileName().toString().startsWith(".")) {
        before.put(file, State.of(file));
      }
    }
    long newest = before.values().stream().mapToLong(State::modified).max().orElse(0);
    long age = Math.max(0, System.currentTimeMillis() - newest);
    Thread.sleep(Math.max(0, QUIET.toMillis() - age));
    List<Path> complete = new ArrayList<>();
    before.forEach(
        (file, state) -> {
          if (state.equals(State.of(file))) {
            complete.add(file);
          } else if (Files.exists(file)) {
            warnings.accept(
                Problem.warning("file-growing", "it is still being written, so it is left out")
                    .at(Position.of(file.toString())));
          }
        });
    return complete;
  }
}

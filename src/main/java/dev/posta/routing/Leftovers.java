package dev.posta.routing;

import dev.posta.ledger.Ledger;
import dev.posta.pipeline.PrivateFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;

/**
 * Deletes what a killed process left half written in the data folder.
 *
 * @param shared whether other nodes may be writing there
 */
public record Leftovers(boolean shared) {
  /** No node is still writing what has not changed for so long. */
  private static final Duration ABANDONED = Duration.ofDays(7);

  public static Leftovers beside(Ledger ledger) {
    return new Leftovers(ledger.postgres().isPresent());
  }

  /** Deletes those entries of a folder that are {@code unfinished}, and nobody's any more. */
  public void sweep(Path folder, Predicate<Path> unfinished) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    Instant old = Instant.now().minus(ABANDONED);
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder, unfinished::test)) {
      for (Path entry : entries) {
        try {
          if (!shared || Files.getLastModifiedTime(entry).toInstant().isBefore(old)) {
            PrivateFiles.deleteTree(entry);
          }
        } catch (NoSuchFileException taken) {
          // Another node has finished it, or swept it.
        }
      }
    }
  }
}

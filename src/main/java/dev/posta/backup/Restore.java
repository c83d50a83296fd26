package dev.posta.backup;

import dev.posta.ledger.SqliteCopy;
import dev.posta.pipeline.FolderLock;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Fills an empty data folder from a backup. It overwrites nothing, there or elsewhere. */
public record Restore(Path data) {
  static final String SITE = "restored-site";
  static final String LOCK = "serve.lock";

  /** A new disk has it. */
  static final String LOST = "lost+found";

  /** Inside the data folder, which may be a disk of its own. */
  private static final String STAGING = ".posta-restore";

  /** Returns the moment that the backup stands for. */
  public Instant from(Path file) throws IOException {
    try (var backup = new BackupFile(file)) {
      Instant moment = backup.moment();
      FolderLock lock = FolderLock.take(PrivateFiles.folder(data).resolve(LOCK), data);
      Path staging = data.resolve(STAGING).toAbsolutePath().normalize();
      try (lock) {
        requireEmpty();
        PrivateFiles.deleteTree(staging);
        try {
          backup.unpack(PrivateFiles.folder(staging));
          if (!SqliteCopy.isSound(staging.resolve(BackupFile.LEDGER))) {
            throw backup.damaged("its ledger is damaged");
          }
          moveIn(staging);
        } finally {
          PrivateFiles.deleteTree(staging);
        }
      }
      return moment;
    }
  }

  /** Where the site's own files are put, if the backup has any. */
  public Path site() {
    return data.resolve(SITE);
  }

  /** Whether a folder has all the mappings that were restored to {@link #site}, as they were. */
  public boolean mappingsAreIn(Path folder) throws IOException {
    Path restored = site().resolve("mappings");
    for (Path file : BackupWriter.filesIn(restored)) {
      Path name = restored.relativize(file);
      Path twin = folder.resolve(name);
      if (!name.toString().startsWith(".")
          && (!Files.isRegularFile(twin) || Files.mismatch(file, twin) >= 0)) {
        return false;
      }
    }
    return true;
  }

  private void requireEmpty() throws IOException {
    if (!Set.of(LOCK, LOST, STAGING).containsAll(namesIn(data))) {
      throw new Refusal(
          "folder-not-empty", data + " is not empty; move it aside, or name another --data");
    }
  }

  private void moveIn(Path staging) throws IOException {
    if (Files.exists(staging.resolve(BackupFile.SITE))) {
      Files.move(staging.resolve(BackupFile.SITE), site());
    }
    Path parts = staging.resolve(BackupFile.DATA);
    for (String name : namesIn(parts)) {
      Files.move(parts.resolve(name), data.resolve(name));
    }
    Backup.sync(data);
  }

  /** The ledger last, so that a folder which has it has everything. */
  private static List<String> namesIn(Path folder) throws IOException {
    try (Stream<Path> parts = Files.list(folder)) {
      return parts
          .map(part -> part.getFileName().toString())
          .sorted(Comparator.comparing("ledger"::equals))
          .toList();
    }
  }
}

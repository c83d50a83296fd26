package dev.posta.backup;

import static dev.posta.backup.BackupFile.DATA;
import static dev.posta.backup.BackupFile.SITE;
import static dev.posta.backup.BackupWriter.filesIn;

import dev.posta.ledger.SqliteCopy;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What to back up.
 *
 * @param site the site's own files and folders, by their names in the backup
 * @param archive whether to take imported files and their reports too
 */
public record Backup(Path data, Map<String, Path> site, boolean archive) {
  private static final String INBOX = "inbox";
  private static final Set<String> ARCHIVE = Set.of("archive", "reports");
  private static final Set<String> NOT_COPIED =
      Set.of(INBOX, "ledger", "work", "first-password", Restore.LOCK, Restore.LOST, Restore.SITE);

  /** The file appears once it has been read back, and only its owner can read it. */
  public void writeTo(Path target, Consumer<Problem> warnings)
      throws IOException, InterruptedException {
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    Path staging = stagingFor(target, folder);
    try {
      Path file = scratch(staging.resolve("backup.zip"));
      write(file, scratch(staging.resolve("ledger.db")), warnings);
      try (var written = new BackupFile(file)) {
        written.verify();
      }
      Files.move(file, target);
      sync(folder);
    } finally {
      PrivateFiles.deleteTree(staging);
    }
  }

  private Path stagingFor(Path target, Path folder) {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw new Refusal("backup-exists", target + " exists; name another file, or a folder");
    }
    try {
      if (folder.toRealPath().startsWith(data.toRealPath())) {
        throw new Refusal(
            "backup-inside", "a backup must lie outside " + data + ", best on another disk");
      }
      Path staging = PrivateFiles.restrict(Files.createTempDirectory(folder, ".posta-backup"));
      staging.toFile().deleteOnExit();
      return staging;
    } catch (IOException e) {
      throw Failures.cannotWrite(folder, e);
    }
  }

  /** Ctrl-C must not leave patient data lying about. */
  private static Path scratch(Path file) throws IOException {
    file.toFile().deleteOnExit();
    return PrivateFiles.restrict(Files.createFile(file));
  }

  /**
   * The order is what keeps a file from slipping between the copies. One that leaves the inbox
   * early is in the ledger, and one that the ledger names is complete before its folder is read.
   */
  private void write(Path file, Path ledger, Consumer<Problem> warnings)
      throws IOException, InterruptedException {
    try (var out = new BackupWriter(file, Instant.now())) {
      out.add(DATA, data, InboxFiles.complete(data.resolve(INBOX), warnings));
      SqliteCopy.take(data, ledger);
      if (!SqliteCopy.isSound(ledger)) {
        throw new Refusal(
            "ledger-unavailable", "the ledger in " + data + " is damaged; keep your older backups");
      }
      out.add(BackupFile.LEDGER, ledger);
      for (Path part : otherParts()) {
        out.add(DATA, data, filesIn(part));
      }
      for (Map.Entry<String, Path> own : site.entrySet()) {
        out.add(SITE + "/" + own.getKey(), own.getValue(), filesIn(own.getValue()));
      }
      out.finish();
    }
  }

  /** Those that files are moved to come last. */
  private List<Path> otherParts() throws IOException {
    try (Stream<Path> parts = Files.list(data)) {
      return parts
          .map(part -> part.getFileName().toString())
          .filter(name -> !name.startsWith(".") && !NOT_COPIED.contains(name))
          .filter(name -> archive || !ARCHIVE.contains(name))
          .sorted(Comparator.comparing(name -> ARCHIVE.contains(name) || name.equals("refused")))
          .map(data::resolve)
          .toList();
    }
  }

  /** Makes a folder's new names durable. Windows cannot open a folder, and needs no such step. */
  static void sync(Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel channel = FileChannel.open(folder)) {
        channel.force(true);
      }
    }
  }
}

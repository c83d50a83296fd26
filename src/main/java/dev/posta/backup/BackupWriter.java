package dev.posta.backup;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a {@link BackupFile} from folders in which the service moves and deletes files. */
final class BackupWriter implements Closeable {
  private final Path own;
  private final FileChannel channel;
  private final ZipOutputStream zip;

  BackupWriter(Path file, Instant moment) throws IOException {
    own = file;
    channel = FileChannel.open(file, StandardOpenOption.WRITE);
    zip = new ZipOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16));
    zip.setLevel(Deflater.BEST_SPEED);
    zip.setComment(BackupFile.HEADER + moment);
  }

  /** The files in a folder and below, through links; or the file itself; or none. */
  static List<Path> filesIn(Path root) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile()) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof NoSuchFileException) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }
        });
    return files;
  }

  /** Adds files of {@code root}, which is {@code name} in the backup, unless they have gone. */
  void add(String name, Path root, List<Path> files) throws IOException {
    for (Path file : files) {
      var path = new StringJoiner("/").add(name);
      if (!file.equals(root)) {
        root.relativize(file).forEach(part -> path.add(part.toString()));
      }
      try {
        // A link may lead to the backup itself, which would grow as fast as it was read.
        if (!Files.isSameFile(file, own)) {
          add(path.toString(), file);
        }
      } catch (NoSuchFileException gone) {
        // The service has finished with it since it was listed.
      }
    }
  }

  void add(String name, Path file) throws IOException {
    FileTime date = Files.getLastModifiedTime(file);
    try (InputStream in = Files.newInputStream(file)) {
      var entry = new ZipEntry(name).setLastModifiedTime(date);
      entry.setComment(date.toInstant().toString());
      zip.putNextEntry(entry);
      in.transferTo(zip);
    }
  }

  /** Returns once it is whole and on the disk. */
  void finish() throws IOException {
    zip.finish();
    zip.flush();
    channel.force(true);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      zip.close();
    }
  }
}

package dev.posta.backup;

import dev.posta.pipeline.PrivateFiles;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A backup, open for reading. It is a zip file whose comment is {@link #HEADER} and the moment it
 * stands for. An entry's comment is its file's exact date, which is an extract's time.
 */
final class BackupFile implements Closeable {
  static final String HEADER = "Posta backup 1 ";
  static final String DATA = "data";
  static final String SITE = "site";
  static final String LEDGER = DATA + "/ledger/ledger.db";

  private final Path file;
  private final ZipFile zip;

  BackupFile(Path file) throws IOException {
    this.file = file;
    try {
      zip = new ZipFile(file.toFile());
    } catch (ZipException | EOFException e) {
      throw damaged("it is cut short, or no zip file");
    }
  }

  Instant moment() {
    String comment = Objects.requireNonNullElse(zip.getComment(), "");
    if (!comment.startsWith(HEADER) || zip.getEntry(LEDGER) == null) {
      throw damaged("posta backup did not write it, or that of a later Posta did");
    }
    return instant(comment.substring(HEADER.length()));
  }

  /** Reads every byte against its checksum. */
  void verify() throws IOException {
    for (ZipEntry entry : entries()) {
      copy(entry, OutputStream.nullOutputStream());
    }
  }

  /** Returns once all is on the disk, where only its owner can read it. */
  void unpack(Path folder) throws IOException {
    for (ZipEntry entry : entries()) {
      Path target = folder.resolve(entry.getName()).normalize();
      Path parent = target.getParent();
      if (parent == null
          || !(parent.startsWith(folder.resolve(DATA))
              || parent.startsWith(folder.resolve(SITE)))) {
        throw damaged("it has a file that belongs to no backup");
      }
      PrivateFiles.folder(parent);
      PrivateFiles.restrict(Files.createFile(target));
      try (FileChannel out = FileChannel.open(target, StandardOpenOption.WRITE)) {
        copy(entry, Channels.newOutputStream(out));
        out.force(true);
      }
      Files.setLastModifiedTime(target, FileTime.from(instant(String.valueOf(entry.getComment()))));
    }
  }

  private List<? extends ZipEntry> entries() {
    return Collections.list(zip.entries());
  }

  private void copy(ZipEntry entry, OutputStream out) throws IOException {
    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      if (in.transferTo(out) != entry.getSize() || in.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException();
      }
    } catch (ZipException | EOFException e) {
      throw damaged("a file in it does not match its checksum");
    }
  }

  private Instant instant(String text) {
    try {
      return Instant.parse(text);
    } catch (DateTimeException e) {
      throw damaged("a date in it is unreadable");
    }
  }

  Refusal damaged(String reason) {
    return new Refusal(
        Position.of(file.toString()), "backup-damaged", "this backup cannot be used: " + reason);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}

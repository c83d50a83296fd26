package dev.posta.source;

import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import dev.posta.source.archive.Content;
import dev.posta.source.archive.Expansion;
import dev.posta.source.archive.Spool;
import dev.posta.source.archive.Unpacker;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An input that can be read several times, because detection looks at all of it first. An archive
 * is unpacked when it is first read, and then stands for the file in it.
 */
public final class SourceFile implements AutoCloseable {
  private final String name;
  private final long storedSize;
  private final Instant lastModified;
  private final Content stored;
  private final @Nullable Path spool;
  private final List<Closeable> temporary = new ArrayList<>();
  private List<Unpacker.Part> parts = List.of();
  private Expansion expansion;

  private SourceFile(
      String name, long size, Instant lastModified, Content content, @Nullable Path spool) {
    this.name = name;
    this.storedSize = size;
    this.lastModified = lastModified;
    this.stored = content;
    this.spool = spool;
    this.expansion = new Expansion(name, size);
  }

  public static SourceFile of(Path path) {
    return of(path.toString(), path);
  }

  /** The file at {@code path}, which problems call {@code name}. A pipe is spooled. */
  public static SourceFile of(String name, Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (file.isDirectory()) {
        throw new Refusal(
            Position.of(name), "file-unreadable", "this is a folder; name the files in it");
      }
      try (InputStream in = Files.newInputStream(path)) {
        if (!file.isRegularFile()) {
          return of(name, in);
        }
      }
      Instant modified = file.lastModifiedTime().toInstant();
      return new SourceFile(name, file.size(), modified, () -> Files.newInputStream(path), null);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Copies the stream to a temporary file that only its owner can read, until {@link #close}. */
  public static SourceFile of(String name, InputStream in) {
    try {
      Path spool = Files.createTempFile("posta-", ".spool");
      // Files.copy would replace the file, and lose its owner-only permissions.
      try (OutputStream out = Files.newOutputStream(spool)) {
        long size = in.transferTo(out);
        return new SourceFile(name, size, Instant.now(), () -> Files.newInputStream(spool), spool);
      } catch (IOException | RuntimeException e) {
        Files.deleteIfExists(spool);
        throw e;
      }
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static SourceFile of(String name, byte[] bytes) {
    return of(name, bytes, Instant.now());
  }

  public static SourceFile of(String name, byte[] bytes, Instant date) {
    return new SourceFile(name, bytes.length, date, () -> new ByteArrayInputStream(bytes), null);
  }

  /** Takes the place of this file, before it is read, with another date. */
  public SourceFile dated(Instant date) {
    return new SourceFile(name, storedSize, date, stored, spool);
  }

  public String name() {
    return name;
  }

  /** The number of bytes that {@link #open} gives. */
  public long size() {
    return only().size();
  }

  /** The file's date; for a stream or bytes, when they were received. */
  public Instant lastModified() {
    return lastModified;
  }

  /** The bytes from the start. The caller closes the stream. */
  public InputStream open() throws IOException {
    return only().content().open();
  }

  /**
   * This file, or each data file of a zip that has several, named {@code a.zip/b.csv}. They can be
   * read until this file is closed.
   *
   * @throws Refusal if an archive is damaged or above the limits
   */
  public List<SourceFile> files() {
    return parts().size() == 1 ? List.of(this) : parts().stream().map(this::member).toList();
  }

  private SourceFile member(Unpacker.Part part) {
    SourceFile member =
        new SourceFile(name + "/" + part.path(), part.size(), lastModified, part.content(), null);
    member.parts = List.of(part);
    member.expansion = expansion;
    temporary.add(member::close);
    return member;
  }

  /** The archives that this came out of, for the report; empty if there are none. */
  public Map<String, String> packing() {
    Unpacker.Part part = only();
    Map<String, String> packing = new LinkedHashMap<>();
    if (!part.packing().isEmpty()) {
      packing.put("archive", String.join(", ", part.packing()));
    }
    if (!part.path().isEmpty()) {
      packing.put("archive-entry", part.path());
    }
    return packing;
  }

  public boolean isWorkbook() {
    return only().workbook();
  }

  /** For readers: what is left of the limit on all that this input unpacks to. */
  public Expansion expansion() {
    return expansion;
  }

  /** For readers: temporary space that lasts until this file is closed. */
  public Spool newSpool() throws IOException {
    Spool space = new Spool();
    temporary.add(space::close);
    return space;
  }

  private List<Unpacker.Part> parts() {
    if (parts.isEmpty()) {
      Unpacker unpacker = new Unpacker(name, expansion);
      temporary.add(unpacker::close);
      try {
        parts = unpacker.unpack(stored, storedSize);
      } catch (IOException e) {
        throw unreadable(e);
      }
    }
    return parts;
  }

  private Unpacker.Part only() {
    if (parts().size() > 1) {
      throw new Refusal(
          Position.of(name),
          "archive-several-files",
          "the archive holds " + parts.size() + " files; unpack it and give each on its own");
    }
    Unpacker.Part part = parts.get(0);
    if (!part.advice().isEmpty()) {
      throw new Refusal(Position.of(name), "file-format", "this is " + part.advice());
    }
    return part;
  }

  /** What to tell the user when reading this file fails. */
  public Refusal unreadable(IOException cause) {
    return unreadable(name, cause);
  }

  private static Refusal unreadable(String name, IOException cause) {
    Position where = Position.of(name);
    if (cause instanceof NoSuchFileException) {
      return new Refusal(where, "file-missing", "there is no such file; check the path");
    }
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new Refusal(
        where,
        "file-unreadable",
        "the file cannot be read (" + why + "); check its permissions and its disk");
  }

  @Override
  public void close() {
    try {
      if (spool != null) {
        Files.deleteIfExists(spool);
      }
      for (Closeable space : temporary) {
        space.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

package dev.posta.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.source.SourceFile;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.Supplier;

/**
 * Anything that a command takes as a file: HL7v2 messages, a table, a workbook or an archive.
 * Problems quote its name, which should therefore not be a patient's.
 */
public final class Input {
  private final Supplier<SourceFile> source;

  private Input(Supplier<SourceFile> source) {
    this.source = source;
  }

  public static Input of(Path file) {
    return new Input(() -> SourceFile.of(file));
  }

  /** Bytes, whose encoding is detected. */
  public static Input of(String name, byte[] bytes) {
    return new Input(() -> SourceFile.of(name, bytes));
  }

  /** A stream, which is copied to a private temporary file. It serves once, and is not closed. */
  public static Input of(String name, InputStream stream) {
    return new Input(() -> SourceFile.of(name, stream));
  }

  /** Text that is decoded already, so the setting {@code encoding} does not apply. */
  public static Input of(String name, String text) {
    // A byte-order mark outranks that setting.
    return of(name, (text.startsWith("\uFEFF") ? text : "\uFEFF" + text).getBytes(UTF_8));
  }

  /**
   * The same, as of this time. An older extract overwrites nothing newer, and by default it has its
   * file's date, or else the present. An HL7v2 message has a time of its own.
   */
  public Input asOf(Instant time) {
    return new Input(() -> open().dated(time));
  }

  SourceFile open() {
    return source.get();
  }
}

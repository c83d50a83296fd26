package dev.posta.source.hl7v2;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.Findings;
import dev.posta.source.Limits;
import dev.posta.source.ReadSettings;
import dev.posta.source.RecordReader;
import dev.posta.source.Rejects;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import dev.posta.source.hl7v2.MessageScanner.Piece;
import dev.posta.source.text.ByteWindow;
import dev.posta.source.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The messages of an HL7v2 file, with or without envelopes and MLLP framing. */
public final class Hl7Reader implements RecordReader {
  // A table's first header may be MSH, but delimiters do not follow it.
  private static final Pattern START = Pattern.compile("(MSH|FHS|BHS)\\p{Punct}{3}");
  private static final int START_LENGTH = 6;

  private final SourceFile file;
  private final ReadSettings settings;
  private final ByteWindow window;
  private final MessageScanner scanner;
  private final Findings findings = new Findings();
  private final Envelope envelope = new Envelope(findings);
  private final Set<String> encodings = new TreeSet<>();
  private @Nullable Piece ahead;

  private Hl7Reader(SourceFile file, ReadSettings settings) {
    this.file = file;
    this.window = ByteWindow.open(file);
    this.settings = window.unicode() == null ? settings : settings.withoutEncoding();
    this.scanner = new MessageScanner(window);
  }

  /** Refuses a file that has no HL7v2 in it, or a message above the size limit. */
  public static Hl7Reader open(SourceFile file, ReadSettings settings) {
    survey(file);
    return new Hl7Reader(file, settings);
  }

  /** Whether the file starts as a message or a batch does, and so is no table. */
  public static boolean recognizes(SourceFile file) {
    if (file.isWorkbook()) {
      return false;
    }
    try (ByteWindow window = ByteWindow.open(file)) {
      while (MessageScanner.isPadding(window.at(0))) {
        window.skip(1);
      }
      StringBuilder start = new StringBuilder();
      for (int i = 0; i < START_LENGTH && !window.endsLine(i); i++) {
        start.append((char) window.at(i));
      }
      return START.matcher(start).matches();
    }
  }

  private static void survey(SourceFile file) {
    try (ByteWindow window = ByteWindow.open(file)) {
      MessageScanner scanner = new MessageScanner(window);
      Piece piece = scanner.next();
      if (piece == null) {
        throw new Refusal(
            Position.of(file.name()), "file-empty", "the file is empty; check the export");
      }
      while (piece != null && piece.name().isEmpty()) {
        piece = scanner.next();
      }
      if (piece == null) {
        throw new Refusal(
            Position.of(file.name()),
            "file-not-hl7",
            "no line starts with MSH, so this is not HL7v2; check the file and the mapping");
      }
      // Only a large file can hold too large a message: find it before anything is delivered.
      while (piece != null && file.size() > Limits.MESSAGE_BYTES / 2) {
        piece = scanner.next();
      }
    }
  }

  @Override
  public @Nullable Hl7Message next() {
    Piece piece = ahead == null ? scanner.next() : ahead;
    while (piece != null && piece.isEnvelope()) {
      envelope.segment(piece);
      piece = scanner.next();
    }
    if (piece == null) {
      ahead = null;
      envelope.end();
      return null;
    }
    ahead = scanner.next();
    Hl7Message message = new MessageParser(settings).parse(piece.bytes(), piece.position());
    if (piece.name().equals("MSH")) {
      envelope.message();
      encodings.add(message.charset().name());
    }
    if (piece.cutOff() || (ahead == null && envelope.isOpen())) {
      return message.with(
          Problem.error(
              "hl7-truncated",
              "the frame or batch around this message never closes, so the message may be cut"
                  + " short; check its end, or get it again"));
    }
    return message;
  }

  @Override
  public double progress() {
    return window.progress();
  }

  @Override
  public List<Problem> problems() {
    return findings.list();
  }

  @Override
  public Map<String, String> detected() {
    Map<String, String> detected = new LinkedHashMap<>();
    Charset unicode = window.unicode();
    if (unicode != null && !unicode.equals(UTF_8)) {
      detected.put("encoding", unicode.name());
    } else if (!encodings.isEmpty()) {
      detected.put("encoding", String.join(", ", encodings));
    }
    detected.putAll(file.packing());
    return detected;
  }

  @Override
  public Rejects rejects(Path folder, Map<String, String> decisions) {
    return new Rejects(folder, file, "hl7", mark(), Hl7Reader::terminated);
  }

  @Override
  public byte[] standalone(SourceRecord record, Map<String, String> decisions) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(mark());
    out.writeBytes(record.original());
    return out.toByteArray();
  }

  /** What outranked the encoding setting in this file must outrank it in a copy. */
  private byte[] mark() {
    return (window.unicode() == null ? "" : Utf8.MARK).getBytes(UTF_8);
  }

  private static byte[] terminated(SourceRecord record) {
    byte[] bytes = record.original();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(bytes);
    if (bytes.length > 0 && bytes[bytes.length - 1] != '\r' && bytes[bytes.length - 1] != '\n') {
      out.write('\r');
    }
    return out.toByteArray();
  }

  @Override
  public void close() {
    window.close();
  }
}

package dev.posta.mapping;

import dev.posta.mapping.expression.FileContext;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.mapping.result.RecordTrace;
import dev.posta.problem.Problem;
import dev.posta.source.RecordReader;
import dev.posta.source.Rejects;
import dev.posta.source.SourceRecord;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A mapping at work on one file. */
public final class MappingRun implements AutoCloseable {
  private final Mapping mapping;
  private final RecordReader reader;
  private final FileContext file;
  private final UnreadFields unread;
  private final List<Problem> warnings;
  private final Map<String, String> unusual;
  private final Instant fileTime;

  MappingRun(
      Mapping mapping,
      RecordReader reader,
      FileContext file,
      List<Problem> warnings,
      Map<String, String> unusual,
      Instant fileTime) {
    this.fileTime = fileTime;
    this.unusual = unusual;
    this.mapping = mapping;
    this.reader = reader;
    this.file = file;
    this.unread = mapping.unreadFields(reader);
    this.warnings = warnings;
  }

  public RecordReader reader() {
    return reader;
  }

  /** Maps one of the reader's records. Any number of threads may do so at once. */
  public MappedRecord map(SourceRecord record) {
    return mapping.map(record, file, fileTime, null);
  }

  /** Maps a record as {@link #map} does, more slowly, and tells what each rule did. */
  public RecordTrace trace(SourceRecord record) {
    return mapping.trace(record, file, fileTime);
  }

  /** The record's filled columns, or HL7v2 fields such as {@code PID-19}, that no rule names. */
  public Set<String> unread(SourceRecord record) {
    return unread.in(record);
  }

  /** All of the record's filled columns or HL7v2 fields, but for those of MSH and EVN. */
  public Set<String> filled(SourceRecord record) {
    return unread.filled(record);
  }

  /** Whether a rule names a field, given as {@link #filled} gives it. */
  public boolean reads(String field) {
    return unread.isRead(field);
  }

  /** Doubts about the file as a whole. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** What was decided for whole columns, such as {@code date-order:FECHA} to {@code day-first}. */
  public Map<String, String> decisions() {
    return file.decisions();
  }

  /** A rejects file that will be read as this file was, though it has only a few of its rows. */
  public Rejects rejects(Path folder) {
    return reader.rejects(folder, unusual);
  }

  @Override
  public void close() {
    reader.close();
  }
}

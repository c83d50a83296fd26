package dev.posta.source.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;

/** A record's rows as they were written, mapped or not, and the way back from a corrected copy. */
public final class RowText {
  private final Dialect dialect;
  private final TableRecord record;
  private final boolean fits;

  RowText(Dialect dialect, TableRecord record, boolean fits) {
    this.dialect = dialect;
    this.record = record;
    this.fits = fits;
  }

  public List<String> headers() {
    return dialect.header().names();
  }

  /**
   * Each row's cells, one for each header; no rows if the cells cannot be told to their columns.
   */
  public List<List<String>> cells() {
    return record.rows().stream()
        .filter(row -> fits)
        .map(row -> row.raw().cells().stream().map(this::show).toList())
        .toList();
  }

  /** The rows with their delimiters and quotes. */
  public String lines() {
    return record.rows().stream()
        .map(row -> show(row.raw().bytes()))
        .collect(Collectors.joining("\n"));
  }

  /** Whether cells can be written back, which those of fixed widths cannot. */
  public boolean isDelimited() {
    return dialect.form() instanceof Form.Separated;
  }

  /** These cells as {@link #lines} in the record's own dialect. */
  public String join(List<List<String>> rows) {
    var writer = new TableWriter(dialect);
    return rows.stream().map(row -> writer.unguarded(row.stream())).collect(Collectors.joining());
  }

  /** A file of these lines that is read with the record's header and its file's decisions. */
  public byte[] standalone(String lines) {
    String top = new TableWriter(dialect).standaloneTop(dialect.decisions());
    return (top + lines + "\r\n").getBytes(UTF_8);
  }

  private String show(byte[] bytes) {
    return dialect.encoding().decoding().show(bytes);
  }
}

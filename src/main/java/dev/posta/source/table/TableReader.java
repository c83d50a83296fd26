package dev.posta.source.table;

import dev.posta.problem.Problem;
import dev.posta.source.Findings;
import dev.posta.source.ReadSettings;
import dev.posta.source.RecordReader;
import dev.posta.source.Rejects;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The records of a table, whatever its encoding and dialect. */
public final class TableReader implements RecordReader {
  private final SourceFile file;
  private final TableLayout layout;
  private final ReadSettings settings;
  private final Dialect dialect;
  private final Findings findings = new Findings();
  private final RowReader cells;
  private final TableWriter writer;
  private final DataRows rows;
  private final @Nullable RowGroups groups;

  private TableReader(SourceFile file, TableLayout layout, ReadSettings settings, Dialect dialect) {
    this.file = file;
    this.layout = layout;
    this.settings = settings;
    this.dialect = dialect;
    dialect.warnings().forEach(findings::add);
    this.cells = new RowReader(file.name(), dialect, layout, settings);
    this.writer = new TableWriter(dialect);
    this.rows = new DataRows(file, dialect, cells, findings);
    if (layout.groupBy().isEmpty()) {
      this.groups = null;
    } else {
      try (rows) {
        this.groups = new RowGroups(file.name(), rows, new GroupKey(layout, dialect, cells));
      }
    }
  }

  /** Reads the whole file once for its encoding, and refuses one that does not fit the layout. */
  public static TableReader open(SourceFile file, TableLayout layout, ReadSettings settings) {
    return new TableReader(file, layout, settings, DialectDetector.detect(file, layout, settings));
  }

  /** Another reader from the first record, with no new detection. Close each on its own. */
  public TableReader again() {
    return new TableReader(file, layout, settings, dialect);
  }

  @Override
  public @Nullable TableRecord next() {
    if (groups == null) {
      RawRow row = rows.next();
      return row == null ? null : new TableRecord(file.name(), List.of(cells.read(row)));
    }
    List<RawRow> group = groups.next();
    return group == null
        ? null
        : new TableRecord(file.name(), group.stream().map(cells::read).toList());
  }

  /** A layout's column as the file spells it, or null if the file lacks it. */
  public @Nullable String header(int column) {
    int cell = dialect.header().cellOf(column);
    return cell == Header.ABSENT ? null : dialect.header().names().get(cell);
  }

  /** The file's headers, mapped or not, in their order. */
  public List<String> headers() {
    return dialect.header().names().stream().filter(name -> !name.isEmpty()).toList();
  }

  /** The file's headers that stand for no column of the layout. */
  public List<String> unknownHeaders() {
    return dialect.header().unknown();
  }

  /** The file's headers, mapped or not, under which this record has a value; in their order. */
  public List<String> filledHeaders(TableRecord record) {
    List<String> names = dialect.header().names();
    List<String> filled = new ArrayList<>(names.size());
    for (int cell = 0; cell < names.size(); cell++) {
      for (Row row : record.rows()) {
        if (!names.get(cell).isEmpty() && cells.isFilled(row.raw(), cell)) {
          filled.add(names.get(cell));
          break;
        }
      }
    }
    return filled;
  }

  /** The decisions that a rejects file or a standalone record carries; empty for other files. */
  public Map<String, String> decisions() {
    return FixedWidthDetector.withoutForm(dialect.decisions());
  }

  @Override
  public double progress() {
    return groups == null ? rows.progress() : groups.progress();
  }

  @Override
  public List<Problem> problems() {
    return findings.list();
  }

  @Override
  public Map<String, String> detected() {
    Map<String, String> detected = new LinkedHashMap<>();
    detected.put("encoding", dialect.encoding().name());
    detected.putAll(new TreeMap<>(dialect.form().detected()));
    detected.putAll(file.packing());
    if (dialect.headerLine() > 0) {
      detected.put("header-line", Long.toString(dialect.headerLine()));
    }
    return detected;
  }

  @Override
  public Rejects rejects(Path folder, Map<String, String> decisions) {
    return new Rejects(
        folder,
        file,
        writer.extension(),
        writer.top(withCarried(decisions)),
        record -> writer.forCorrection((TableRecord) record));
  }

  @Override
  public byte[] standalone(SourceRecord record, Map<String, String> decisions) {
    return writer.standalone((TableRecord) record, withCarried(decisions));
  }

  /** A record for a person to read and correct. */
  public RowText text(TableRecord record) {
    boolean fits = record.rows().stream().allMatch(row -> cells.misfit(row.raw()) == null);
    return new RowText(dialect, record, fits);
  }

  /** The rejects of a rejects file still need what the first file proved. */
  private Map<String, String> withCarried(Map<String, String> decisions) {
    Map<String, String> all = new LinkedHashMap<>(dialect.decisions());
    all.putAll(decisions);
    return all;
  }

  @Override
  public void close() {
    if (groups == null) {
      rows.close();
    } else {
      groups.close();
    }
  }
}

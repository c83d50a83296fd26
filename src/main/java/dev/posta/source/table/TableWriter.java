package dev.posta.source.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180ParserBuilder;
import dev.posta.source.text.Decoding;
import dev.posta.source.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Writes records again under their file's header, in UTF-8 with its mark. Those of a workbook
 * become delimited text.
 */
final class TableWriter {
  private static final String LINE_END = "\r\n";

  private final Dialect dialect;
  private final Decoding decoding;
  private final char delimiter;
  private final ICSVParser csv;

  TableWriter(Dialect dialect) {
    this.dialect = dialect;
    this.decoding = dialect.encoding().decoding();
    this.delimiter = dialect.form() instanceof Form.Separated form ? form.delimiter() : ',';
    this.csv = new RFC4180ParserBuilder().withSeparator(delimiter).build();
  }

  String extension() {
    if (dialect.form() instanceof Form.Fixed) {
      return "txt";
    }
    return delimiter == '\t' ? "tsv" : "csv";
  }

  /** All that stands above the first row. */
  byte[] top(Map<String, String> decisions) {
    return (Utf8.MARK + titles(decisions)).getBytes(UTF_8);
  }

  /** For a person: shown as well as it can be, and in cells that are safe in a spreadsheet. */
  byte[] forCorrection(TableRecord record) {
    StringBuilder text = new StringBuilder();
    for (Row row : record.rows()) {
      text.append(
          dialect.form() instanceof Form.Fixed
              ? decoding.show(row.raw().bytes()) + LINE_END
              : line(row.raw().cells().stream().map(decoding::show)));
    }
    return text.toString().getBytes(UTF_8);
  }

  /** For the reader: the rows keep their faults, so that a bad record stays bad. */
  byte[] standalone(TableRecord record, Map<String, String> decisions) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(standaloneTop(decisions).getBytes(UTF_8));
    for (Row row : record.rows()) {
      byte[] bytes = row.raw().bytes();
      boolean undecodable = row.problems().stream().anyMatch(p -> p.code().equals("text-encoding"));
      boolean asItStood = decoding.utf8() || (undecodable && !Utf8.isValid(bytes));
      out.writeBytes(asItStood ? bytes : decoding.decode(bytes).getBytes(UTF_8));
      out.writeBytes(LINE_END.getBytes(UTF_8));
    }
    return out.toByteArray();
  }

  String standaloneTop(Map<String, String> decisions) {
    String sep = dialect.form() instanceof Form.Fixed ? "" : "sep=" + delimiter + LINE_END;
    return Utf8.MARK + sep + titles(decisions);
  }

  private String titles(Map<String, String> decisions) {
    if (dialect.form() instanceof Form.Fixed form) {
      String title = DecisionLine.format(FixedWidthDetector.withForm(decisions, form)) + LINE_END;
      return dialect.headerLine() == 0 ? title : title + form.header() + LINE_END;
    }
    String title = decisions.isEmpty() ? "" : DecisionLine.format(decisions) + LINE_END;
    return dialect.headerLine() == 0 ? title : title + line(dialect.header().names().stream());
  }

  private String line(Stream<String> cells) {
    return unguarded(cells.map(CellGuard::add));
  }

  /** For a file that no spreadsheet will open. */
  String unguarded(Stream<String> cells) {
    // opencsv quotes a cell with LF in it, but not one with a lone CR.
    String[] plain =
        cells.map(cell -> cell.replace("\r\n", "\n").replace('\r', '\n')).toArray(String[]::new);
    return csv.parseToLine(plain, false) + LINE_END;
  }
}

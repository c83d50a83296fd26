package dev.posta.console.records;

import dev.posta.console.rejects.Transcript;
import dev.posta.problem.Problem;
import dev.posta.source.table.RowText;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A record's text, with the fields that its errors name marked.
 *
 * @param pieces the text, cut where a mark begins or ends
 * @param rows a table's cells; none for a message, or for a row that does not fit its header
 * @param takesCells whether a correction may give cells in the place of text
 */
record MarkedRecord(String text, List<Piece> pieces, List<List<Cell>> rows, boolean takesCells) {
  /** A web server takes only so many fields in a form. */
  private static final int MOST_CELLS = 900;

  /** A stretch of the text. */
  record Piece(String text, boolean guilty) {}

  /** A cell under its header. */
  record Cell(String column, String value, boolean guilty) {}

  static MarkedRecord of(Transcript transcript, List<Problem> problems) {
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    String text = transcript.text();
    RowText table = transcript.table();
    if (table == null) {
      return new MarkedRecord(text, MessageMarks.pieces(text, errors), List.of(), false);
    }
    List<List<Cell>> rows =
        table.cells().stream().map(row -> cells(table.headers(), row, errors)).toList();
    int cells = rows.size() * table.headers().size();
    return new MarkedRecord(
        text,
        List.of(new Piece(text, false)),
        rows,
        table.isDelimited() && cells > 0 && cells <= MOST_CELLS);
  }

  private static List<Cell> cells(List<String> headers, List<String> row, List<Problem> errors) {
    return IntStream.range(0, headers.size())
        .mapToObj(i -> new Cell(headers.get(i), row.get(i), isNamed(headers.get(i), errors)))
        .toList();
  }

  /** A problem's field is such as {@code columns RUT, DV and FICHA}. */
  private static boolean isNamed(String header, List<Problem> errors) {
    Pattern named =
        Pattern.compile("(^columns? |, | and )" + Pattern.quote(header) + "(, | and |$)");
    return errors.stream()
        .map(Problem::field)
        .anyMatch(field -> field != null && named.matcher(field).find());
  }
}

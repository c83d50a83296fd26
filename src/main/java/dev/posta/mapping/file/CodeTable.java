package dev.posta.mapping.file;

import dev.posta.problem.Position;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Translates a source's codes. A row gives the new code first, then any further columns. */
public final class CodeTable {
  /** The row for every code that has none of its own. */
  static final String OTHERWISE = "*";

  // Only after Latin letters: Cyrillic Й and Ё are letters of their own.
  private static final Pattern NOISE = Pattern.compile("(?<=[a-z])\\p{M}+|[\\s_]+|(?<=\\p{L})\\.$");

  /** What a code becomes, and where the table says so. */
  public record Row(String code, List<String> cells, Position at) {}

  private final String file;
  private final List<Row> rows = new ArrayList<>();
  private final List<String> columns;
  private final Map<String, List<String>> exact = new HashMap<>();
  private final Map<String, List<String>> folded = new HashMap<>();
  private final Set<String> ambiguous = new HashSet<>();

  CodeTable(String file, List<String> columns) {
    this.file = file;
    this.columns = columns;
  }

  public String file() {
    return file;
  }

  public List<String> columns() {
    return columns;
  }

  public List<Row> rows() {
    return rows;
  }

  /** The row for a code: as written, else whatever its case, accents and spacing, else the rest. */
  public Optional<List<String>> find(String code) {
    List<String> row = exact.get(code);
    if (row == null) {
      String key = fold(code);
      row = ambiguous.contains(key) ? null : folded.getOrDefault(key, exact.get(OTHERWISE));
    }
    return Optional.ofNullable(row);
  }

  /**
   * With a site's rows, which outrank its own. Their columns after the first go by name, so that an
   * upgrade may add one.
   */
  CodeTable with(CodeTable added) {
    if (!columns.containsAll(added.columns.subList(1, added.columns.size()))) {
      throw Fault.invalid(
          new Position(added.file, 1, 1),
          "the header must be that of " + file + ": from," + String.join(",", columns));
    }
    var both = new CodeTable(file, columns);
    rows.stream()
        .filter(row -> !added.exact.containsKey(row.code))
        .forEach(row -> both.add(row.at, row.code, row.cells));
    for (Row row : added.rows) {
      List<String> cells = new ArrayList<>(row.cells.subList(0, 1));
      for (String column : columns.subList(1, columns.size())) {
        int place = added.columns.indexOf(column);
        cells.add(place < 0 ? "" : row.cells.get(place));
      }
      both.add(row.at, row.code, List.copyOf(cells));
    }
    return both;
  }

  void add(Position at, String code, List<String> row) {
    List<String> earlier = exact.put(code, row);
    if (earlier != null && !earlier.equals(row)) {
      throw Fault.invalid(at, "the table already translates " + code + " to something else");
    }
    rows.add(new Row(code, row, at));
    List<String> alike = folded.put(fold(code), row);
    if (alike != null && !alike.equals(row)) {
      ambiguous.add(fold(code));
    }
  }

  private static String fold(String code) {
    String lower = Normalizer.normalize(code.toLowerCase(Locale.ROOT), Normalizer.Form.NFD);
    return NOISE.matcher(lower).replaceAll("");
  }
}

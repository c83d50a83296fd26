package dev.posta.mapping.file;

import dev.posta.problem.Refusal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The file in which a site adds rows to a code table, and which need not exist.
 *
 * @param name in the site's folder, such as {@code cl/tables/sex.added.csv}
 */
public record AddedCodes(String name) {
  private static final String ENDING = ".added.csv";
  private static final Pattern NEEDS_QUOTES = Pattern.compile("^#|[\",;]");
  private static final Pattern FORMULA = Pattern.compile("[=+@-](?![\\d.]*$).*");
  private static final Pattern NO_CODE = Pattern.compile("[\\s_]*\\*?[\\s_]*");
  private static final Pattern LINE_BREAKING = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  static Optional<AddedCodes> of(String tableName, CodeTable table) {
    return nameInItsRoot(table.file())
        .map(
            file ->
                file.endsWith(".csv") || file.endsWith(".json")
                    ? file.substring(0, file.lastIndexOf('.'))
                    : file.replaceFirst("\\.ya?ml$", "")
                        + "."
                        + tableName.replaceAll("[/\\\\]", "-"))
        .map(stem -> new AddedCodes(stem + ENDING));
  }

  /** The file, if it exists. */
  public Optional<Path> file() {
    return SiteFolder.find().map(site -> site.resolve(name)).filter(Files::isRegularFile);
  }

  /**
   * The file's text with more rows, in the order of its own header.
   *
   * @param text what it holds now, or nothing
   * @param rows by code, each with the table's columns
   * @throws Refusal if a code cannot have a row, or the header lacks a column
   */
  public String append(String text, CodeTable table, Map<String, List<String>> rows) {
    String start = text.isBlank() ? line("from", table.columns(), ',') : text;
    String plain = start.replace("\uFEFF", "");
    List<String> header = CsvTable.read(name, plain).columns();
    var more = new StringBuilder(start.endsWith("\n") ? start : start + "\n");
    rows.forEach(
        (code, cells) ->
            more.append(
                line(spelling(code), arranged(cells, table, header), CsvTable.delimiter(plain))));
    return more.toString();
  }

  private List<String> arranged(List<String> cells, CodeTable table, List<String> header) {
    List<String> further = header.subList(1, header.size());
    if (further.size() != cells.size() - 1 || !table.columns().containsAll(further)) {
      throw new Refusal(
          "code-meaning",
          "first give " + name + " the header from," + String.join(",", table.columns()));
    }
    return Stream.concat(Stream.of(0), further.stream().map(table.columns()::indexOf))
        .map(cells::get)
        .toList();
  }

  private static String spelling(String code) {
    if (NO_CODE.matcher(code).matches()) {
      throw new Refusal(
          "code-meaning", "a row for * or for a blank would take other codes; correct the records");
    }
    // A spreadsheet would run it as a formula, and a lookup overlooks the underscore.
    return FORMULA.matcher(code.strip()).matches() ? "_" + code.strip() : code;
  }

  private static String line(String first, List<String> cells, char delimiter) {
    return Stream.concat(Stream.of(first), cells.stream())
        .map(AddedCodes::cell)
        .collect(Collectors.joining(String.valueOf(delimiter), "", "\n"));
  }

  private static String cell(String text) {
    if (LINE_BREAKING.matcher(text).find()) {
      throw new Refusal("code-meaning", "a code table holds no line break or control character");
    }
    return NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
  }

  /** The reverse of {@link MappingFiles#label}, for a shipped file or one of the site's. */
  private static Optional<String> nameInItsRoot(String label) {
    Path shipped = MappingFiles.shippedFolder().resolve(label);
    Path file = (Files.exists(shipped) ? shipped : Path.of(label)).toAbsolutePath().normalize();
    return MappingFiles.roots().stream()
        .filter(file::startsWith)
        .map(root -> root.relativize(file).toString().replace('\\', '/'))
        .findFirst();
  }
}

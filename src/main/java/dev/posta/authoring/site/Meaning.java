package dev.posta.authoring.site;

import dev.posta.mapping.file.CodeTable;
import dev.posta.problem.Refusal;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a code means, said in one of two ways.
 *
 * @param sameAs a code that the table has
 * @param to the cells of a new row, of which the last may be left out; none gives no value
 */
public record Meaning(String code, @Nullable String sameAs, @Nullable List<String> to) {
  private static final int LONGEST = 200;

  /** With a cell for each of the table's columns. */
  List<String> row(CodeTable table) {
    if (sameAs != null && to == null) {
      return table.find(sameAs).orElseThrow(() -> refusal("sameAs names no code of the table"));
    } else if (sameAs != null || to == null) {
      throw refusal("give a code either a known meaning (sameAs) or a new one (to)");
    }
    List<String> given = to.stream().map(cell -> Objects.toString(cell, "").strip()).toList();
    if (given.size() > table.columns().size()) {
      throw refusal("the table has only the columns " + String.join(", ", table.columns()));
    } else if (given.stream().anyMatch(cell -> cell.length() > LONGEST)) {
      throw refusal("a value has at most " + LONGEST + " characters");
    } else if (!String.join("", given).isEmpty() && given.get(0).isEmpty()) {
      throw refusal("a new meaning needs the column " + table.columns().get(0));
    }
    return IntStream.range(0, table.columns().size())
        .mapToObj(i -> i < given.size() ? given.get(i) : "")
        .toList();
  }

  static Refusal refusal(String message) {
    return new Refusal("code-meaning", message);
  }
}

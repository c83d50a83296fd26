package dev.posta.console.records;

import dev.posta.console.rejects.Transcript;
import dev.posta.problem.Refusal;
import dev.posta.source.table.RowText;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A person's correction: the whole text, or the cells of all its rows in one list.
 *
 * @param basedOn the number of the correction that was edited; none for the original
 */
record RecordEdit(
    @Nullable String text, @Nullable List<@Nullable String> cells, @Nullable Long basedOn) {
  /** The text that takes the place of the present one. */
  String appliedTo(Transcript present) {
    if (text != null && cells == null) {
      return text;
    } else if (text != null || cells == null) {
      throw new Refusal("correction-invalid", "give either the text or the cells");
    }
    RowText table = present.table();
    if (table == null || !table.isDelimited()) {
      throw new Refusal("correction-invalid", "this record has no cells to correct; give its text");
    }
    int width = table.headers().size();
    if (cells.isEmpty() || cells.size() % width != 0) {
      throw new Refusal("correction-invalid", "give " + width + " cells for each row");
    }
    List<String> all = cells.stream().map(cell -> Objects.requireNonNullElse(cell, "")).toList();
    List<List<String>> rows =
        IntStream.range(0, all.size() / width)
            .mapToObj(i -> all.subList(i * width, (i + 1) * width))
            .toList();
    return rows.equals(table.cells()) ? present.text() : table.join(rows);
  }
}

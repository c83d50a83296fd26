package dev.posta.source.table;

import org.jspecify.annotations.Nullable;

/**
 * A row's {@code group-by} values. With any of them empty there is no key, and no group. A column
 * that the file lacks does not count.
 */
final class GroupKey {
  private final int[] cells;
  private final int width;
  private final RowReader reader;

  GroupKey(TableLayout layout, Dialect dialect, RowReader reader) {
    this.cells =
        layout.groupBy().stream()
            .mapToInt(layout::indexOf)
            .map(dialect.header()::cellOf)
            .filter(cell -> cell != Header.ABSENT)
            .toArray();
    this.width = dialect.width();
    this.reader = reader;
  }

  boolean isSure(RawRow row) {
    return reader.misfit(row) == null;
  }

  @Nullable String of(RawRow row) {
    return at(row, 0);
  }

  /** The key of a row whose extra or missing cells stand before the key's columns. */
  @Nullable String shifted(RawRow row) {
    return at(row, row.width() == width ? 1 : row.width() - width);
  }

  private @Nullable String at(RawRow row, int shift) {
    StringBuilder key = new StringBuilder();
    for (int cell : cells) {
      String value = reader.value(row, cell + shift, problem -> {});
      // The cells of a row with an unclosed quote still have all their quotes.
      String part = row.flaw() == Flaw.UNCLOSED_QUOTE ? value.replace("\"", "").strip() : value;
      if (part.isEmpty()) {
        return null;
      }
      key.append(part.length()).append(':').append(part);
    }
    return key.isEmpty() ? null : key.toString();
  }
}

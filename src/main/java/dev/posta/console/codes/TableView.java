package dev.posta.console.codes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.posta.ledger.UnknownCodes;
import dev.posta.mapping.file.AddedCodes;
import dev.posta.mapping.file.CodeTable;
import dev.posta.mapping.file.NamedTable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A table's unknown codes, as a caller may see them.
 *
 * @param name null, as is {@code file}, if the mapping no longer loads or no longer uses it
 * @param addedTo the site's file that takes new rows; null if the table is outside its folder
 * @param meanings those that the table has
 */
public record TableView(
    String id,
    String mapping,
    @Nullable String name,
    @Nullable String file,
    @Nullable String addedTo,
    List<String> columns,
    List<KnownMeaning> meanings,
    List<UnknownCode> codes) {

  /** What some of the table's codes become. */
  public record KnownMeaning(List<String> to, List<String> codes) {
    /** Such as {@code female · 2 (F, 2, Femenino)}. */
    public String label() {
      return String.join(" · ", to.stream().filter(cell -> !cell.isEmpty()).toList())
          + " ("
          + String.join(", ", codes.stream().limit(3).toList())
          + ")";
    }
  }

  /**
   * One line of the work list.
   *
   * @param code null for a viewer
   * @param example the number of one of its records
   * @param known whether the table has it by now, so that its records need only a replay
   */
  public record UnknownCode(@Nullable String code, long records, long example, boolean known) {}

  /** Whether a replay alone would change something. */
  public boolean replayable() {
    return name == null || codes.stream().anyMatch(UnknownCode::known);
  }

  /** A code may be a patient value, and so may one that the site has added. */
  static TableView of(TableWork work, boolean withValues) {
    Optional<CodeTable> table = work.table().map(NamedTable::table);
    return new TableView(
        work.id(),
        work.mapping().reference(),
        work.table().map(NamedTable::name).orElse(null),
        table.map(CodeTable::file).orElse(null),
        work.table().flatMap(NamedTable::added).map(AddedCodes::name).orElse(null),
        table.map(CodeTable::columns).orElse(List.of()),
        table.filter(unused -> withValues).map(TableView::meanings).orElse(List.of()),
        work.entries().stream().map(entry -> line(entry, table, withValues)).toList());
  }

  private static UnknownCode line(
      UnknownCodes.Entry entry, Optional<CodeTable> table, boolean withValues) {
    return new UnknownCode(
        withValues ? entry.code() : null,
        entry.records(),
        entry.example(),
        table.flatMap(one -> one.find(entry.code())).isPresent());
  }

  private static List<KnownMeaning> meanings(CodeTable table) {
    return table.rows().stream()
        .filter(row -> !row.cells().get(0).isEmpty())
        .collect(
            groupingBy(
                CodeTable.Row::cells,
                LinkedHashMap::new,
                Collectors.mapping(CodeTable.Row::code, toList())))
        .entrySet()
        .stream()
        .map(meaning -> new KnownMeaning(meaning.getKey(), meaning.getValue()))
        .toList();
  }
}

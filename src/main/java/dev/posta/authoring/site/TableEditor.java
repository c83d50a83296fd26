package dev.posta.authoring.site;

import dev.posta.authoring.check.MappingCheck;
import dev.posta.ledger.MappingChoice;
import dev.posta.mapping.file.AddedCodes;
import dev.posta.mapping.file.CodeTable;
import dev.posta.mapping.file.NamedTable;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives unknown codes their meanings, in the site's file that adds to their table. */
public final class TableEditor {
  private final SiteFiles site;

  public TableEditor(SiteFiles site) {
    this.site = site;
  }

  /**
   * Adds all or none. A code that has this very meaning already is passed over.
   *
   * @param seen one of the mapping's tables, in any version
   * @return the table as it is now
   * @throws Refusal if a code has another meaning by now, or {@code check} objects to a new row
   */
  public synchronized CodeTable add(
      MappingChoice mapping, NamedTable seen, List<Meaning> meanings) {
    if (meanings.isEmpty()) {
      return today(mapping, seen);
    }
    AddedCodes added =
        seen.added()
            .orElseThrow(
                () -> new Refusal("path-outside", "the table is outside the mappings folder"));
    // The file is read before the table, so that an edit between the two is a conflict.
    Optional<String> before = site.read(added.name());
    CodeTable table = today(mapping, seen);
    Map<String, List<String>> rows = newRows(table, meanings);
    if (rows.isEmpty()) {
      return table;
    }
    String written =
        site.write(
            added.name(),
            added.append(before.orElse(""), table, rows),
            before.map(SiteFiles::versionOfText).orElse(SiteFiles.ABSENT));
    try {
      return checked(mapping, seen, rows);
    } catch (RuntimeException e) {
      before.ifPresentOrElse(
          text -> site.write(added.name(), text, written),
          () -> site.delete(added.name(), written));
      throw e;
    }
  }

  private static Map<String, List<String>> newRows(CodeTable table, List<Meaning> meanings) {
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (Meaning meaning : meanings) {
      List<String> row = meaning.row(table);
      Optional<List<String>> known = table.find(meaning.code());
      if (known.isPresent() && !known.get().equals(row)) {
        throw new Refusal(
            "edit-conflict", "one of these codes has another meaning by now; load the list again");
      } else if (known.isEmpty() && rows.put(meaning.code(), row) != null) {
        throw Meaning.refusal("a code is given twice");
      }
    }
    return rows;
  }

  private static CodeTable checked(
      MappingChoice mapping, NamedTable seen, Map<String, List<String>> rows) {
    String file = seen.added().flatMap(AddedCodes::file).orElseThrow().toString();
    List<Problem> objections =
        new MappingCheck()
            .of(mapping.reference(), mapping.options()).stream()
                .filter(Problem::isError)
                .filter(problem -> problem.toString().contains(file))
                .map(
                    problem ->
                        Problem.error("code-meaning", "nothing is saved: " + problem.message()))
                .distinct()
                .toList();
    if (!objections.isEmpty()) {
      throw new Refusal(objections);
    }
    CodeTable table = today(mapping, seen);
    if (!rows.entrySet().stream()
        .allMatch(row -> table.find(row.getKey()).equals(Optional.of(row.getValue())))) {
      throw Meaning.refusal("nothing is saved: the table cannot tell two of these codes apart");
    }
    return table;
  }

  private static CodeTable today(MappingChoice mapping, NamedTable seen) {
    return mapping.load().tables().stream()
        .filter(table -> table.unknownCode().equals(seen.unknownCode()))
        .map(NamedTable::table)
        .findFirst()
        .orElseThrow(() -> new Refusal("edit-conflict", "the mapping no longer uses this table"));
  }
}

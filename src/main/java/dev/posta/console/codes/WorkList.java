package dev.posta.console.codes;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.posta.console.access.Access;
import dev.posta.console.access.Role;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.UnknownCodes;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.NamedTable;
import dev.posta.problem.Refusal;
import dev.posta.routing.ServedMappings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.stereotype.Component;

/** The unknown codes that hold up the most records, table by table. */
@Component
final class WorkList {
  static final int MOST_CODES = 100;

  /** {@code more} says that rarer codes will follow when these are settled. */
  public record CodeList(List<TableView> tables, boolean more) {}

  private final UnknownCodes codes;
  private final ServedMappings served;
  private final Access access;

  WorkList(Ledger ledger, ServedMappings served, Access access) {
    this.codes = new UnknownCodes(ledger);
    this.served = served;
    this.access = access;
  }

  CodeList show() {
    List<UnknownCodes.Entry> found = codes.mostFrequent(MOST_CODES + 1);
    boolean withValues = access.has(Role.OPERATOR);
    if (withValues && !found.isEmpty()) {
      access.note("view-codes", "unknown codes");
    }
    return new CodeList(
        byTable(found).stream().map(work -> TableView.of(work, withValues)).toList(),
        found.size() > MOST_CODES);
  }

  TableWork table(String id) {
    return byTable(codes.mostFrequent(MOST_CODES + 1)).stream()
        .filter(work -> work.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Rebuff.notFound("such table on the list; its codes may be settled"));
  }

  private List<TableWork> byTable(List<UnknownCodes.Entry> found) {
    Map<MappingChoice, List<NamedTable>> tables = new HashMap<>();
    return found.stream()
        .limit(MOST_CODES)
        .collect(groupingBy(UnknownCodes.Entry::message, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(
            entries ->
                new TableWork(
                    entries,
                    tables.computeIfAbsent(entries.get(0).mapping(), this::tablesOf).stream()
                        .filter(one -> one.unknownCode().message().equals(entries.get(0).message()))
                        .findFirst()))
        .toList();
  }

  /** A mapping that the service holds saves the time of loading one. */
  private List<NamedTable> tablesOf(MappingChoice choice) {
    try {
      return served.named().values().stream()
          .filter(mapping -> standsFor(mapping, choice))
          .findFirst()
          .orElseGet(choice::load)
          .tables();
    } catch (Refusal goneOrFaulty) {
      return List.of();
    }
  }

  private static boolean standsFor(Mapping mapping, MappingChoice choice) {
    return List.of(mapping.name(), mapping.reference()).contains(choice.reference())
        && Objects.equals(mapping.options().guide(), choice.options().guide());
  }
}

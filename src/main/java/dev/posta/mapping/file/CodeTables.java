package dev.posta.mapping.file;

import dev.posta.problem.Position;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The code tables of one mapping: those it declares under {@code tables}, and those beside it. */
public final class CodeTables {
  private final MappingDocument document;
  private final Map<String, Yaml> declared = new HashMap<>();
  private final Map<String, NamedTable> loaded = new HashMap<>();

  /** Without any guide's variants. */
  public CodeTables(MappingDocument document) {
    this(document, document.root());
  }

  /** The mapping is the document's, under the guide in use. */
  public CodeTables(MappingDocument document, Yaml.Entries mapping) {
    this.document = document;
    mapping.section("tables").forEach(entry -> declared.put(entry.key(), entry.value()));
  }

  public CodeTable get(String name, Position usedAt) {
    return named(name, usedAt).table();
  }

  public NamedTable named(String name, Position usedAt) {
    return loaded.computeIfAbsent(name, unused -> withAddedCodes(name, load(name, usedAt)));
  }

  /** Those that have been asked for. */
  public List<NamedTable> used() {
    return List.copyOf(loaded.values());
  }

  private NamedTable withAddedCodes(String name, CodeTable table) {
    Optional<AddedCodes> added = AddedCodes.of(name, table);
    CodeTable whole =
        added
            .flatMap(AddedCodes::file)
            .map(file -> table.with(CsvTable.read(file.toString(), document.files().read(file))))
            .orElse(table);
    return new NamedTable(name, whole, added);
  }

  private CodeTable load(String name, Position usedAt) {
    Yaml declaration = declared.getOrDefault(name, new Yaml.Text(name, usedAt));
    if (declaration instanceof Yaml.Entries rows) {
      return inline(rows);
    }
    Path file =
        document
            .files()
            .find(folders(), declaration, ".csv", ".json")
            .orElseThrow(
                () -> Fault.unknown(declaration.at(), "table", declaration.text(), names()));
    String text = document.files().read(file);
    String label = MappingFiles.label(file);
    return label.endsWith(".json") ? ConceptMapTable.read(label, text) : CsvTable.read(label, text);
  }

  private static CodeTable inline(Yaml.Entries rows) {
    CodeTable table = new CodeTable(rows.at().file(), List.of("code"));
    for (Yaml.Entry row : rows.byKey().values()) {
      String code = row.value() instanceof Yaml.Nothing ? "" : row.value().text();
      table.add(row.value().at(), row.key(), List.of(code));
    }
    return table;
  }

  private List<Path> folders() {
    return document.folders().stream()
        .flatMap(folder -> Stream.of(folder.resolve("tables"), folder))
        .toList();
  }

  /** The names that {@code lookup} takes. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>(declared.keySet());
    folders().stream()
        .flatMap(folder -> Stream.ofNullable(folder.toAbsolutePath().toFile().list()))
        .flatMap(Stream::of)
        .filter(file -> file.endsWith(".csv") || file.endsWith(".json"))
        .forEach(file -> names.add(file.substring(0, file.lastIndexOf('.'))));
    return names;
  }
}

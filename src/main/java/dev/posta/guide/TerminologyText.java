package dev.posta.guide;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvException;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The code systems and value sets that a {@code guide.yaml} lists. */
final class TerminologyText {
  private final List<Node> codeSystems = new ArrayList<>();
  private final Map<String, Yaml> valueSets;
  private final Map<String, Yaml> droppedSystems = new LinkedHashMap<>();

  /** The codes that value sets list in files, by the file's name as it is written. */
  private final Map<String, List<Node>> listed = new HashMap<>();

  private final Namespace namespace;

  TerminologyText(Yaml manifest, Path folder, Namespace namespace, Fingerprint fingerprint) {
    this.namespace = namespace;
    valueSets = manifest.entries("valueSets");
    for (var entry : manifest.entries("codeSystems").entrySet()) {
      Yaml text = entry.getValue();
      if (text.isDrop()) {
        droppedSystems.put(entry.getKey(), text);
        continue;
      }
      Yaml name = text.isText() ? text : text.allowing("file", "column").need("file");
      String column = text.isText() ? "code" : text.need("column").text();
      Path file = folder.resolve(name.text());
      codeSystems.add(
          DefinitionKind.CODE_SYSTEM
              .newResource(namespace.url("CodeSystem", entry.getKey(), text))
              .add("caseSensitive", "true")
              .add("content", "complete")
              .set("concept", concepts(file, fingerprint.read(file), column)));
    }
    valueSets.values().stream()
        .flatMap(set -> set.items().stream())
        .filter(item -> !item.isText())
        .flatMap(item -> item.get("file").stream())
        .forEach(
            name -> {
              Path file = folder.resolve(name.text());
              listed.put(name.text(), concepts(file, fingerprint.read(file), "code"));
            });
  }

  void addTo(Catalog catalog) {
    droppedSystems.forEach((id, text) -> drop(catalog, DefinitionKind.CODE_SYSTEM, id, text));
    codeSystems.forEach(system -> add(catalog, DefinitionKind.CODE_SYSTEM, system));
    valueSets.forEach(
        (id, text) -> {
          if (text.isDrop()) {
            drop(catalog, DefinitionKind.VALUE_SET, id, text);
            return;
          }
          Node compose = new Node();
          text.items().forEach(item -> compose.add("include", include(item, catalog)));
          Node set = DefinitionKind.VALUE_SET.newResource(namespace.url("ValueSet", id, text));
          add(catalog, DefinitionKind.VALUE_SET, set.add("compose", compose));
        });
  }

  private void drop(Catalog catalog, DefinitionKind kind, String id, Yaml where) {
    if (!catalog.remove(kind, namespace.url(kind.resourceType(), id, where))) {
      throw where.fault("no extended guide has the " + kind.resourceType() + " " + id);
    }
  }

  private static void add(Catalog catalog, DefinitionKind kind, Node resource) {
    String id = resource.text("id");
    catalog.add(new Definition(kind, resource.text("url"), id, id, () -> resource));
  }

  private Node include(Yaml item, Catalog catalog) {
    Node include =
        item.isText() ? new Node() : item.allowing("system", "concept", "filter", "file").toNode();
    include
        .optional("file")
        .map(listed::get)
        .ifPresent(concepts -> include.remove("file").set("concept", concepts));
    Yaml system = item.isText() ? item : item.need("system");
    return include.set(
        "system", namespace.resolve(DefinitionKind.CODE_SYSTEM, system.text(), system, catalog));
  }

  private static List<Node> concepts(Path file, byte[] csv, String codeColumn) {
    List<String[]> rows = rows(file, csv);
    List<String> header = rows.isEmpty() ? List.of() : List.of(rows.get(0));
    int code = header.indexOf(codeColumn);
    int display = header.indexOf("display");
    if (code < 0) {
      throw fault(file, 1, "the first line must name the column " + codeColumn);
    }
    List<Node> concepts = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (int i = 1; i < rows.size(); i++) {
      String[] row = rows.get(i);
      if (row.length == 1 && row[0].isBlank()) {
        continue;
      }
      if (row.length != header.size() || row[code].isBlank()) {
        throw fault(file, i + 1, "a row needs a code and " + header.size() + " cells in all");
      }
      if (seen.add(row[code])) {
        Node concept = new Node().add("code", row[code]);
        boolean named = display >= 0 && !row[display].isEmpty();
        concepts.add(named ? concept.add("display", row[display]) : concept);
      } else if (codeColumn.equals("code")) {
        throw fault(file, i + 1, "the code " + row[code] + " is listed twice; keep one");
      }
    }
    return concepts;
  }

  private static List<String[]> rows(Path file, byte[] csv) {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(csv)).toString();
      try (CSVReader reader =
          new CSVReaderBuilder(new StringReader(text.replace("\uFEFF", "")))
              .withCSVParser(new RFC4180ParserBuilder().build())
              .build()) {
        return reader.readAll();
      }
    } catch (IOException | CsvException e) {
      throw fault(file, 0, "this is not CSV in UTF-8; check its encoding and its quotes");
    }
  }

  private static Refusal fault(Path file, int line, String message) {
    return new Refusal(Position.of(file.toString(), line), "guide-invalid", message);
  }
}

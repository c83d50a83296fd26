package dev.posta.guide;

import dev.posta.problem.Refusal;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Every definition that a guide can see. A later one takes the place of an earlier one. */
final class Catalog {
  static final String CORE = "http://hl7.org/fhir/StructureDefinition/";

  private final Map<String, Definition> definitions = new LinkedHashMap<>();
  private final Map<String, String> structureUrls = new HashMap<>();
  private final Map<String, Definition> profiles = new LinkedHashMap<>();
  private final Map<String, Structure> structures = new HashMap<>();
  private final Set<String> underway = new HashSet<>();

  Catalog() {
    CorePack.definitions().forEach(this::index);
  }

  static String withoutVersion(String url) {
    int bar = url.indexOf('|');
    return bar < 0 ? url : url.substring(0, bar);
  }

  synchronized void add(Definition definition) {
    index(definition);
    if (definition.kind() == DefinitionKind.STRUCTURE) {
      profiles.put(definition.url(), definition);
      structureUrls.putIfAbsent(definition.name(), definition.url());
    }
  }

  /** Forgets a code system or value set, and says whether there was one. */
  synchronized boolean remove(DefinitionKind kind, String url) {
    return definitions.remove(key(kind, url)) != null;
  }

  private void index(Definition definition) {
    definitions.put(key(definition.kind(), definition.url()), definition);
    if (definition.kind() == DefinitionKind.STRUCTURE) {
      structureUrls.put(definition.id(), definition.url());
    }
  }

  /** The structures that are not FHIR's own. */
  synchronized Collection<Definition> profiles() {
    return List.copyOf(profiles.values());
  }

  synchronized List<Definition> all(DefinitionKind kind) {
    return definitions.values().stream().filter(each -> each.kind() == kind).toList();
  }

  synchronized Optional<Definition> find(DefinitionKind kind, String url) {
    return Optional.ofNullable(definitions.get(key(kind, withoutVersion(url))));
  }

  synchronized Optional<String> structureUrl(String urlOrIdOrName) {
    String name = withoutVersion(urlOrIdOrName);
    return find(DefinitionKind.STRUCTURE, structureUrls.getOrDefault(name, name))
        .map(Definition::url);
  }

  synchronized Optional<Structure> structure(String urlOrIdOrName) {
    return structureUrl(urlOrIdOrName).map(this::compiled);
  }

  /** FHIR's own definition of a type, whatever a guide calls by the same name. */
  Optional<Structure> coreType(String code) {
    return structure(CORE + code);
  }

  private Structure compiled(String url) {
    Structure structure = structures.get(url);
    if (structure != null) {
      return structure;
    }
    if (!underway.add(url)) {
      throw new Refusal("guide-invalid", url + " is defined in terms of itself; change its base");
    }
    try {
      Node content = find(DefinitionKind.STRUCTURE, url).orElseThrow().content().get();
      Node complete = content.has("snapshot") ? content : Snapshot.generate(content, this);
      structure = new Structure(complete, !profiles.containsKey(url), this);
      structures.put(url, structure);
      return structure;
    } finally {
      underway.remove(url);
    }
  }

  private static String key(DefinitionKind kind, String url) {
    return kind.name().concat(url);
  }
}

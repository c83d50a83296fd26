package dev.posta.mapping;

import dev.posta.guide.Guide;
import dev.posta.mapping.expression.Functions;
import dev.posta.mapping.file.CodeTables;
import dev.posta.mapping.file.MappingDocument;
import dev.posta.mapping.file.Yaml;
import dev.posta.mapping.rule.RuleKeys;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The names that a mapping can use. It takes only readable YAML, not a mapping that compiles. */
public final class Vocabulary {
  private final MappingDocument document;
  private final Mapping.Options options;

  /** Throws a {@link Refusal} if one of the mapping's files cannot be read. */
  public Vocabulary(String nameOrFile, Mapping.Options options) {
    this.document = new MappingDocument(nameOrFile, options.edit());
    this.options = options;
  }

  public Collection<String> tables() {
    return new CodeTables(document).names();
  }

  public Collection<String> blocks() {
    return keys(document.root(), "blocks");
  }

  public Collection<String> settings() {
    return new Settings(document.root(), new Functions(), Map.of()).texts().keySet();
  }

  public Collection<String> profiles() {
    return Mapping.guide(document, options).profileNames();
  }

  /** What may follow a {@code $} under these keys, each with the section that declares it. */
  public Map<String, String> selectors(List<String> parents) {
    Map<String, String> names = new LinkedHashMap<>();
    keys(document.root(), "columns").forEach(column -> names.put(column, "columns"));
    for (int depth = 0; depth <= parents.size(); depth++) {
      Yaml.Entries around = at(parents.subList(0, depth));
      for (String section : List.of("let", "resources")) {
        keys(around, section).forEach(name -> names.put(name, section));
      }
      for (Yaml parameter : around.items("params")) {
        names.put(parameter.text().replace("?", ""), "params");
      }
    }
    settings().forEach(name -> names.put("settings." + name, "settings"));
    return names;
  }

  /** The elements at a path of the resource under these keys, with their types. */
  public Map<String, String> elements(List<String> resource, List<String> steps) {
    Guide guide = Mapping.guide(document, options);
    return at(resource)
        .get("profile")
        .flatMap(name -> guide.structure(name.text()))
        .map(profile -> RuleKeys.below(guide, profile, steps))
        .orElse(Map.of());
  }

  private Yaml.Entries at(List<String> keys) {
    Yaml.Entries here = document.root();
    for (String key : keys) {
      here = child(here, key);
    }
    return here;
  }

  private static List<String> keys(Yaml.Entries parent, String section) {
    return List.copyOf(child(parent, section).byKey().keySet());
  }

  private static Yaml.Entries child(Yaml.Entries parent, String key) {
    return parent.get(key).orElse(null) instanceof Yaml.Entries entries
        ? entries
        : Yaml.Entries.none(parent.at());
  }
}

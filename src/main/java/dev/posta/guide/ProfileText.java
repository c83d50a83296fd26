package dev.posta.guide;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A profile or extension as a guide's file states it.
 *
 * @param earlier the same profile in a guide that this one extends; it stands where this is silent
 */
record ProfileText(String url, Yaml text, Namespace namespace, @Nullable ProfileText earlier) {

  private record Rule(Yaml value, Namespace namespace) {}

  Definition definition(Catalog catalog) {
    text.allowing("id", "name", "base", "context", "elements");
    String id = Namespace.idOf(url);
    String name = get("name").map(Yaml::text).orElse(id);
    return new Definition(DefinitionKind.STRUCTURE, url, id, name, () -> compile(name, catalog));
  }

  private Optional<Yaml> get(String key) {
    return text.get(key).or(() -> earlier == null ? Optional.empty() : earlier.get(key));
  }

  private Structure base(Catalog catalog) {
    return text.get("base").isEmpty() && earlier != null
        ? earlier.base(catalog)
        : new ElementText(namespace, catalog)
            .structure(text.need("base").text(), text.need("base"));
  }

  private Node compile(String name, Catalog catalog) {
    Structure base = base(catalog);
    Node profile =
        DefinitionKind.STRUCTURE
            .newResource(url)
            .add("name", name)
            .add("fhirVersion", "4.0.1")
            .add("kind", base.definition().text("kind"))
            .add("abstract", "false")
            .add("type", base.type())
            .add("baseDefinition", base.url())
            .add("derivation", "constraint");
    Map<String, Node> elements = elements(base.type(), catalog);
    if (base.type().equals("Extension")) {
      for (Yaml place : get("context").orElseGet(() -> text.need("context")).items()) {
        profile.add("context", new Node().add("type", "element").add("expression", place.text()));
      }
      completeExtension("Extension", url, elements);
    }
    return profile.add("differential", new Node().set("element", List.copyOf(elements.values())));
  }

  private Map<String, Node> elements(String type, Catalog catalog) {
    Map<String, Node> elements = new LinkedHashMap<>();
    for (var entry : rules(type).entrySet()) {
      Node element = element(entry.getKey(), elements);
      entry
          .getValue()
          .forEach(
              (key, rule) ->
                  new ElementText(rule.namespace(), catalog).read(key, rule.value(), element));
    }
    return elements;
  }

  /** By element and key. They are merged unread, as an earlier one may name what is now gone. */
  private Map<String, Map<String, Rule>> rules(String type) {
    Map<String, Map<String, Rule>> elements =
        earlier == null ? new LinkedHashMap<>() : earlier.rules(type);
    for (var entry : text.entries("elements").entrySet()) {
      String path = entry.getKey();
      String id = path.equals(".") ? type : type + "." + path;
      if (!entry.getValue().isDrop()) {
        amend(elements.computeIfAbsent(id, absent -> new LinkedHashMap<>()), entry.getValue());
      } else if (!elements.keySet().removeIf(other -> isWithin(other, id))) {
        throw entry.getValue().fault("no extended guide has rules for " + path);
      }
    }
    return elements;
  }

  private void amend(Map<String, Rule> rules, Yaml changes) {
    ElementText.rules(changes)
        .forEach(
            (key, value) -> {
              boolean stated = rules.remove(key) != null;
              // A fixed code may well be the word drop.
              if (!value.isDrop() || key.startsWith("fixed") || key.startsWith("pattern")) {
                rules.put(key, new Rule(value, namespace));
              } else if (!stated) {
                throw value.fault("no extended guide has the rule " + key + " here");
              }
            });
  }

  /** An extension has a fixed URL, and either parts or a value. So has each of its parts. */
  private static void completeExtension(String id, String url, Map<String, Node> elements) {
    String prefix = id + ".extension:";
    List<String> parts =
        elements.keySet().stream()
            .filter(other -> other.startsWith(prefix) && other.indexOf('.', prefix.length()) < 0)
            .toList();
    element(id + ".url", elements).set("fixedUri", url);
    element(id + (parts.isEmpty() ? ".extension" : ".value[x]"), elements).set("max", "0");
    for (String part : parts) {
      if (!element(part, elements).has("type")) {
        completeExtension(part, part.substring(prefix.length()), elements);
      }
    }
  }

  private static Node element(String id, Map<String, Node> elements) {
    return elements.computeIfAbsent(id, absent -> new Node().add("id", id));
  }

  private static boolean isWithin(String id, String outer) {
    return id.equals(outer) || id.startsWith(outer + ".") || id.startsWith(outer + ":");
  }
}

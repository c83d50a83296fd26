package dev.posta.guide;

import ca.uhn.fhir.parser.DataFormatException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hl7.fhir.exceptions.FHIRException;

/** Reads the short form of an element's rules into an ElementDefinition. */
record ElementText(Namespace namespace, Catalog catalog) {
  private static final List<String> KEYS =
      List.of("card", "type", "binding", "slicing", "invariants", "maxLength");
  private static final Pattern CARDINALITY = Pattern.compile("(\\d{1,9})\\.\\.(\\d{1,9}|\\*)");
  private static final Pattern REFERENCE = Pattern.compile("Reference\\((.+)\\)");
  private static final Pattern BINDING =
      Pattern.compile("(required|extensible|preferred|example) +(\\S+)");
  private static final Pattern DISCRIMINATOR =
      Pattern.compile("(value|pattern|type|exists|profile) +(\\S+)");

  /** An element's rules by key. Text alone is a cardinality. */
  static Map<String, Yaml> rules(Yaml text) {
    return text.isText() ? Map.of("card", text) : text.entries();
  }

  Structure structure(String name, Yaml where) {
    return catalog
        .structure(namespace.resolve(DefinitionKind.STRUCTURE, name, where, catalog))
        .orElseThrow(() -> where.fault(name + " is not loaded; add its package with --package"));
  }

  void read(String key, Yaml value, Node element) {
    element.set(Snapshot.FILE, value.file());
    element.set(Snapshot.LINE, Long.toString(value.position().line()));
    switch (key) {
      case "card" -> cardinality(value, element);
      case "type" -> element.set("type", value.items().stream().map(this::type).toList());
      case "binding" -> element.set("binding", List.of(binding(value)));
      case "slicing" -> element.set("slicing", List.of(slicing(value)));
      case "invariants" -> element.set("constraint", invariants(value));
      case "maxLength" ->
          element.set(key, match(Pattern.compile("\\d{1,9}"), value, "a number").group());
      default -> fixed(key, value, element);
    }
  }

  private static void cardinality(Yaml text, Node element) {
    Matcher range = match(CARDINALITY, text, "a cardinality such as 0..1 or 1..*");
    element.set("min", range.group(1)).set("max", range.group(2));
    if (Element.min(element) > Element.max(element)) {
      throw text.fault("the minimum is above the maximum");
    }
  }

  private Node type(Yaml text) {
    Matcher reference = REFERENCE.matcher(text.text());
    if (reference.matches()) {
      Node type = new Node().add("code", "Reference");
      for (String target : reference.group(1).split("\\|", -1)) {
        type.add(
            "targetProfile",
            namespace.resolve(DefinitionKind.STRUCTURE, target.strip(), text, catalog));
      }
      return type;
    }
    Structure structure = structure(text.text(), text);
    Node type = new Node().add("code", structure.type());
    boolean plain = structure.url().equals(Catalog.CORE + structure.type());
    return plain ? type : type.add("profile", structure.url());
  }

  private Node binding(Yaml text) {
    Matcher binding = match(BINDING, text, "a strength and a value set, such as required Sexes");
    String url = namespace.resolve(DefinitionKind.VALUE_SET, binding.group(2), text, catalog);
    return new Node().add("strength", binding.group(1)).add("valueSet", url);
  }

  private static Node slicing(Yaml text) {
    Node slicing = new Node().add("rules", "open");
    for (Yaml item : text.items()) {
      switch (item.text()) {
        case "closed", "openAtEnd" -> slicing.set("rules", item.text());
        case "ordered" -> slicing.set("ordered", "true");
        default -> {
          Matcher by = match(DISCRIMINATOR, item, "a discriminator such as value system");
          slicing.add(
              "discriminator", new Node().add("type", by.group(1)).add("path", by.group(2)));
        }
      }
    }
    return slicing;
  }

  private static List<Node> invariants(Yaml text) {
    List<Node> constraints = new ArrayList<>();
    for (var entry : text.entries().entrySet()) {
      Yaml rule = entry.getValue().allowing("human", "expression", "severity");
      String severity =
          rule.get("severity")
              .map(it -> match(Pattern.compile("error|warning"), it, "error or warning").group())
              .orElse("error");
      constraints.add(
          new Node()
              .add("key", entry.getKey())
              .add("severity", severity)
              .add("human", rule.need("human").text())
              .add("expression", rule.need("expression").text()));
    }
    return constraints;
  }

  private static void fixed(String key, Yaml value, Node element) {
    if (!key.matches("(fixed|pattern)[A-Z]\\w+")) {
      throw value.unknown("key", key, KEYS);
    }
    List.copyOf(element.names()).stream()
        .filter(name -> name.startsWith("fixed") || name.startsWith("pattern"))
        .forEach(element::remove);
    element.add(key, value.toNode());
    try {
      FixedValue.of(element, key.startsWith("fixed") ? "fixed" : "pattern");
    } catch (FHIRException | IllegalArgumentException | DataFormatException e) {
      throw value.fault("this is not a value for " + key + "; check the type and its elements");
    }
  }

  private static Matcher match(Pattern pattern, Yaml text, String expected) {
    Matcher matcher = pattern.matcher(text.text());
    if (!matcher.matches()) {
      throw text.fault("expected " + expected);
    }
    return matcher;
  }
}

package dev.posta.guide;

import ca.uhn.fhir.context.FhirContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Type;

/** Where two definitions of a structure differ, each as {@code PATH ASPECT: OURS | THEIRS}. */
final class Comparison {
  private final List<String> differences = new ArrayList<>();

  private Comparison() {}

  static List<String> of(Structure ours, Structure theirs) {
    var comparison = new Comparison();
    comparison.note(ours.id(), "name", name(ours), name(theirs));
    comparison.note(ours.id(), "base", ours.base(), theirs.base());
    comparison.note(ours.id(), "context", places(ours), places(theirs));
    comparison.compare(ours.id(), ours.root(), theirs.root());
    return comparison.differences;
  }

  private void compare(String path, Element ours, Element theirs) {
    Map<String, String> expected = aspects(theirs);
    aspects(ours).forEach((aspect, value) -> note(path, aspect, value, expected.get(aspect)));
    // One snapshot may spell out a type that the other leaves folded.
    if (ours.listsChildren() || theirs.listsChildren()) {
      pair(path + ".", children(ours), children(theirs));
    }
    pair(path + ":", ours.slices(), theirs.slices());
  }

  private void pair(String prefix, List<Element> ours, List<Element> theirs) {
    var names = new TreeSet<String>();
    Stream.concat(ours.stream(), theirs.stream()).map(Comparison::label).forEach(names::add);
    for (String name : names) {
      var our = ours.stream().filter(each -> label(each).equals(name)).findAny();
      var their = theirs.stream().filter(each -> label(each).equals(name)).findAny();
      note(prefix + name, "exists", "" + our.isPresent(), "" + their.isPresent());
      if (our.isPresent() && their.isPresent()) {
        compare(prefix + name, our.get(), their.get());
      }
    }
  }

  private void note(String path, String aspect, String ours, String theirs) {
    if (!ours.equals(theirs)) {
      String line = "%s %s: %s | %s".formatted(path, aspect, ours, theirs);
      differences.add(line.replaceAll("https?://[^ ]+/(StructureDefinition|ValueSet)/", ""));
    }
  }

  private static Map<String, String> aspects(Element element) {
    Binding binding = element.binding();
    Map<String, String> aspects = new LinkedHashMap<>();
    aspects.put(
        "card", element.min() + ".." + (element.max() == Integer.MAX_VALUE ? "*" : element.max()));
    aspects.put("type", element.types().toString());
    aspects.put(
        "binding", binding == null ? "none" : binding.strength() + " " + binding.valueSet());
    aspects.put(element.isPattern() ? "pattern" : "fixed", text(element.fixed()));
    aspects.putIfAbsent("pattern", "none");
    aspects.putIfAbsent("fixed", "none");
    aspects.put("slicing", element.slices().isEmpty() ? "none" : text(element.slicing()));
    return aspects;
  }

  private static String text(Type value) {
    return value == null ? "none" : FhirContext.forR4Cached().newJsonParser().encodeToString(value);
  }

  private static String text(Slicing slicing) {
    List<String> by =
        slicing.discriminators().stream().map(each -> each.type() + " " + each.path()).toList();
    return by + " " + slicing.rules() + (slicing.ordered() ? " ordered" : "");
  }

  private static List<Element> children(Element element) {
    return element.children(element.types().size() == 1 ? element.types().get(0).code() : "");
  }

  private static String label(Element element) {
    return element.sliceName() == null ? element.name() : element.sliceName();
  }

  private static String name(Structure structure) {
    return structure.definition().text("name");
  }

  private static String places(Structure structure) {
    return String.join(
        ", ", structure.contexts().stream().map(ExtensionContext::expression).toList());
  }
}

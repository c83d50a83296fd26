package dev.posta.mapping.rule;

import dev.posta.guide.Binding;
import dev.posta.guide.Element;
import dev.posta.guide.Guide;
import dev.posta.guide.Slicing;
import dev.posta.guide.Structure;
import dev.posta.guide.TypeRef;
import dev.posta.mapping.file.Fault;
import dev.posta.problem.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Resolves the steps of a mapping's paths against a guide. */
final class Targets {
  private static final String EXTENSION = "extension";

  private final Guide guide;

  Targets(Guide guide) {
    this.guide = guide;
  }

  static Target root(Structure profile) {
    return new Target(
        profile.type(), profile.root(), profile.type(), profile.id(), null, List.of());
  }

  /** A child by its name, {@code valueString}, {@code name:slice}, or an extension's name. */
  Target child(Target parent, String step, Position at) {
    Map<String, Target> known = byStep(parent);
    Target found = known.get(step);
    if (found == null) {
      found =
          unslicedExtension(step)
              .filter(unused -> known.containsKey(EXTENSION))
              .orElseThrow(() -> unknown(parent, step, at, known));
    }
    if (found.element().max() == 0) {
      throw new Fault(at, "mapping-forbidden", "the profile forbids " + found.element().id());
    }
    if (found.type().equals("xhtml") || found.type().equals("Resource")) {
      String advice = found.type().equals("xhtml") ? "; give the text to the element above" : "";
      throw new Fault(
          at, "mapping-type", "a mapping cannot write " + found.element().id() + advice);
    }
    return found;
  }

  /** Every child and slice, a choice with its first type. */
  static List<Target> all(Target parent) {
    List<Target> all = new ArrayList<>();
    for (Element child : parent.children()) {
      if (!child.types().isEmpty()) {
        String type = child.types().get(0).code();
        all.add(target(parent, child, child, type, child.name()));
        if (!child.isChoice()) {
          child.slices().forEach(slice -> all.add(slice(parent, child, slice)));
        }
      }
    }
    return all;
  }

  static Map<String, Target> byStep(Target parent) {
    Map<String, Target> known = new LinkedHashMap<>();
    for (Element child : parent.children()) {
      List<String> types = child.types().stream().map(TypeRef::code).distinct().toList();
      if (child.isChoice()) {
        for (String type : types) {
          Target typed = typed(parent, child, type);
          known.put(typed.label(), typed);
          if (types.size() == 1) {
            known.put(child.name(), typed);
          }
        }
      } else {
        String type = types.isEmpty() ? "BackboneElement" : types.get(0);
        known.put(child.name(), target(parent, child, child, type, child.name()));
        child.slices().forEach(slice -> addSlice(known, parent, child, slice));
      }
    }
    // An element's own children win over an extension of the same name.
    for (Map.Entry<String, Target> entry : List.copyOf(known.entrySet())) {
      if (entry.getKey().startsWith(EXTENSION + ":")) {
        known.putIfAbsent(entry.getKey().substring(EXTENSION.length() + 1), entry.getValue());
      }
    }
    return known;
  }

  private static void addSlice(
      Map<String, Target> known, Target parent, Element sliced, Element slice) {
    Target target = slice(parent, sliced, slice);
    known.put(target.label(), target);
    if (target.isExtension() && !slice.types().isEmpty()) {
      for (String url : slice.types().get(0).profiles()) {
        known.putIfAbsent(sliced.name() + ":" + url.substring(url.lastIndexOf('/') + 1), target);
      }
    }
  }

  private static Target slice(Target parent, Element sliced, Element slice) {
    Element typed = slice.types().isEmpty() ? sliced : slice;
    String type = typed.types().isEmpty() ? "BackboneElement" : typed.types().get(0).code();
    return target(parent, sliced, slice, type, sliced.name() + ":" + slice.sliceName());
  }

  /** A choice with one of its types, as the profile's slice for that type if it has one. */
  private static Target typed(Target parent, Element choice, String type) {
    String label =
        choice.name() + type.substring(0, 1).toUpperCase(Locale.ROOT) + type.substring(1);
    Element element =
        choice.slices().stream()
            .filter(slice -> slice.types().stream().anyMatch(one -> one.code().equals(type)))
            .findFirst()
            .orElse(choice);
    return target(parent, choice, element, type, label);
  }

  private static Target target(
      Target parent, Element base, Element element, String type, String label) {
    String prefix = base.name() + ".";
    List<String> discriminators = new ArrayList<>();
    for (String path : parent.discriminators()) {
      if (path.startsWith(prefix)) {
        discriminators.add(path.substring(prefix.length()));
      }
    }
    Slicing slicing = base.slicing();
    if (element.sliceName() != null && slicing != null) {
      slicing.discriminators().forEach(one -> discriminators.add(one.path()));
    }
    Binding binding = element.binding();
    if (binding == null && base.name().equals("coding")) {
      binding = parent.binding();
    }
    return new Target(base.name(), element, type, label, binding, discriminators);
  }

  private Optional<Target> unslicedExtension(String step) {
    return guide
        .structure(step.replaceFirst("^" + EXTENSION + ":", ""))
        .filter(structure -> structure.type().equals("Extension"))
        .map(found -> new Target(EXTENSION, found.root(), "Extension", step, null, List.of()));
  }

  private static Fault unknown(Target parent, String step, Position at, Map<String, Target> known) {
    List<String> typed =
        known.values().stream().filter(one -> one.name().equals(step)).map(Target::label).toList();
    if (!typed.isEmpty()) {
      return new Fault(
          at, "mapping-type", step + " has several types; write one, such as " + typed.get(0));
    }
    String sliced = step.substring(0, step.indexOf(':') + 1);
    List<String> near =
        known.keySet().stream()
            .filter(name -> sliced.isEmpty() ? !name.contains(":") : name.startsWith(sliced))
            .toList();
    String kind = sliced.isEmpty() ? "element" : "slice";
    return Fault.unknown(at, kind, step, " in " + parent.label(), near);
  }
}

package dev.posta.delivery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hl7.fhir.r4.model.Address;
import org.hl7.fhir.r4.model.BackboneElement;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.CanonicalType;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.ContactPoint;
import org.hl7.fhir.r4.model.Extension;
import org.hl7.fhir.r4.model.HumanName;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;

/**
 * Merges two lists kind by kind: a record's phones take the place of the old phones, and leave the
 * e-mail alone.
 */
final class ListMerge {
  /**
   * The children that say what part an item of a backbone element plays, the most telling first.
   */
  private static final List<String> ROLES = List.of("type", "relationship", "use", "identifier");

  private ListMerge() {}

  static List<Base> of(List<Base> held, List<Base> said) {
    Map<String, List<Base>> kinds = new LinkedHashMap<>();
    said.forEach(item -> kinds.computeIfAbsent(kind(item), k -> new ArrayList<>()).add(item));

    // The old order stays, so that the same record changes nothing a second time.
    List<String> order = new ArrayList<>();
    Map<String, List<Base>> olds = new HashMap<>();
    for (Base old : held) {
      String kind = kind(said.stream().filter(item -> same(old, item)).findFirst().orElse(old));
      olds.computeIfAbsent(kind, k -> new ArrayList<>()).add(old);
      order.add(kind);
    }
    // A new kind goes before the one that follows it in the record: a RUN before a record number.
    List<String> saidOrder = said.stream().map(ListMerge::kind).toList();
    int place = order.size();
    for (int i = saidOrder.size() - 1; i >= 0; i--) {
      String kind = saidOrder.get(i);
      if (olds.containsKey(kind)) {
        place = order.indexOf(kind);
      } else {
        order.add(place, kind);
      }
    }

    Map<String, List<Base>> items = new HashMap<>(olds);
    kinds.forEach(
        (kind, news) -> items.put(kind, ofKind(olds.getOrDefault(kind, List.of()), news)));
    List<Base> result = new ArrayList<>();
    for (int i = 0; i < order.size(); i++) {
      List<Base> left = Objects.requireNonNull(items.get(order.get(i)));
      boolean last = order.lastIndexOf(order.get(i)) == i;
      List<Base> taken = left.subList(0, last ? left.size() : Math.min(1, left.size()));
      result.addAll(taken);
      taken.clear();
    }
    return result;
  }

  /** The held items, completed, and the older items of those kinds that they lack. */
  static List<Base> filled(List<Base> held, List<Base> older) {
    Map<String, List<Base>> olders = older.stream().collect(Collectors.groupingBy(ListMerge::kind));
    Map<String, List<Base>> helds = held.stream().collect(Collectors.groupingBy(ListMerge::kind));
    List<Base> completed = new ArrayList<>();
    for (Base item : held) {
      List<Base> same = olders.getOrDefault(kind(item), List.of());
      boolean alone = same.size() == 1 && helds.getOrDefault(kind(item), List.of()).size() == 1;
      completed.add(alone && isEdited(item) ? Gaps.under(item, same.get(0)) : item);
    }
    // The held kinds stand in the older record's order only to show where the others belong.
    List<Base> said = new ArrayList<>();
    for (String kind : older.stream().map(ListMerge::kind).distinct().toList()) {
      if (helds.containsKey(kind)) {
        completed.stream()
            .filter(item -> kind(item).equals(kind))
            .map(Merge::copy)
            .forEach(said::add);
      } else {
        olders.getOrDefault(kind, List.of()).stream()
            .filter(item -> completed.stream().noneMatch(one -> same(one, item)))
            .forEach(said::add);
      }
    }
    return of(completed, said);
  }

  private static List<Base> ofKind(List<Base> held, List<Base> said) {
    List<Base> free = new ArrayList<>(held);
    List<Base> result = new ArrayList<>();
    for (Base item : said) {
      boolean alone = held.size() == 1 && said.size() == 1 && isEdited(item);
      Optional<Base> partner = free.stream().filter(old -> alone || same(old, item)).findFirst();
      partner.ifPresent(old -> free.removeIf(other -> other == old));
      result.add(partner.map(old -> combined(old, item)).orElse(item));
    }
    return result;
  }

  private static Base combined(Base held, Base said) {
    if (said instanceof Identifier) {
      // The same number: its period and assigner still hold.
      for (Child child : Child.of(said)) {
        if (!child.get(said).isEmpty()) {
          child.set(held, child.get(said));
        }
      }
      return held;
    }
    return Merge.value(held, said);
  }

  /** Whether a different item of the same kind is the old one corrected, and not another. */
  private static boolean isEdited(Base item) {
    return item instanceof HumanName || item instanceof Address || item instanceof Extension;
  }

  private static boolean same(Base held, Base said) {
    if (said instanceof Identifier || said instanceof ContactPoint) {
      return text(held, "system").equals(text(said, "system"))
          && text(held, "value").equals(text(said, "value"));
    }
    // One guardian must not inherit another's phone, so only an item that adds nothing is the same.
    return !said.isPrimitive()
        && kind(held).equals(kind(said))
        && Merge.value(Merge.copy(held), Merge.copy(said)).equalsDeep(held);
  }

  private static String kind(Base item) {
    if (item instanceof Extension extension) {
      return String.valueOf(extension.getUrl());
    } else if (item instanceof Identifier id) {
      return id.hasSystem() ? id.getSystem() : text(id, "type");
    } else if (item instanceof ContactPoint) {
      return text(item, "system") + " " + text(item, "use");
    } else if (item instanceof HumanName name) {
      return name.hasUse() ? text(name, "use") : "official";
    } else if (item instanceof Address address) {
      return address.hasUse() ? text(address, "use") : "home";
    } else if (item instanceof CodeableConcept concept) {
      return concept.hasCoding() ? text(concept.getCodingFirstRep(), "system") : "";
    } else if (item instanceof Coding || item instanceof CanonicalType) {
      return text(item);
    } else if (item instanceof Patient.PatientLinkComponent link) {
      return text(link.getOther(), "reference") + text(link.getOther(), "identifier");
    } else if (item instanceof Reference result && "Observation".equals(result.getType())) {
      // A laboratory corrects one result of a report without sending the others again.
      return References.address(result);
    } else if (item instanceof BackboneElement) {
      return ROLES.stream()
          .map(role -> text(item, role))
          .filter(role -> !role.isEmpty())
          .findFirst()
          .orElse("");
    }
    return "";
  }

  private static String text(Base parent, String child) {
    return Child.values(parent, child).stream().findFirst().map(ListMerge::text).orElse("");
  }

  private static String text(Base value) {
    if (value instanceof CodeableConcept concept) {
      return concept.hasCoding() ? text(concept.getCodingFirstRep()) : text(concept, "text");
    } else if (value instanceof Coding) {
      return text(value, "system") + "|" + text(value, "code");
    } else if (value instanceof Identifier) {
      return text(value, "system") + "|" + text(value, "value");
    }
    return Objects.requireNonNullElse(value.primitiveValue(), "");
  }
}

package dev.posta.mapping.rule;

import dev.posta.mapping.expression.Value;
import dev.posta.mapping.result.Key;
import dev.posta.mapping.result.MappedResource;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Gives the resources of one record their keys. */
final class Keys {

  private final Map<MappedResource, Instance> instances;
  private final Set<Instance> done = new HashSet<>();

  Keys(Map<MappedResource, Instance> instances) {
    this.instances = instances;
  }

  void assign(Instance instance) {
    if (!done.add(instance)) {
      return;
    }
    Set<Key> keys = new LinkedHashSet<>();
    Set<Key> others = new LinkedHashSet<>();
    if (instance.rule.keyParts().isEmpty()) {
      instance.identifiers().forEach(identifier -> collect(identifier, keys, others));
    } else {
      List<Key> derived = derive(instance);
      derived.stream().limit(1).forEach(keys::add);
      others.addAll(derived);
    }
    others.removeAll(keys);
    instance.mapped.keys().addAll(keys);
    instance.mapped.otherSpellings().addAll(others);
  }

  private static void collect(Node identifier, Set<Key> keys, Set<Key> others) {
    Key key = new Key(identifier.text("system"), identifier.text("value"));
    if (key.system().isEmpty()) {
      return;
    }
    for (Node child : identifier.children()) {
      if (Key.holdsCheckDigit(child.text("url"))) {
        key = key.withCheckDigit(child.text("value"));
      }
    }
    keys.add(key);
    for (String system : withFirst(key.system(), identifier.keyUse().systems())) {
      for (String value : withFirst(key.value(), identifier.keyUse().values())) {
        others.add(new Key(system, value));
      }
    }
  }

  /** One key for each key of the parent, whose best key may have been another in an earlier run. */
  private List<Key> derive(Instance instance) {
    List<String> texts = List.of(instance.rule.profile().type());
    for (Value part : instance.keyParts()) {
      List<String> choices = choices(part);
      List<String> longer = new ArrayList<>();
      texts.forEach(
          text -> choices.forEach(one -> longer.add(text + "|" + one.length() + ":" + one)));
      texts = longer;
    }
    return texts.stream()
        .map(text -> UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString())
        .map(value -> new Key(Key.DERIVED, value))
        .toList();
  }

  private List<String> choices(Value part) {
    if (!(part instanceof Value.Made made)) {
      return List.of(String.join("~", part.items().stream().map(Value::text).toList()));
    }
    Instance parent = instances.get(made.resource());
    if (parent != null) {
      assign(parent);
    }
    return made.resource().keys().stream().map(key -> key.system() + "|" + key.value()).toList();
  }

  private static List<String> withFirst(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}

package dev.posta.mapping.file;

import dev.posta.problem.Position;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A YAML node with its position. Every scalar is text, so {@code 01} and {@code 1.10} survive. */
public sealed interface Yaml {

  Position at();

  default String text() {
    throw Fault.invalid(at(), "expected a single value here");
  }

  /** The items of a list. Anything else is a list of one. */
  default List<Yaml> list() {
    return List.of(this);
  }

  default Entries map() {
    throw Fault.invalid(at(), "expected lines of the form name: value here");
  }

  default List<String> texts() {
    return list().stream().map(Yaml::text).toList();
  }

  /** The text, which must be one of the choices. */
  default String oneOf(String... choices) {
    if (!List.of(choices).contains(text())) {
      throw Fault.unknown(at(), "value", text(), List.of(choices));
    }
    return text();
  }

  default boolean flag() {
    return oneOf("true", "false").equals("true");
  }

  /** A scalar. Its position is that of its first character, inside any quotes. */
  record Text(@Override String text, Position at) implements Yaml {}

  /** A sequence. */
  record Items(@Override List<Yaml> list, Position at) implements Yaml {}

  /** YAML's null, which removes what an extended mapping said. */
  record Nothing(Position at, boolean removes) implements Yaml {

    public Nothing(Position at) {
      this(at, false);
    }

    @Override
    public List<Yaml> list() {
      return List.of();
    }

    @Override
    public Entries map() {
      return Entries.none(at);
    }
  }

  /** One line of a map, with the position of its key. */
  record Entry(String key, Position at, Yaml value) {}

  /** A map, in the order of the file. */
  record Entries(Map<String, Entry> byKey, Position at) implements Yaml {

    public static Entries none(Position at) {
      return new Entries(Map.of(), at);
    }

    @Override
    public Entries map() {
      return this;
    }

    public Optional<Yaml> get(String key) {
      return Optional.ofNullable(byKey.get(key))
          .map(Entry::value)
          .filter(value -> !(value instanceof Nothing));
    }

    public Yaml require(String key) {
      return get(key).orElseThrow(() -> Fault.invalid(at, "a line " + key + ": is missing here"));
    }

    /** The entries of the map under a key, without those that were removed. */
    public List<Entry> section(String key) {
      return get(key).stream()
          .flatMap(value -> value.map().byKey.values().stream())
          .filter(entry -> !(entry.value() instanceof Nothing))
          .toList();
    }

    public List<Yaml> items(String key) {
      return get(key).map(Yaml::list).orElse(List.of());
    }

    public Entries only(Collection<String> keys) {
      Faults faults = new Faults();
      for (Entry entry : byKey.values()) {
        if (!keys.contains(entry.key())) {
          faults.add(Fault.unknown(entry.at(), "key", entry.key(), keys));
        }
      }
      faults.throwIfAny();
      return this;
    }

    public Entries without(String key) {
      Map<String, Entry> rest = new LinkedHashMap<>(byKey);
      rest.remove(key);
      return new Entries(rest, at);
    }

    /**
     * These entries with others laid over them. Maps merge key by key; anything else is replaced,
     * and so is a rule whose replacement names a block.
     */
    public Entries overlaidWith(Entries upper) {
      Map<String, Entry> merged = new LinkedHashMap<>(byKey);
      upper.byKey.forEach((key, entry) -> merged.merge(key, entry, Entries::overlay));
      return new Entries(merged, upper.at);
    }

    private static Entry overlay(Entry lower, Entry upper) {
      if (lower.value() instanceof Entries below
          && upper.value() instanceof Entries above
          && above.get("block").isEmpty()) {
        return new Entry(upper.key(), upper.at(), below.overlaidWith(above));
      }
      return upper.value() instanceof Nothing nothing
          ? new Entry(upper.key(), upper.at(), new Nothing(nothing.at(), true))
          : upper;
    }
  }
}

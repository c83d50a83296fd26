package dev.posta.pipeline;

import dev.posta.delivery.State;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** How many records ended in each state. */
public final class Totals {
  private final Map<State, Long> counts = new EnumMap<>(State.class);

  Totals() {}

  public long of(State state) {
    return counts.getOrDefault(state, 0L);
  }

  public long read() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  /** {@code read}, and then each state. */
  Map<String, Long> byLabel() {
    Map<String, Long> all = new LinkedHashMap<>(Map.of("read", read()));
    Arrays.stream(State.values()).forEach(state -> all.put(label(state), of(state)));
    return all;
  }

  void add(State state) {
    add(state, 1);
  }

  void add(State state, long records) {
    counts.merge(state, records, Long::sum);
  }

  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Such as {@code 6 records read: 5 delivered, 1 rejected}. */
  @Override
  public String toString() {
    String states =
        Arrays.stream(State.values())
            .filter(state -> of(state) > 0)
            .map(state -> of(state) + " " + label(state))
            .collect(Collectors.joining(", "));
    return read()
        + (read() == 1 ? " record read" : " records read")
        + (states.isEmpty() ? "" : ": " + states);
  }
}

package dev.posta.mapping;

import dev.posta.mapping.expression.Functions;
import dev.posta.mapping.file.Yaml;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import dev.posta.source.ReadSettings;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** A mapping's settings: the defaults, then the mapping's own values, then the user's. */
final class Settings {
  static final String DATA_ABSENT_REASON = "data-absent-reason";
  private static final String DIFFERENT_PERSON = "different-person";
  private static final String TEST_MESSAGES = "test-messages";
  private static final String REJECT = "reject";
  private static final String ACCEPT = "accept";

  /** Those that every mapping has, whatever libraries there are. */
  private static final Map<String, String> COMMON =
      Map.of(
          "facility",
          "",
          DATA_ABSENT_REASON,
          "",
          RecordTimes.AS_OF,
          "",
          DIFFERENT_PERSON,
          REJECT,
          TEST_MESSAGES,
          REJECT);

  /** They change how a run goes, and not what a record becomes. */
  private static final Set<String> OF_THE_RUN =
      Set.of(
          RecordTimes.AS_OF,
          "retries",
          "parallel-transactions",
          DIFFERENT_PERSON,
          TEST_MESSAGES,
          "audit",
          "audit-profile",
          "provenance",
          "provenance-profile",
          "validator",
          "cross-check");

  private final Map<String, Yaml.Text> values = new TreeMap<>();

  Settings(Yaml.Entries mapping, Functions functions, Map<String, String> given) {
    for (Map<String, String> defaults :
        List.of(ReadSettings.defaults(), functions.settings(), COMMON)) {
      defaults.forEach((name, value) -> values.put(name, new Yaml.Text(value, mapping.at())));
    }
    for (Yaml.Entry entry :
        mapping
            .get("settings")
            .map(Yaml::map)
            .orElse(Yaml.Entries.none(mapping.at()))
            .byKey()
            .values()) {
      String text = String.join(", ", entry.value().texts());
      values.put(entry.key(), new Yaml.Text(text, entry.value().at()));
    }
    Map<String, String> own = new TreeMap<>(given);
    if (mapping.get("messages").isPresent()) {
      // The others are for the mapping of messages, which refuses those that it does not know.
      own.keySet().retainAll(values.keySet());
    }
    own.forEach(this::override);
    Yaml.Text reason = values.getOrDefault(DATA_ABSENT_REASON, new Yaml.Text("", mapping.at()));
    if (!reason.text().isEmpty()) {
      reason.oneOf(
          "unknown", "asked-unknown", "temp-unknown", "not-asked", "asked-declined", "masked");
    }
    Objects.requireNonNull(values.get(DIFFERENT_PERSON)).oneOf(REJECT, ACCEPT);
    Objects.requireNonNull(values.get(TEST_MESSAGES)).oneOf(REJECT, ACCEPT, "warn");
  }

  boolean acceptsDifferentPerson() {
    return ACCEPT.equals(texts().get(DIFFERENT_PERSON));
  }

  /** Those that count towards the mapping's version. */
  Map<String, String> versioned() {
    Map<String, String> versioned = new TreeMap<>(texts());
    versioned.keySet().removeAll(OF_THE_RUN);
    return versioned;
  }

  Map<String, Yaml.Text> withPositions() {
    return values;
  }

  Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    values.forEach((name, value) -> texts.put(name, value.text()));
    return Collections.unmodifiableMap(texts);
  }

  private void override(String name, String value) {
    Yaml.Text before = values.get(name);
    if (before == null) {
      String hint = Suggestion.didYouMean(name, values.keySet());
      throw new Refusal(
          "setting-unknown",
          "this mapping has no setting "
              + name
              + (hint.isEmpty() ? "; it has " + String.join(", ", values.keySet()) : hint));
    }
    // A setting that names a field can be given without the $, which a shell would expand.
    boolean field = before.text().startsWith("$") && !value.isEmpty() && !value.startsWith("$");
    values.put(name, new Yaml.Text(field ? "$" + value : value, Position.of("--set " + name)));
  }
}

package dev.posta.authoring.workbench;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What could stand at the cursor.
 *
 * @param typed the text just before the cursor, which a choice replaces
 */
public record Completion(String typed, List<Choice> choices) {
  static final Completion NONE = new Completion("", List.of());

  /** A word, with its type, its meaning or its value in the sample. */
  public record Choice(String text, String note) {}

  static Completion of(String typed, Map<String, String> notes) {
    return new Completion(
        typed,
        notes.entrySet().stream()
            .filter(one -> one.getKey().regionMatches(true, 0, typed, 0, typed.length()))
            .map(one -> new Choice(one.getKey(), one.getValue()))
            .toList());
  }

  static Completion of(String typed, Collection<String> words) {
    Map<String, String> notes = new TreeMap<>();
    words.forEach(word -> notes.put(word, ""));
    return of(typed, notes);
  }
}

package dev.posta.routing.feed;

import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Takes the options of an endpoint out of Camel's map, and refuses any that is left. */
public final class RouteOptions {
  private final Map<String, Object> left;
  private final String code;
  private final Set<String> known = new TreeSet<>();

  public RouteOptions(Map<String, Object> parameters) {
    this(parameters, "feed-option");
  }

  /** {@code code} is that of its refusals. */
  public RouteOptions(Map<String, Object> parameters, String code) {
    this.left = parameters;
    this.code = code;
  }

  public Optional<String> text(String name) {
    known.add(name);
    return Optional.ofNullable(left.remove(name)).map(Object::toString);
  }

  public int number(String name, int otherwise) {
    String text = text(name).orElse(Integer.toString(otherwise));
    if (!text.matches("\\d{1,9}")) {
      throw new Refusal(code, name + " cannot be '" + text + "'; use a whole number");
    }
    return Integer.parseInt(text);
  }

  /** The options whose names start so, without that start. */
  public Map<String, String> under(String prefix) {
    Map<String, String> found = new TreeMap<>();
    for (String name : List.copyOf(left.keySet())) {
      if (name.startsWith(prefix)) {
        found.put(name.substring(prefix.length()), text(name).orElse(""));
      }
    }
    return found;
  }

  public void requireAllTaken() {
    if (!left.isEmpty()) {
      String name = left.keySet().iterator().next();
      throw new Refusal(
          code, "there is no option '" + name + "'" + Suggestion.didYouMean(name, known));
    }
  }
}

package dev.posta.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.mapping.result.Key;
import java.net.URLEncoder;
import java.util.List;
import java.util.stream.Collectors;

/** Keys as FHIR's search writes them. Whatever a value holds stays part of that value. */
final class Tokens {
  private Tokens() {}

  /** The value of a search parameter, not yet encoded for a URL. */
  static String of(Key key) {
    return escaped(key.system()) + "|" + escaped(key.value());
  }

  /** The query of a conditional write or reference. */
  static String query(Key key) {
    return query(List.of(key));
  }

  /** The query for a resource that has any of the keys. */
  static String query(List<Key> keys) {
    return keys.stream().map(Tokens::inUrl).collect(Collectors.joining(",", "identifier=", ""));
  }

  private static String inUrl(Key key) {
    String system = encoded(escaped(key.system())).replace("%3A", ":").replace("%2F", "/");
    return system + "|" + encoded(escaped(key.value()));
  }

  static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace(",", "\\,").replace("|", "\\|").replace("$", "\\$");
  }
}

package dev.posta.mapping.file;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one file says under {@code guides}: the lines that differ under another guide. */
final class Variants {
  static final String KEY = "guides";
  private static final List<String> KEYS =
      List.of("settings", "columns", "one-of", "tables", "blocks", "let", "check", "resources");

  private Variants() {}

  /** The guides that the file's variants name. */
  static Stream<Yaml.Text> named(Yaml.Entries file) {
    return file.section(KEY).stream()
        .flatMap(entry -> names(entry).stream().map(name -> new Yaml.Text(name, entry.at())));
  }

  /** The file, then its variants for a guide and for those it extends, the most basic first. */
  static List<Yaml.Entries> layers(Yaml.Entries file, List<String> lineage) {
    List<Yaml.Entries> layers = new ArrayList<>(List.of(file.without(KEY)));
    List<Yaml.Entry> left = new ArrayList<>(file.section(KEY));
    left.forEach(variant -> variant.value().map().only(KEYS));
    for (int i = lineage.size() - 1; i >= 0; i--) {
      for (Yaml.Entry variant : List.copyOf(left)) {
        if (names(variant).contains(lineage.get(i))) {
          left.remove(variant);
          layers.add(new Yaml.Entries(variant.value().map().byKey(), file.at()));
        }
      }
    }
    return layers;
  }

  private static List<String> names(Yaml.Entry variant) {
    return List.of(variant.key().split("\\s*,\\s*", -1));
  }
}

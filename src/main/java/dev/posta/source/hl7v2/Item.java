package dev.posta.source.hl7v2;

import dev.posta.source.text.CleanText;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One repeat of a field, a component or a subcomponent. */
public final class Item {
  private static final String NULL = "\"\"";
  private static final int LEAF = 2;
  private static final Pattern PROSE = Pattern.compile("[^&]*[^& ] & [^& ][^&]*");

  private final String raw;
  private final Delimiters delimiters;
  private final int depth;
  private final boolean leaf;
  private @Nullable List<Item> parts;
  private @Nullable String text;

  private Item(String raw, Delimiters delimiters, int depth) {
    this.raw = raw;
    this.delimiters = delimiters;
    this.depth = depth;
    this.leaf = isLeaf(raw, delimiters, depth);
  }

  static Item repeat(String raw, Delimiters delimiters) {
    return new Item(raw, delimiters, 0);
  }

  /** Text in which no character has a meaning, as in MSH-1 and MSH-2. */
  static Item literal(String text) {
    return new Item(text, Delimiters.NONE, LEAF);
  }

  /** Unescaped, trimmed and in NFC. A composite gives its first leaf; HL7's null gives "". */
  public String text() {
    String known = text;
    if (known == null) {
      if (!leaf && !isProse()) {
        known = parts().get(0).text();
      } else {
        known = raw.isEmpty() || isNull() ? "" : CleanText.of(Escapes.undo(raw, delimiters));
      }
      text = known;
    }
    return known;
  }

  /** Counts from 1, and is null past the end. A leaf is its own first part. */
  public @Nullable Item part(int n) {
    if (n < 1) {
      return null;
    }
    if (leaf) {
      return n == 1 || isNull() ? this : null;
    }
    return n <= parts().size() ? parts().get(n - 1) : null;
  }

  public int partCount() {
    return leaf ? 1 : parts().size();
  }

  /** Whether this is HL7's null, two double quotes, which asks to delete the value. */
  public boolean isNull() {
    return raw.contains(NULL) && raw.strip().equals(NULL);
  }

  /** Whether no part has any text. That holds for a null too, so ask {@link #isNull} first. */
  public boolean isEmpty() {
    return leaf ? text().isEmpty() : parts().stream().allMatch(Item::isEmpty);
  }

  /** Senders forget to escape the ampersand in Prat &amp; Condell. No separator has such spaces. */
  public boolean isProse() {
    return delimiters.subcomponent() == '&'
        && raw.contains(" & ")
        && raw.indexOf(delimiters.component()) < 0
        && PROSE.matcher(raw).matches();
  }

  private static boolean isLeaf(String raw, Delimiters delimiters, int depth) {
    return depth == LEAF
        || (raw.indexOf(delimiters.component()) < 0 && raw.indexOf(delimiters.subcomponent()) < 0);
  }

  private List<Item> parts() {
    List<Item> known = parts;
    if (known == null) {
      int separator = depth == 0 ? delimiters.component() : delimiters.subcomponent();
      known =
          Delimiters.split(raw, separator).stream()
              .map(part -> new Item(part, delimiters, depth + 1))
              .toList();
      parts = known;
    }
    return known;
  }
}

package dev.posta.source.hl7v2;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** One line of a message. Fields are numbered as in the standard, where MSH-1 is the separator. */
public final class Segment {
  private final List<String> fields;
  private final Delimiters delimiters;
  private final boolean header;

  /** A mapping asks for the same fields again and again. Threads that race only repeat the work. */
  private final AtomicReferenceArray<@Nullable List<Item>> parsed;

  Segment(String line, Delimiters delimiters) {
    this.fields = Delimiters.split(line, delimiters.field());
    this.delimiters = delimiters;
    this.header = fields.get(0).equals("MSH");
    if (header) {
      fields.add(1, Character.toString(delimiters.field()));
    }
    this.parsed = new AtomicReferenceArray<>(fields.size());
  }

  public String name() {
    return fields.get(0);
  }

  /** The number of the last field that is there, empty or not. */
  public int fieldCount() {
    return fields.size() - 1;
  }

  /** The field's repeats: none if the segment ends before it, one empty item if it is empty. */
  public List<Item> field(int n) {
    if (n < 1 || n > fieldCount()) {
      return List.of();
    }
    List<Item> repeats = parsed.get(n);
    if (repeats == null) {
      repeats = parse(n);
      parsed.lazySet(n, repeats);
    }
    return repeats;
  }

  private List<Item> parse(int n) {
    String raw = fields.get(n);
    if (header && n <= 2) {
      return List.of(Item.literal(raw));
    }
    if (raw.indexOf(delimiters.repeat()) < 0) {
      return List.of(Item.repeat(raw, delimiters));
    }
    return Delimiters.split(raw, delimiters.repeat()).stream()
        .map(repeat -> Item.repeat(repeat, delimiters))
        .toList();
  }

  /** The field as it was sent, with its delimiters and escapes. */
  public String raw(int n) {
    return n <= fieldCount() ? fields.get(n) : "";
  }

  void replace(int n, String repaired) {
    fields.set(n, repaired);
    parsed.set(n, null);
  }
}

package dev.posta.mapping.expression;

import static java.util.stream.Collectors.joining;

import dev.posta.mapping.expression.Value.Hl7Field;
import dev.posta.mapping.expression.Value.Hl7Segment;
import dev.posta.source.hl7v2.Item;
import java.util.List;
import java.util.stream.IntStream;

/** The whole text of a field, where a selector alone gives only its first part. */
final class Hl7Text {
  private static final String SEPARATORS = "^&";

  private Hl7Text() {}

  /**
   * A line for each repeat or item, the empty ones too: they are a report's blank lines.
   *
   * @param field which field to read of a segment
   */
  static Value of(Value value, int field) {
    return value instanceof Value.Blank ? value : Value.of(lines(value, field).strip());
  }

  private static String lines(Value value, int field) {
    if (value instanceof Value.Many many) {
      return many.items().stream().map(item -> lines(item, field)).collect(joining("\n"));
    } else if (value instanceof Hl7Segment segment) {
      return lines(segment.segment().field(field));
    }
    return value instanceof Hl7Field whole ? lines(whole.repeats()) : value.text();
  }

  private static String lines(List<Item> repeats) {
    return repeats.stream().map(repeat -> text(repeat, 0)).collect(joining("\n"));
  }

  private static String text(Item item, int depth) {
    if (depth == SEPARATORS.length() || item.isProse()) {
      return item.text();
    }
    return IntStream.rangeClosed(1, item.partCount())
        .mapToObj(item::part)
        .map(part -> part == null ? "" : text(part, depth + 1))
        .collect(joining(SEPARATORS.substring(depth, depth + 1)));
  }
}

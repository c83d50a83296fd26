package dev.posta.mapping.expression;

import dev.posta.mapping.expression.Value.Blank;
import dev.posta.mapping.expression.Value.Hl7Segment;
import dev.posta.mapping.file.Fault;
import dev.posta.problem.Position;
import dev.posta.source.hl7v2.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Finds the segments that stand near another, since HL7v2 groups them by order alone. No search
 * passes a PID, beyond which lies another patient's data.
 *
 * @param wanted the name of the segments to find
 * @param stops the names of those that end the search
 */
record Hl7Neighbours(String wanted, List<String> stops) {
  private static final String PATIENT = "PID";

  /** The segments after each one, up to a stop or the next of its own name. */
  static Expression following(Expression from, List<String> names, Position at) {
    Hl7Neighbours search = of(from, names, at);
    return search.expression(from, at, search::after);
  }

  /** The nearest segment before each one, unless a stop is nearer. */
  static Expression preceding(Expression from, List<String> names, Position at) {
    Hl7Neighbours search = of(from, names, at);
    return search.expression(from, at, search::before);
  }

  private static Hl7Neighbours of(Expression from, List<String> names, Position at) {
    boolean segments = from.shape() instanceof Shape.Hl7Segments || from.shape() == Shape.Plain.ANY;
    if (!segments || !names.stream().allMatch(Hl7Selectors::isSegmentName)) {
      throw new Fault(
          at,
          "mapping-type",
          "following and preceding take segments: $OBR | following('NTE', 'OBX')");
    }
    return new Hl7Neighbours(names.get(0), names.subList(1, names.size()));
  }

  private Expression expression(
      Expression from, Position at, BiFunction<List<Segment>, Integer, List<Value>> search) {
    return new Expression(
        e -> {
          List<Value> found = new ArrayList<>();
          for (Value item : from.evaluate(e).items()) {
            if (item instanceof Hl7Segment segment) {
              found.addAll(search.apply(e.segments(), segment.index()));
            }
          }
          return found.isEmpty() ? Blank.ABSENT : Value.of(found);
        },
        Origin.of(new Field(wanted, -1, at)),
        new Shape.Hl7Segments(wanted, List.of()));
  }

  private List<Value> after(List<Segment> segments, int start) {
    String own = segments.get(start).name();
    int end = start + 1;
    while (end < segments.size()
        && !isStop(segments.get(end))
        && !segments.get(end).name().equals(own)) {
      end++;
    }
    List<Value> found = new ArrayList<>();
    for (int i = start + 1; i < end; i++) {
      if (segments.get(i).name().equals(wanted)) {
        found.add(new Hl7Segment(segments.get(i), i, end));
      }
    }
    return found;
  }

  private List<Value> before(List<Segment> segments, int start) {
    for (int i = start - 1; i >= 0; i--) {
      Segment segment = segments.get(i);
      if (segment.name().equals(wanted)) {
        return List.of(new Hl7Segment(segment, i, segments.size()));
      } else if (isStop(segment)) {
        break;
      }
    }
    return List.of();
  }

  private boolean isStop(Segment segment) {
    return segment.name().equals(PATIENT) || stops.contains(segment.name());
  }
}

package dev.posta.console.records;

import dev.posta.console.records.MarkedRecord.Piece;
import dev.posta.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Finds in the text of an HL7v2 message the fields that errors name, such as {@code PID-5.1}. */
final class MessageMarks {
  private static final Pattern ADDRESS =
      Pattern.compile("\\b([A-Z][A-Z0-9]{2})(?:\\[[^]]*])?-(\\d{1,3})");
  private static final Pattern HEADER = Pattern.compile("MSH(\\p{Punct})");

  /**
   * Where a field stands in the text. One that its segment lacks is empty, at the segment's end.
   */
  private record Span(int start, int end) {}

  private MessageMarks() {}

  static List<Piece> pieces(String text, List<Problem> errors) {
    Matcher header = HEADER.matcher(text);
    Set<Span> spans = new TreeSet<>(Comparator.comparingInt(Span::start));
    if (header.find()) {
      errors.forEach(error -> spans.addAll(spans(text, header.group(1), error)));
    }
    List<Piece> pieces = new ArrayList<>();
    int done = 0;
    for (Span span : spans) {
      if (span.start >= done) {
        pieces.add(new Piece(text.substring(done, span.start), false));
        pieces.add(new Piece(text.substring(span.start, span.end), true));
        done = span.end;
      }
    }
    pieces.add(new Piece(text.substring(done), false));
    return pieces;
  }

  private static List<Span> spans(String text, String separator, Problem error) {
    List<Span> all = new ArrayList<>();
    Matcher address = ADDRESS.matcher(Objects.requireNonNullElse(error.field(), ""));
    while (address.find()) {
      List<Span> found =
          find(text, separator, address.group(1), Integer.parseInt(address.group(2)));
      // Of ten OBX segments, the guilty ones are those that hold the value complained of.
      String value = Objects.requireNonNullElse(error.detail(), "");
      List<Span> holding =
          found.stream()
              .filter(span -> text.substring(span.start, span.end).contains(value))
              .toList();
      all.addAll(holding.isEmpty() ? found : holding);
    }
    return all;
  }

  private static List<Span> find(String text, String separator, String segment, int field) {
    // MSH-1 is the separator itself.
    int place = segment.equals("MSH") ? field - 1 : field;
    return Pattern.compile("(?md)^" + segment + ".*")
        .matcher(text)
        .results()
        .map(line -> field(line, separator, place))
        .toList();
  }

  private static Span field(MatchResult line, String separator, int place) {
    String text = line.group();
    int before = StringUtils.ordinalIndexOf(text, separator, place);
    if (before < 0) {
      return new Span(line.end(), line.end());
    }
    int after = text.indexOf(separator, before + 1);
    return new Span(line.start() + before + 1, after < 0 ? line.end() : line.start() + after);
  }
}

package dev.posta.authoring.workbench;

import dev.posta.guide.Guide;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.Vocabulary;
import dev.posta.mapping.expression.Functions;
import dev.posta.mapping.file.Edit;
import dev.posta.mapping.file.MappingDocument;
import dev.posta.mapping.rule.RuleKeys;
import dev.posta.problem.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Completes FHIR paths, fields, functions and the names of a mapping's own things. */
public final class Completer {
  private static final int LONGEST_LINE = 5000;
  private static final Pattern TABLE = Pattern.compile("lookup\\('([^']*)$");
  private static final Pattern FUNCTION = Pattern.compile("\\|\\s*(\\w*)$");
  private static final Pattern SELECTOR = Pattern.compile("\\$([\\p{L}\\p{N}_.-]*)$");
  private static final Pattern LABEL = Pattern.compile(" *\\([^)]*\\)");

  private final Edit edit;
  private final Mapping.Options options;
  private final List<String> lines;

  public Completer(Edit edit, Mapping.Options options) {
    this.edit = edit;
    this.options = options;
    this.lines = List.of(edit.text().split("\\r\\n?|\\n", -1));
  }

  /**
   * Nothing, if the rest of the mapping is too faulty to tell. Lines and columns count from 1.
   *
   * @param sample gives the fields of HL7v2
   */
  public Completion at(int line, int column, String sample) {
    if (line < 1
        || line > lines.size()
        || column < 1
        || column > lines.get(line - 1).length() + 1) {
      throw new Refusal("no-such-place", "the line or the column is not in the text");
    }
    List<String> before = new ArrayList<>(lines.subList(0, line - 1));
    before.add(lines.get(line - 1).substring(0, column - 1));
    if (column > LONGEST_LINE) {
      return Completion.NONE;
    }
    Cursor cursor = Cursor.after(before);
    try {
      return inExpression(cursor, line, sample)
          .orElseGet(() -> cursor.key() == null ? key(cursor, line) : value(cursor, line));
    } catch (Refusal shownByCheck) {
      return Completion.NONE;
    }
  }

  private Optional<Completion> inExpression(Cursor cursor, int line, String sample) {
    return ending(TABLE, cursor)
        .map(typed -> Completion.of(typed, vocabulary(line).tables()))
        .or(
            () ->
                ending(FUNCTION, cursor)
                    .map(typed -> Completion.of(typed, new Functions().descriptions())))
        .or(
            () ->
                ending(SELECTOR, cursor)
                    .map(typed -> Completion.of(typed, selectors(cursor, line, sample))));
  }

  private Map<String, String> selectors(Cursor cursor, int line, String sample) {
    Map<String, String> names = new LinkedHashMap<>();
    SampleFields.ofFirstMessage(sample).forEach(one -> names.putIfAbsent(one.name(), one.value()));
    names.putAll(vocabulary(line).selectors(cursor.parents()));
    return names;
  }

  private Completion value(Cursor cursor, int line) {
    return Completion.of(
        cursor.typed(),
        switch (String.valueOf(cursor.key())) {
          case "profile" -> vocabulary(line).profiles();
          case "block" -> vocabulary(line).blocks();
          case "guide" -> Guide.shipped();
          case "extends" -> Mapping.shipped();
          default -> List.<String>of();
        });
  }

  private Completion key(Cursor cursor, int line) {
    List<String> parents = cursor.parents();
    int depth = 0;
    while (depth + 1 < parents.size() && parents.get(depth).equals("resources")) {
      depth += 2;
    }
    if (depth == parents.size()) {
      return Completion.of(
          cursor.typed(), depth == 0 ? MappingDocument.KEYS : RuleKeys.ofResource());
    }
    if (depth == 0 || !parents.get(depth).equals("set")) {
      return Completion.NONE;
    }
    List<String> steps = new ArrayList<>();
    Stream.concat(parents.stream().skip(depth + 1L), Stream.of(cursor.typed()))
        .map(path -> LABEL.matcher(path).replaceAll("").replaceFirst("^\\.", ""))
        .forEach(path -> steps.addAll(List.of(path.split("\\.", -1))));
    String typed = steps.remove(steps.size() - 1);
    Map<String, String> keys =
        new LinkedHashMap<>(vocabulary(line).elements(parents.subList(0, depth), steps));
    if (!steps.isEmpty() && typed.equals(cursor.typed())) {
      RuleKeys.directives().forEach(directive -> keys.putIfAbsent(directive, ""));
    }
    return cursor.typed().endsWith(typed) ? Completion.of(typed, keys) : Completion.NONE;
  }

  /** Without the line that is being typed, unless the lines below it cannot stand alone. */
  private Vocabulary vocabulary(int line) {
    List<String> others = new ArrayList<>(lines);
    others.set(line - 1, "");
    var without = new Edit(edit.folder(), edit.name(), String.join("\n", others));
    try {
      return new Vocabulary(edit.name(), options.with(without));
    } catch (Refusal needsTheLine) {
      return new Vocabulary(edit.name(), options.with(edit));
    }
  }

  private static Optional<String> ending(Pattern pattern, Cursor cursor) {
    return pattern.matcher(cursor.typed()).results().findFirst().map(match -> match.group(1));
  }
}

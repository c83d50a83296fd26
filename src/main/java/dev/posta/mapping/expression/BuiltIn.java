package dev.posta.mapping.expression;

import dev.posta.mapping.expression.Value.Blank;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The functions that a library could not define, because they see blanks, lists or the mapping. */
enum BuiltIn {
  DEFAULT("default", 1, Integer.MAX_VALUE),
  THEN("then", 1, 2),
  JOIN("join", 1, Integer.MAX_VALUE),
  ALSO("also", 1, Integer.MAX_VALUE),
  FIRST("first", 0, 0),
  LAST("last", 0, 0),
  COUNT("count", 0, 0),
  DISTINCT("distinct", 0, 0),
  IS_ABSENT("isAbsent", 0, 0),
  IS_EMPTY("isEmpty", 0, 0),
  IS_DELETED("isDeleted", 0, 0),
  FOLLOWING("following", 1, Integer.MAX_VALUE),
  PRECEDING("preceding", 1, Integer.MAX_VALUE),
  FULL_TEXT("fullText", 0, 1),
  WHERE("where", 1, 1),
  SELECT("select", 1, 1),
  LOOKUP("lookup", 1, 1),
  FOLLOWED_BY("followedBy", 1, Integer.MAX_VALUE);

  final String function;
  final int fewestArguments;
  final int mostArguments;

  BuiltIn(String function, int fewestArguments, int mostArguments) {
    this.function = function;
    this.fewestArguments = fewestArguments;
    this.mostArguments = mostArguments;
  }

  static Optional<BuiltIn> named(String function) {
    return Stream.of(values()).filter(one -> one.function.equals(function)).findFirst();
  }

  /** The first that has a value. A deletion is one: it must not bring a default back. */
  static Value firstFilled(List<Expression> choices, Evaluation evaluation) {
    Blank blank = Blank.ABSENT;
    for (Expression choice : choices) {
      Value value = choice.evaluate(evaluation);
      if (!(value instanceof Blank none) || none == Blank.DELETED) {
        return value;
      }
      blank = blank.or(none);
    }
    return blank;
  }

  /** The values of several expressions as one list. */
  static Value all(List<Expression> parts, Evaluation evaluation) {
    List<Value> values = new ArrayList<>();
    for (Expression part : parts) {
      Value value = part.evaluate(evaluation);
      values.addAll(value instanceof Blank ? List.of(value) : value.items());
    }
    return Value.of(values);
  }

  static Value join(Value parts, String separator) {
    List<String> texts =
        parts.items().stream().map(Value::text).filter(text -> !text.isEmpty()).toList();
    return parts instanceof Blank ? parts : Value.of(String.join(separator, texts));
  }

  static Value distinct(Value list) {
    Set<String> seen = new HashSet<>();
    return list instanceof Blank
        ? list
        : Value.of(list.items().stream().filter(item -> seen.add(item.text())).toList());
  }

  /** The item at an index; -1 is the last. */
  static Value item(Value list, int index) {
    List<Value> items = list.items();
    return items.isEmpty() ? list : items.get(Math.floorMod(index, items.size()));
  }
}

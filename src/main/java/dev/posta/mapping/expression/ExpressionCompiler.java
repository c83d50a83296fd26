package dev.posta.mapping.expression;

import dev.posta.mapping.expression.Value.Blank;
import dev.posta.mapping.file.CodeTables;
import dev.posta.mapping.file.Fault;
import dev.posta.mapping.file.Faults;
import dev.posta.mapping.file.Yaml;
import dev.posta.problem.Position;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compiles the expressions of one mapping, and numbers the slots that their variables need. */
public final class ExpressionCompiler {
  private static final String CURRENT = ".";
  private static final String CURRENT_ROW = "(row)";
  private static final String SETTINGS = "settings";
  private static final String ROWS = "rows";

  private final List<String> columns;
  private final Map<String, Yaml.Text> settings;
  private final PipeCompiler pipes;
  private final List<String> settingsInUse = new ArrayList<>();
  private final List<Field> named = new ArrayList<>();
  private final Set<Position> singledOut = new HashSet<>();
  private @Nullable Faults findings;
  private int slots;

  /** With no columns, the source is HL7v2. */
  public ExpressionCompiler(
      List<String> columns,
      Map<String, Yaml.Text> settings,
      Functions functions,
      CodeTables tables) {
    this.columns = columns;
    this.settings = settings;
    this.pipes = new PipeCompiler(this, functions, tables);
  }

  /** Whether values of this shape can be written into an element or given to a function. */
  public static boolean isText(Shape shape) {
    return shape != Shape.Plain.RESOURCE
        && shape != Shape.Plain.ROWS
        && !(shape instanceof Shape.Hl7Segments);
  }

  /** Stands in for a parameter that was left out. It counts as a field with nothing in it. */
  public static Expression nothing(Position at) {
    return new Expression(
        e -> Blank.ABSENT, new Origin(at, Origin.Kind.RECORD, List.of()), Shape.Plain.ANY);
  }

  /**
   * From now on a faulty expression is noted and stands for nothing, so that it hides no later
   * fault. What is then compiled serves only to find faults, and must not run.
   */
  public void inspect(Faults findings) {
    this.findings = findings;
  }

  /** Whether a comparison names this value, and so may steer it away from an element. */
  public boolean singlesOut(Outcome outcome) {
    return singledOut.contains(outcome.at());
  }

  public boolean isColumn(String name) {
    return columns.contains(name);
  }

  public int slots() {
    return slots;
  }

  /** Every column, HL7v2 field and component that an expression names. */
  public List<Field> named() {
    return named;
  }

  public List<Survey> surveys() {
    return pipes.surveys();
  }

  /**
   * An expression if the text starts with {@code $}, else a literal. {@code $$} is a dollar sign.
   */
  public Expression value(Yaml yaml, Scope scope) {
    String text = yaml.text();
    if (text.startsWith("$") && !text.startsWith("$$")) {
      return condition(yaml, scope);
    }
    if (text.matches("(?s)(not\\s+|\\()+\\$[A-Za-z.].*")) {
      throw Fault.invalid(yaml.at(), "this would be literal text; put $( ) around the condition");
    }
    String literal = text.startsWith("$$") ? text.substring(1) : text;
    return Expression.constant(literal, Origin.literal(yaml.at()));
  }

  /** An expression, whatever it starts with. */
  public Expression condition(Yaml yaml, Scope scope) {
    return tolerating(
        yaml.at(), () -> compile(Parser.parse(yaml.text(), yaml.at(), columns.isEmpty()), scope));
  }

  private Expression tolerating(Position at, Supplier<Expression> step) {
    return findings == null ? step.get() : findings.attempt(step).orElseGet(() -> nothing(at));
  }

  /** The same values, worked out once for each record or item. */
  public Expression remember(Expression expression) {
    if (expression.shape() instanceof Shape.Constant) {
      return expression;
    }
    int slot = slots++;
    return new Expression(
        e -> e.remembered(slot, expression),
        expression.origin(),
        expression.shape(),
        expression.outcomes());
  }

  public Loop loop(Expression list, Scope scope) {
    // A survey runs outside the loop. It finds the slot unbound, and so sees the whole list.
    int slot = slots++;
    Expression item =
        new Expression(e -> e.remembered(slot, list), list.origin(), list.pickedShape());
    Scope inside = scope.with(CURRENT, item);
    if (list.shape() == Shape.Plain.ROWS) {
      inside = inside.with(CURRENT_ROW, item);
    } else if (list.shape() instanceof Shape.Hl7Segments segments) {
      inside = inside.with(segments.name(), item);
      for (String follower : segments.followers()) {
        inside = inside.with(follower, Hl7Selectors.followers(follower, item));
      }
    }
    return new Loop(list, slot, inside);
  }

  /** A slot that marks where a resource's own variables begin. */
  public int mark() {
    return slots++;
  }

  static Origin origin(Position at, List<Expression> parts) {
    return parts.stream().map(Expression::origin).reduce(Origin.literal(at), Origin::plus);
  }

  List<Expression> compileAll(List<Syntax> syntax, Scope scope) {
    return syntax.stream().map(one -> compile(one, scope)).toList();
  }

  Expression compile(Syntax syntax, Scope scope) {
    if (syntax instanceof Syntax.Literal literal) {
      return Expression.constant(literal.text(), Origin.literal(literal.at()));
    } else if (syntax instanceof Syntax.Name name) {
      return tolerating(name.at(), () -> name(name, scope));
    } else if (syntax instanceof Syntax.Part part) {
      Expression whole = compile(part.of(), scope);
      if (findings != null && whole.shape() instanceof Shape.Hl7Segments segments) {
        Hl7Standard.checkField(segments.name(), part.number(), part.at()).ifPresent(findings::add);
      }
      Expression field = Hl7Selectors.part(whole, part.number(), part.at());
      named.addAll(field.origin().fields());
      return field;
    } else if (syntax instanceof Syntax.Index index) {
      Expression list = compile(index.of(), scope);
      return new Expression(
          e -> Hl7Selectors.nth(list.evaluate(e), index.number()),
          list.origin(),
          list.pickedShape());
    } else if (syntax instanceof Syntax.Member member) {
      return member.of() instanceof Syntax.Name name && name.name().equals(SETTINGS)
          ? setting(member, scope)
          : member(compile(member.of(), scope), member);
    } else if (syntax instanceof Syntax.Pipe pipe) {
      return pipes.compile(pipe, scope);
    }
    Syntax.Operation operation = (Syntax.Operation) syntax;
    List<Expression> operands = compileAll(operation.operands(), scope);
    if (findings != null && !List.of("and", "or", "not").contains(operation.operator())) {
      noteSingledOut(operands);
    }
    Predicate<Evaluation> test = Operators.test(operation.operator(), operands);
    return new Expression(
        e -> Value.of(test.test(e)), origin(operation.at(), operands), Shape.Plain.TEXT);
  }

  private void noteSingledOut(List<Expression> operands) {
    Set<String> others =
        operands.stream()
            .skip(1)
            .flatMap(one -> one.outcomes().get())
            .map(one -> one.value().text())
            .collect(Collectors.toSet());
    operands
        .get(0)
        .outcomes()
        .get()
        .filter(one -> others.contains(one.value().text()))
        .forEach(one -> singledOut.add(one.at()));
  }

  private Expression name(Syntax.Name syntax, Scope scope) {
    String name = syntax.name();
    Expression variable = scope.names().get(name);
    if (variable != null
        && variable.shape() instanceof Shape.Hl7Segments segments
        && segments.name().equals(name)) {
      // A problem in one of its fields belongs to the line that reads it, not to the loop's.
      return new Expression(
          variable.evaluator(), Origin.of(new Field(name, -1, syntax.at())), variable.shape());
    } else if (variable != null) {
      return variable;
    } else if (name.equals(CURRENT)) {
      throw Fault.invalid(syntax.at(), "$. is the current item, and there is no each: around it");
    } else if (columns.contains(name)) {
      Field column = new Field(name, columns.indexOf(name), syntax.at());
      named.add(column);
      Expression row = scope.names().get(CURRENT_ROW);
      return row == null
          ? TableSelectors.cell(column, scope.lenient())
          : TableSelectors.cell(column, row);
    } else if (!columns.isEmpty() && name.equals(ROWS)) {
      return TableSelectors.rows(syntax.at());
    } else if (columns.isEmpty() && Hl7Selectors.isSegmentName(name)) {
      if (findings != null) {
        Hl7Standard.checkSegment(name, syntax.at()).ifPresent(findings::add);
      }
      return Hl7Selectors.segments(name, syntax.at());
    }
    List<String> known =
        Stream.concat(columns.stream(), scope.names().keySet().stream())
            .filter(one -> Character.isLetter(one.charAt(0)))
            .toList();
    throw Fault.unknown(syntax.at(), columns.isEmpty() ? "name" : "column", name, known);
  }

  private Expression setting(Syntax.Member member, Scope scope) {
    Yaml.Text setting = settings.get(member.name());
    if (setting == null) {
      throw Fault.unknown(member.at(), "setting", member.name(), settings.keySet());
    }
    if (settingsInUse.contains(member.name())) {
      throw new Fault(member.at(), "mapping-cycle", "setting " + member.name() + " uses itself");
    }
    settingsInUse.add(member.name());
    try {
      Expression value = value(setting, scope);
      Origin origin = new Origin(member.at(), Origin.Kind.SETTING, List.of());
      return new Expression(
          value.evaluator(), origin.plus(value.origin()), value.shape(), value.outcomes());
    } finally {
      settingsInUse.remove(member.name());
    }
  }

  private static Expression member(Expression whole, Syntax.Member member) {
    if (whole.shape() == Shape.Plain.ANY) {
      return whole;
    }
    List<String> names = whole.shape() instanceof Shape.Members of ? of.names() : List.of();
    if (!names.contains(member.name())) {
      throw Fault.unknown(member.at(), "member", member.name(), names);
    }
    return new Expression(
        e -> member(whole.evaluate(e), member.name()),
        whole.origin(),
        Shape.Plain.TEXT,
        () ->
            whole
                .outcomes()
                .get()
                .map(one -> new Outcome(member(one.value(), member.name()), one.at())));
  }

  private static Value member(Value whole, String name) {
    if (whole instanceof Value.Many many) {
      return Value.of(many.items().stream().map(item -> member(item, name)).toList());
    }
    if (whole instanceof Value.Members members) {
      return members.get(name);
    }
    return whole instanceof Blank ? whole : Blank.ABSENT;
  }
}

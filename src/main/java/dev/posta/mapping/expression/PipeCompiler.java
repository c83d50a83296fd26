package dev.posta.mapping.expression;

import dev.posta.mapping.expression.Value.Blank;
import dev.posta.mapping.file.CodeTable;
import dev.posta.mapping.file.CodeTables;
import dev.posta.mapping.file.Fault;
import dev.posta.mapping.file.NamedTable;
import dev.posta.mapping.function.ColumnSurvey;
import dev.posta.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Compiles {@code input | function(arguments)}. */
final class PipeCompiler {
  private final ExpressionCompiler expressions;
  private final Functions functions;
  private final CodeTables tables;
  private final Map<String, Survey> surveys = new LinkedHashMap<>();

  PipeCompiler(ExpressionCompiler expressions, Functions functions, CodeTables tables) {
    this.expressions = expressions;
    this.functions = functions;
    this.tables = tables;
  }

  List<Survey> surveys() {
    return List.copyOf(surveys.values());
  }

  Expression compile(Syntax.Pipe pipe, Scope scope) {
    Expression input = expressions.compile(pipe.input(), scope);
    return BuiltIn.named(pipe.function())
        .map(builtIn -> builtIn(builtIn, pipe, input, scope))
        .map(plain -> FunctionCall.traced(pipe, plain).passingOn(List.of(plain)))
        .orElseGet(() -> fromLibrary(pipe, input, scope));
  }

  private Expression fromLibrary(Syntax.Pipe pipe, Expression input, Scope scope) {
    LibraryFunction function = functions.get(pipe.function()).orElseThrow(() -> unknown(pipe));
    checkCount(pipe, function.fewestArguments(), function.mostArguments());
    checkText(pipe, input);
    List<Expression> arguments = expressions.compileAll(pipe.arguments(), scope);
    Origin origin = ExpressionCompiler.origin(pipe.at(), prepend(input, arguments));
    Survey survey =
        function
            .survey()
            .filter(unused -> input.origin().fields().stream().anyMatch(f -> f.column() >= 0))
            .map(factory -> survey(factory, input, arguments))
            .orElse(null);
    FunctionCall call =
        new FunctionCall(function, input, arguments, origin, scope.lenient(), survey);
    return new Expression(call::evaluate, origin, function.shape());
  }

  private Survey survey(
      Supplier<ColumnSurvey> factory, Expression input, List<Expression> arguments) {
    Field column = input.origin().fields().get(0);
    Survey survey = new Survey(factory, factory.get().setting(), column, input, arguments);
    return surveys.computeIfAbsent(survey.key(), unused -> survey);
  }

  private Expression builtIn(BuiltIn function, Syntax.Pipe pipe, Expression input, Scope scope) {
    checkCount(pipe, function.fewestArguments, function.mostArguments);
    // The argument of where and select is compiled in a scope of its own.
    List<Expression> arguments =
        function == BuiltIn.WHERE || function == BuiltIn.SELECT
            ? List.of()
            : expressions.compileAll(pipe.arguments(), scope);
    List<Expression> all = prepend(input, arguments);
    Origin origin = ExpressionCompiler.origin(pipe.at(), all);
    Function<Function<Evaluation, Value>, Expression> picked =
        evaluator -> new Expression(evaluator, origin, input.pickedShape());
    Function<Function<Evaluation, Value>, Expression> text =
        evaluator -> new Expression(evaluator, origin, Shape.Plain.TEXT);
    return switch (function) {
      case DEFAULT -> picked.apply(e -> BuiltIn.firstFilled(all, e)).passingOn(all);
      case ALSO -> picked.apply(e -> BuiltIn.all(all, e)).passingOn(all);
      case FIRST -> picked.apply(e -> BuiltIn.item(input.evaluate(e), 0)).passingOn(all);
      case LAST -> picked.apply(e -> BuiltIn.item(input.evaluate(e), -1)).passingOn(all);
      case DISTINCT -> picked.apply(e -> BuiltIn.distinct(input.evaluate(e))).passingOn(all);
      case COUNT -> text.apply(e -> Value.of(Integer.toString(input.evaluate(e).items().size())));
      case IS_ABSENT -> text.apply(e -> Value.of(input.evaluate(e) == Blank.ABSENT));
      case IS_EMPTY -> text.apply(e -> Value.of(input.evaluate(e) == Blank.EMPTY));
      case IS_DELETED -> text.apply(e -> Value.of(input.evaluate(e) == Blank.DELETED));
      case JOIN -> {
        List<Expression> parts = prepend(input, arguments.subList(1, arguments.size()));
        yield text.apply(
            e -> BuiltIn.join(BuiltIn.all(parts, e), arguments.get(0).evaluate(e).text()));
      }
      case FOLLOWING -> Hl7Neighbours.following(input, constants(pipe, arguments), pipe.at());
      case PRECEDING -> Hl7Neighbours.preceding(input, constants(pipe, arguments), pipe.at());
      case FULL_TEXT -> {
        int field = fieldNumber(pipe, input, arguments);
        yield text.apply(e -> Hl7Text.of(input.evaluate(e), field));
      }
      case THEN -> then(pipe, input, arguments).passingOn(arguments);
      case WHERE -> where(pipe, input, scope);
      case SELECT -> select(pipe, input, scope);
      case LOOKUP -> lookup(pipe, input, constant(pipe, arguments.get(0)), scope.lenient());
      case FOLLOWED_BY -> Hl7Selectors.followedBy(input, constants(pipe, arguments), pipe.at());
    };
  }

  private static List<String> constants(Syntax.Pipe pipe, List<Expression> arguments) {
    return arguments.stream().map(argument -> constant(pipe, argument)).toList();
  }

  private static int fieldNumber(Syntax.Pipe pipe, Expression input, List<Expression> arguments) {
    String number = String.join("", constants(pipe, arguments));
    if (!number.matches(input.shape() instanceof Shape.Hl7Segments ? "[1-9]\\d{0,2}" : "")) {
      throw new Fault(
          pipe.at(),
          "mapping-type",
          "write $OBX-5 | fullText, or for segments $OBX | fullText('5')");
    }
    return number.isEmpty() ? 0 : Integer.parseInt(number);
  }

  private static Expression then(Syntax.Pipe pipe, Expression test, List<Expression> choices) {
    return new Expression(
        e -> {
          int choice = test.evaluate(e).holds() ? 0 : 1;
          return choice < choices.size() ? choices.get(choice).evaluate(e) : Blank.ABSENT;
        },
        ExpressionCompiler.origin(pipe.at(), choices).under(test.origin()),
        choices.get(0).pickedShape());
  }

  private Expression where(Syntax.Pipe pipe, Expression list, Scope scope) {
    Loop loop = expressions.loop(list, scope);
    Expression test = expressions.compile(pipe.arguments().get(0), loop.scope());
    return new Expression(
        e -> {
          Value all = list.evaluate(e);
          List<Value> kept = new ArrayList<>();
          for (Value item : all.items()) {
            e.point(loop.slot(), item);
            kept.add(test.evaluate(e).holds() ? item : Blank.ABSENT);
          }
          return all instanceof Blank ? all : Value.of(kept);
        },
        list.origin(),
        list.pickedShape());
  }

  private Expression select(Syntax.Pipe pipe, Expression list, Scope scope) {
    Loop loop = expressions.loop(list, scope);
    Expression part = expressions.compile(pipe.arguments().get(0), loop.scope());
    return new Expression(
        e -> {
          List<Value> parts = new ArrayList<>();
          for (Value item : list.evaluate(e).items()) {
            e.point(loop.slot(), item);
            parts.addAll(part.evaluate(e).items());
          }
          return Value.of(parts);
        },
        part.origin(),
        part.pickedShape());
  }

  private Expression lookup(Syntax.Pipe pipe, Expression input, String name, boolean lenient) {
    checkText(pipe, input);
    NamedTable named = tables.named(name, pipe.arguments().get(0).at());
    CodeTable table = named.table();
    Problem unknown = named.unknownCode();
    return new Expression(
        e ->
            FunctionCall.forEachText(
                input.evaluate(e),
                code ->
                    table
                        .find(code)
                        .map(row -> row(table, row))
                        .orElseGet(
                            () -> e.fail(unknown.withDetail(code), input.origin(), lenient))),
        input.origin(),
        new Shape.Members(table.columns()),
        () -> table.rows().stream().map(one -> new Outcome(row(table, one.cells()), one.at())));
  }

  private static Value row(CodeTable table, List<String> cells) {
    return cells.get(0).isEmpty()
        ? Blank.EMPTY
        : new Value.Members(table.columns(), cells.stream().map(Value::of).toList());
  }

  private static String constant(Syntax.Pipe pipe, Expression argument) {
    if (argument.shape() instanceof Shape.Constant constant) {
      return constant.text();
    }
    throw Fault.invalid(pipe.at(), pipe.function() + " takes names in quotes, or a setting");
  }

  private static void checkText(Syntax.Pipe pipe, Expression input) {
    if (!ExpressionCompiler.isText(input.shape())) {
      throw new Fault(pipe.at(), "mapping-type", pipe.function() + " takes text, such as a field");
    }
  }

  private static void checkCount(Syntax.Pipe pipe, int fewest, int most) {
    int given = pipe.arguments().size();
    if (given < fewest || given > most) {
      String bound = fewest == most ? "" : given < fewest ? "at least " : "at most ";
      throw Fault.invalid(
          pipe.at(),
          "%s takes %s%s argument(s), not %s"
              .formatted(pipe.function(), bound, given < fewest ? fewest : most, given));
    }
  }

  private Fault unknown(Syntax.Pipe pipe) {
    List<String> known = new ArrayList<>(functions.names());
    Stream.of(BuiltIn.values()).forEach(builtIn -> known.add(builtIn.function));
    return Fault.unknown(pipe.at(), "function", pipe.function(), known);
  }

  private static List<Expression> prepend(Expression first, List<Expression> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}

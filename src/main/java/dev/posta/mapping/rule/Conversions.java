package dev.posta.mapping.rule;

import dev.posta.guide.Guide;
import dev.posta.mapping.expression.Expression;
import dev.posta.mapping.expression.ExpressionCompiler;
import dev.posta.mapping.expression.Origin;
import dev.posta.mapping.expression.Shape;
import dev.posta.mapping.expression.Value;
import dev.posta.mapping.file.Fault;
import dev.posta.problem.BadValue;
import dev.posta.problem.Position;
import java.util.function.Function;
import org.hl7.fhir.r4.model.CodeableConcept;

/** Chooses how an expression's values become an element's content. */
final class Conversions {
  private Conversions() {}

  /** A constant is converted once, here, so that a wrong one is a fault of the mapping. */
  static Function<Value, Content> of(
      Target target, Expression expression, Guide guide, Position at) {
    Function<Value, Content> conversion = choose(target, expression, guide, at);
    if (!(expression.shape() instanceof Shape.Constant constant) || constant.text().isBlank()) {
      return conversion;
    }
    try {
      Content content = conversion.apply(Value.of(constant.text()));
      return unused -> content;
    } catch (BadValue bad) {
      throw wrongValue(constant.text(), expression.origin().at(), bad, new Codes(guide, target));
    }
  }

  static Fault wrongValue(String text, Position at, BadValue bad, Codes codes) {
    return new Fault(
        at, "mapping-value", text + ": " + bad.problem().message() + codes.didYouMean(text));
  }

  private static Function<Value, Content> choose(
      Target target, Expression expression, Guide guide, Position at) {
    Shape shape = expression.shape();
    if (target.type().equals("Reference")
        && (shape == Shape.Plain.RESOURCE || shape == Shape.Plain.ANY)) {
      return Conversions::link;
    }
    if (Narratives.is(target)
        && (shape == Shape.Plain.RESOURCE || ExpressionCompiler.isText(shape))) {
      return value -> Narratives.paragraph(target, value);
    }
    boolean text = ExpressionCompiler.isText(shape);
    Codes codes = new Codes(guide, target);
    boolean authored =
        shape instanceof Shape.Members || expression.origin().kind() != Origin.Kind.RECORD;
    if (text && target.isPrimitive()) {
      return value -> new Content.Text(codes.check(Primitives.check(target, value.text())));
    } else if (text && target.type().equals("Coding")) {
      return value -> new Content.Complex(codes.coding(value, authored));
    } else if (text && target.type().equals("CodeableConcept")) {
      return value -> new Content.Complex(new CodeableConcept(codes.coding(value, authored)));
    }
    throw new Fault(
        at,
        "mapping-type",
        "%s is a %s, which cannot take this value; %s"
            .formatted(target.label(), target.type(), advice(target, text)));
  }

  private static String advice(Target target, boolean text) {
    if (target.type().equals("Reference")) {
      return "name a resource of this mapping, or set its identifier or display";
    }
    return text ? "set its children" : "give it a field";
  }

  private static Content link(Value value) {
    if (value instanceof Value.Made made) {
      return new Content.Link(made.resource());
    }
    throw new BadValue("value-format", "a reference takes a resource, not text; mend the mapping");
  }
}

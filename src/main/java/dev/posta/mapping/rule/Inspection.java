package dev.posta.mapping.rule;

import dev.posta.guide.Guide;
import dev.posta.mapping.expression.Expression;
import dev.posta.mapping.expression.ExpressionCompiler;
import dev.posta.mapping.expression.Outcome;
import dev.posta.mapping.expression.Scope;
import dev.posta.mapping.expression.Shape;
import dev.posta.mapping.file.Fault;
import dev.posta.mapping.file.Faults;
import dev.posta.mapping.file.Yaml;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.BadValue;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compiles a mapping's rules for their faults alone. It adds those that let a mapping load, and
 * then cost it records: a required element with no rule, a table's wrong code, a resource with no
 * key.
 */
public final class Inspection {
  private static final String IDENTIFIER = "identifier";

  private final Guide guide;
  private final Faults faults;
  private final Map<Position, ResourceRule> resources = new LinkedHashMap<>();

  public Inspection(Guide guide, Faults faults) {
    this.guide = guide;
    this.faults = faults;
  }

  public void inspect(Yaml.Entries mapping, ExpressionCompiler expressions, String absentReason) {
    expressions.inspect(faults);
    Blocks blocks = new Blocks(mapping, expressions);
    RuleCompiler rules =
        new RuleCompiler(guide, expressions, blocks, new DefaultsCompiler(absentReason), faults);
    ResourceCompiler compiler = new ResourceCompiler(guide, expressions, rules, faults);
    Scope scope = Guard.let(mapping, Scope.EMPTY, expressions);
    faults.check(() -> Check.compileAll(mapping, scope, expressions, true));
    collect(compiler.compileAll(mapping, compiler.declare(mapping, scope)));
    for (ResourceRule resource : resources.values()) {
      checkKeyCycle(resource);
      for (Sketch sketch : compiler.sketches(resource)) {
        if (sketch instanceof Sketch.OfValue value) {
          checkOutcomes(value, expressions);
        } else if (sketch instanceof Sketch.OfObject object) {
          checkObject(resource, object);
        }
      }
    }
  }

  private void collect(List<ResourceRule> rules) {
    for (ResourceRule rule : rules) {
      resources.put(rule.at(), rule);
      collect(rule.nested());
    }
  }

  private void checkOutcomes(Sketch.OfValue rule, ExpressionCompiler expressions) {
    for (Outcome outcome : rule.expression().outcomes().get().toList()) {
      String text = outcome.value().text();
      try {
        if (!text.isBlank() && !expressions.singlesOut(outcome)) {
          Objects.requireNonNull(rule.conversion().apply(outcome.value()));
        }
      } catch (BadValue bad) {
        Fault fault =
            Conversions.wrongValue(text, outcome.at(), bad, new Codes(guide, rule.target()));
        for (Problem problem : fault.problems()) {
          faults.add(
              (rule.lenient() ? problem.asWarning() : problem)
                  .byRule(rule.expression().origin().line()));
        }
      }
    }
  }

  private void checkObject(ResourceRule resource, Sketch.OfObject object) {
    boolean root = object.target().element().equals(resource.body().target().element());
    if (root
        && resource.keyParts().isEmpty()
        && !object.hasRuleFor(IDENTIFIER, null)
        && !(resource.inPassing() && resource.display() != null)) {
      faults.add(
          new Fault(
              resource.at(),
              "mapping-key-missing",
              "nothing identifies the "
                  + resource.name()
                  + "; set an identifier, or write key: [$parent, …]"));
    }
    // A resource that is only referred to need not be whole, and a pattern brings its own children.
    if (resource.write() == WritePolicy.NEVER || object.defaults().content() != Content.NONE) {
      return;
    }
    // One mentioned in passing becomes a reference where the source cannot meet its profile.
    if (root && resource.inPassing()) {
      return;
    }
    for (Target child : Targets.all(object.target())) {
      // The identifier is derived from the key, or its lack is reported above.
      boolean key = root && child.label().equals(IDENTIFIER);
      if (child.element().min() > 0 && !key && !isFilled(object, child)) {
        faults.add(
            new Fault(
                object.at(),
                "mapping-required",
                "%s is required and has no rule; add %s: here"
                    .formatted(child.element().id(), child.label())));
      }
    }
  }

  private static boolean isFilled(Sketch.OfObject object, Target child) {
    String slice = child.element().sliceName();
    return object.hasRuleFor(child.name(), slice)
        || Stream.concat(object.defaults().fixed().stream(), object.defaults().absent().stream())
            .anyMatch(node -> node.target().matches(child.name(), slice));
  }

  private void checkKeyCycle(ResourceRule start) {
    Set<Position> seen = new HashSet<>();
    Deque<Expression> parts = new ArrayDeque<>(start.keyParts());
    while (!parts.isEmpty()) {
      Expression part = parts.pop();
      // An expression that names a resource has the place of that resource as its origin.
      ResourceRule named = resources.get(part.origin().at());
      if (named != null && part.shape() == Shape.Plain.RESOURCE && seen.add(named.at())) {
        parts.addAll(named.keyParts());
      }
    }
    if (seen.contains(start.at())) {
      faults.add(
          new Fault(
              start.at(),
              "mapping-cycle",
              "the key of "
                  + start.name()
                  + " ends up using itself; derive it from a parent or a field"));
    }
  }
}

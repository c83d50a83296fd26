package dev.posta.mapping.rule;

import dev.posta.guide.Guide;
import dev.posta.guide.Structure;
import dev.posta.mapping.expression.Expression;
import dev.posta.mapping.expression.ExpressionCompiler;
import dev.posta.mapping.expression.Origin;
import dev.posta.mapping.expression.Scope;
import dev.posta.mapping.expression.Shape;
import dev.posta.mapping.file.Fault;
import dev.posta.mapping.file.Faults;
import dev.posta.mapping.file.Yaml;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Compiles the entries under {@code resources}. */
final class ResourceCompiler {
  private static final String RESOURCES = "resources";
  static final List<String> KEYS =
      Stream.concat(
              Stream.concat(Guard.KEYS.stream(), Lifecycle.KEYS.stream()),
              Stream.of(
                  "profile", "key", "same-key", "write", "in-passing", "display", "set", RESOURCES))
          .toList();

  private final Guide guide;
  private final ExpressionCompiler expressions;
  private final RuleCompiler rules;
  private final Faults faults;
  private final Map<Position, List<Sketch>> sketches = new HashMap<>();

  ResourceCompiler(Guide guide, ExpressionCompiler expressions, RuleCompiler rules, Faults faults) {
    this.guide = guide;
    this.expressions = expressions;
    this.rules = rules;
    this.faults = faults;
  }

  /** Makes every resource's name known, so that any may refer to any other. */
  Scope declare(Yaml.Entries parent, Scope outer) {
    Scope scope = outer;
    for (Yaml.Entry resource : parent.section(RESOURCES)) {
      String name = resource.key();
      if (scope.names().containsKey(name) || expressions.isColumn(name)) {
        throw Fault.invalid(resource.at(), name + " already names a column, variable or resource");
      }
      Origin origin = new Origin(resource.at(), Origin.Kind.RECORD, List.of());
      Expression made = new Expression(e -> e.resource(name), origin, Shape.Plain.RESOURCE);
      scope = declare(resource.value().map(), scope.with(name, made));
    }
    return scope;
  }

  List<ResourceRule> compileAll(Yaml.Entries parent, Scope scope) {
    List<ResourceRule> compiled = new ArrayList<>();
    for (Yaml.Entry resource : parent.section(RESOURCES)) {
      faults.attempt(() -> compile(resource, scope)).ifPresent(compiled::add);
    }
    return compiled;
  }

  /** What the compiler saw under a resource's {@code set}. The resource's own sketch comes last. */
  List<Sketch> sketches(ResourceRule resource) {
    return sketches.getOrDefault(resource.at(), List.of());
  }

  private ResourceRule compile(Yaml.Entry entry, Scope outer) {
    Yaml.Entries yaml = new Yaml.Entries(entry.value().map().byKey(), entry.at());
    if (yaml.get("profile").isEmpty() || yaml.get("set").isEmpty()) {
      // The line that is missing is most likely a misspelt one, which is the better thing to
      // report.
      yaml.only(KEYS);
    }
    faults.check(() -> yaml.only(KEYS));
    Structure profile = profile(yaml.require("profile"));
    int mark = expressions.mark();
    Guard guard = Guard.compile(yaml, outer, expressions);
    Scope scope = guard.scope();
    Yaml.Entries set = new Yaml.Entries(yaml.require("set").map().byKey(), entry.at());
    Target root = Targets.root(profile);
    Rule compiled = rules.compile(set, scope, root, List.of());
    sketches.put(entry.at(), rules.takeSketches());
    if (!(compiled instanceof ObjectRule body)) {
      throw Fault.invalid(entry.at(), "each, when and check go beside set:, not directly under it");
    }
    String write =
        yaml.get("write")
            .flatMap(w -> faults.attempt(() -> w.oneOf("create", "replace", "merge", "never")))
            .orElse("replace");
    return new ResourceRule(
        entry.key(),
        entry.at(),
        profile,
        mark,
        guard,
        body,
        keyParts(yaml, scope, root),
        yaml.get("same-key")
            .filter(one -> one.oneOf("once", "number").equals("number"))
            .isPresent(),
        WritePolicy.valueOf(write.toUpperCase(Locale.ROOT)),
        yaml.get("in-passing").flatMap(flag -> faults.attempt(flag::flag)).orElse(false),
        yaml.get("display").map(display -> expressions.value(display, scope)).orElse(null),
        Lifecycle.compile(yaml, scope, root, expressions),
        compileAll(yaml, scope));
  }

  private Structure profile(Yaml name) {
    return guide
        .structure(name.text())
        .filter(Structure::isResource)
        .orElseThrow(
            () ->
                Fault.unknown(
                    name.at(),
                    "profile",
                    name.text(),
                    " in " + guide.name(),
                    guide.profileNames()));
  }

  private List<Expression> keyParts(Yaml.Entries resource, Scope scope, Target root) {
    Yaml key = resource.get("key").orElse(new Yaml.Text("identifier", resource.at()));
    if (key instanceof Yaml.Text name && name.text().equals("identifier")) {
      if (root.children().stream().noneMatch(child -> child.name().equals("identifier"))) {
        throw Fault.invalid(key.at(), root.type() + " has no identifier; write key: [$parent, …]");
      }
      return List.of();
    }
    List<Expression> parts = key.list().stream().map(one -> expressions.value(one, scope)).toList();
    if (parts.stream().noneMatch(part -> part.origin().kind() == Origin.Kind.RECORD)) {
      throw Fault.invalid(key.at(), "key is identifier, or a list such as [$encounter, $code]");
    }
    return parts;
  }
}

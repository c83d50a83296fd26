package dev.posta.mapping.rule;

import dev.posta.guide.Guide;
import dev.posta.mapping.expression.Evaluation;
import dev.posta.mapping.expression.Expression;
import dev.posta.mapping.expression.ExpressionCompiler;
import dev.posta.mapping.expression.Origin;
import dev.posta.mapping.expression.Scope;
import dev.posta.mapping.expression.Value;
import dev.posta.mapping.file.Fault;
import dev.posta.mapping.file.Faults;
import dev.posta.mapping.file.Yaml;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Compiles what stands under {@code set} into rules. */
final class RuleCompiler {
  private static final int MAX_RULES = 50_000;
  private static final String VALUE = "value";
  private static final String KEY = "key";
  private static final String DELETE_WHEN = "delete-when";
  private static final List<String> BODIES = List.of("block", "first-of", "all-of");
  static final List<String> DIRECTIVES =
      Stream.of(Guard.KEYS, BODIES, List.of("with", DELETE_WHEN)).flatMap(List::stream).toList();

  private final Guide guide;
  private final Targets targets;
  private final ExpressionCompiler expressions;
  private final Blocks blocks;
  private final DefaultsCompiler defaults;
  private final Faults faults;
  private final List<Sketch> sketches = new ArrayList<>();
  private int compiled;

  RuleCompiler(
      Guide guide,
      ExpressionCompiler expressions,
      Blocks blocks,
      DefaultsCompiler defaults,
      Faults faults) {
    this.guide = guide;
    this.targets = new Targets(guide);
    this.expressions = expressions;
    this.blocks = blocks;
    this.defaults = defaults;
    this.faults = faults;
  }

  /** What was compiled since the last call, whether or not the rules around it had a fault. */
  List<Sketch> takeSketches() {
    List<Sketch> taken = List.copyOf(sketches);
    sketches.clear();
    return taken;
  }

  /** Compiles a rule. The extras are lines from further out that reach into the same element. */
  Rule compile(Yaml yaml, Scope scope, Target target, List<Member> extras) {
    if (++compiled > MAX_RULES) {
      // A Refusal rather than a Fault, which would be collected while the expansion went on.
      throw new Refusal(
          yaml.at(), "mapping-limit", "the blocks expand to over " + MAX_RULES + " rules");
    }
    if (yaml instanceof Yaml.Entries entries) {
      return guarded(entries, scope, target, extras);
    } else if (!(yaml instanceof Yaml.Text)) {
      return list(yaml, scope, target, extras, false);
    } else if (extras.isEmpty() && !target.isExtension()) {
      return value(yaml, scope, target);
    }
    List<Member> members = new ArrayList<>(List.of(new Member(VALUE, yaml.at(), yaml, scope)));
    members.addAll(extras);
    return object(yaml.at(), scope, target, members);
  }

  private Rule guarded(Yaml.Entries yaml, Scope outer, Target target, List<Member> extras) {
    Guard guard = Guard.compile(yaml, outer, expressions);
    Scope scope = guard.scope();
    List<Member> members = new ArrayList<>();
    for (Yaml.Entry entry : yaml.byKey().values()) {
      if (!DIRECTIVES.contains(entry.key())) {
        members.add(new Member(entry.key(), entry.at(), entry.value(), scope));
      }
    }
    members.addAll(extras);
    List<String> bodies = BODIES.stream().filter(key -> yaml.get(key).isPresent()).toList();
    if (bodies.size() > 1 || (yaml.get("with").isPresent() && !bodies.contains("block"))) {
      throw Fault.invalid(yaml.at(), "a rule has one of block (and with), first-of and all-of");
    }
    Rule rule;
    if (bodies.isEmpty()) {
      rule = object(yaml.at(), scope, target, members);
    } else if (bodies.contains("block")) {
      Blocks.Expansion block = blocks.expand(yaml, scope);
      rule = compile(block.rule(), block.scope(), target, members);
    } else {
      rule = list(yaml.require(bodies.get(0)), scope, target, members, bodies.contains("first-of"));
    }
    Rule guarded = guard.isEmpty() ? rule : new GuardedRule(guard, rule);
    return yaml.get(DELETE_WHEN)
        .<Rule>map(test -> new DeletingRule(expressions.condition(test, outer), guarded))
        .orElse(guarded);
  }

  private Rule list(
      Yaml items, Scope scope, Target target, List<Member> extras, boolean firstOnly) {
    List<Rule> rules = new ArrayList<>();
    for (Yaml item : items.list()) {
      faults.attempt(() -> compile(item, scope, target, extras)).ifPresent(rules::add);
    }
    Origin origin =
        rules.stream().map(Rule::origin).reduce(Origin.literal(items.at()), Origin::plus);
    return new ListRule(target, origin, rules, firstOnly);
  }

  private Rule value(Yaml yaml, Scope scope, Target target) {
    Expression expression = expressions.value(yaml, scope);
    Function<Value, Content> conversion = Conversions.of(target, expression, guide, yaml.at());
    sketches.add(new Sketch.OfValue(target, expression, conversion, scope.lenient()));
    return new ValueRule(target, expression, conversion, scope.lenient());
  }

  private ObjectRule object(Position at, Scope scope, Target target, List<Member> members) {
    Map<String, List<Member>> byHead = new LinkedHashMap<>();
    members.forEach(one -> byHead.computeIfAbsent(one.head(), k -> new ArrayList<>()).add(one));
    Function<Evaluation, KeyUse> keyUse = unused -> KeyUse.PLAIN;
    if (target.type().equals("Identifier") && byHead.containsKey(KEY)) {
      keyUse = keyUse(last(byHead.remove(KEY)));
    }
    Rule own = null;
    if (byHead.containsKey(VALUE)
        && target.children().stream().noneMatch(c -> c.name().equals(VALUE))) {
      Member value = last(byHead.remove(VALUE));
      own = compile(value.rule(), value.scope(), target, List.of());
    }
    List<Rule> children = new ArrayList<>();
    List<String> faulty = new ArrayList<>();
    for (List<Member> lines : byHead.values()) {
      faults
          .attempt(() -> child(target, lines))
          .ifPresentOrElse(
              rule -> rule.ifPresent(children::add), () -> faulty.add(lines.get(0).step()));
    }
    Defaults given = defaults.of(target, children, at);
    if (own == null || target.isPrimitive()) {
      sketches.add(new Sketch.OfObject(target, at, children, faulty, given));
    }
    return new ObjectRule(target, at, own, children, given, keyUse, scope.lenient());
  }

  /** One child, from all lines whose paths start with it. Of two that end there, the later wins. */
  private Optional<Rule> child(Target parent, List<Member> lines) {
    // A variant may remove a rule because its guide lacks the element.
    if (lines.stream().allMatch(line -> line.rule() instanceof Yaml.Nothing no && no.removes())) {
      return Optional.empty();
    }
    Member first = lines.get(0);
    Target target = targets.child(parent, first.step(), first.at());
    List<Member> below = lines.stream().filter(line -> !line.isLast()).map(Member::rest).toList();
    List<Member> own = lines.stream().filter(Member::isLast).toList();
    if (!own.isEmpty() && !(last(own).rule() instanceof Yaml.Nothing)) {
      return Optional.of(compile(last(own).rule(), last(own).scope(), target, below));
    }
    // A last line that is null removes the child, with all that was said below it.
    return last(lines).isLast()
        ? Optional.empty()
        : Optional.of(object(first.at(), first.scope(), target, below));
  }

  private Function<Evaluation, KeyUse> keyUse(Member key) {
    if (key.rule() instanceof Yaml.Text flag) {
      KeyUse use = flag.flag() ? KeyUse.PLAIN : KeyUse.NEVER;
      return unused -> use;
    }
    Yaml.Entries others = key.rule().map().only(List.of("systems", "values"));
    Function<Evaluation, List<String>> systems = texts(others.items("systems"), key.scope());
    Function<Evaluation, List<String>> values = texts(others.items("values"), key.scope());
    return evaluation -> new KeyUse(true, systems.apply(evaluation), values.apply(evaluation));
  }

  private Function<Evaluation, List<String>> texts(List<Yaml> yaml, Scope scope) {
    List<Expression> parts = yaml.stream().map(one -> expressions.value(one, scope)).toList();
    return evaluation ->
        parts.stream()
            .flatMap(part -> part.evaluate(evaluation).items().stream())
            .map(Value::text)
            .toList();
  }

  private static Member last(List<Member> members) {
    return members.get(members.size() - 1);
  }
}

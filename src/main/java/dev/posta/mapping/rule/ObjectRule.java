package dev.posta.mapping.rule;

import dev.posta.mapping.expression.Evaluation;
import dev.posta.mapping.expression.Origin;
import dev.posta.mapping.result.Deletion;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element with children. It is made only if the record has something for it: a {@code system:
 * phone} beside an empty field makes nothing.
 */
final class ObjectRule implements Rule {
  private final Target target;
  private final Origin origin;
  private final @Nullable Rule own;
  private final List<Rule> children;
  private final Defaults defaults;
  private final Function<Evaluation, KeyUse> keyUse;
  private final boolean lenient;
  private final boolean[] essential;
  private final int essentials;
  private final boolean wrapsValue;
  private final Deletion.Step step;

  /** With {@code own}, the element also has a value itself, as a family name with an extension. */
  ObjectRule(
      Target target,
      Position at,
      @Nullable Rule own,
      List<Rule> children,
      Defaults defaults,
      Function<Evaluation, KeyUse> keyUse,
      boolean lenient) {
    this.target = target;
    this.own = own;
    this.children = children;
    this.defaults = defaults;
    this.keyUse = keyUse;
    this.lenient = lenient;
    wrapsValue = target.wrapsValue() && children.stream().anyMatch(ObjectRule::isValue);
    Origin all =
        Stream.concat(Stream.ofNullable(own), children.stream())
            .map(Rule::origin)
            .reduce(Origin.literal(at), Origin::plus);
    essential = new boolean[children.size()];
    Origin telling = own == null ? Origin.literal(at) : own.origin();
    int count = 0;
    for (int i = 0; i < essential.length; i++) {
      Rule child = children.get(i);
      essential[i] = wrapsValue ? isValue(child) : child.origin().kind() == all.kind();
      count += essential[i] ? 1 : 0;
      telling = essential[i] ? telling.plus(child.origin()) : telling;
    }
    essentials = count;
    origin = telling;
    step = new Deletion.Step(target.name(), target.repeats() ? constants() : Map.of());
  }

  @Override
  public Target target() {
    return target;
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public List<Rule> children() {
    return children;
  }

  @Override
  public void apply(Evaluation evaluation, Output output) {
    Output value = new Output();
    if (own != null) {
      own.apply(evaluation, value);
    }
    Output inside = new Output();
    boolean made = own != null && own.origin().kind() == origin.kind() && !value.nodes().isEmpty();
    int deleted = 0;
    for (int i = 0; i < essential.length; i++) {
      int nodes = inside.nodes().size();
      int deletions = inside.deletions().size();
      children.get(i).apply(evaluation, inside);
      made |= essential[i] && inside.nodes().size() > nodes;
      deleted += essential[i] && inside.deletions().size() > deletions ? 1 : 0;
    }
    if (!made && deleted == essentials && (wrapsValue || (own == null && essentials > 1))) {
      delete(output);
      return;
    }
    output.deletions().addAll(value.deletions());
    for (Deletion below : inside.deletions()) {
      output
          .deletions()
          .add(new Deletion(Stream.concat(Stream.of(step), below.path().stream()).toList()));
    }
    if (made && value.nodes().isEmpty()) {
      output.nodes().add(node(defaults.content(), inside, evaluation));
    } else if (made) {
      value.nodes().forEach(one -> output.nodes().add(node(one.content(), inside, evaluation)));
    }
  }

  @Override
  public void delete(Output output) {
    output.deletions().add(new Deletion(List.of(step)));
  }

  /** Fills a resource, which exists whatever its children give. */
  Node fill(Evaluation evaluation, List<Deletion> deletions) {
    Output inside = new Output(new ArrayList<>(), deletions);
    children.forEach(child -> child.apply(evaluation, inside));
    return node(Content.NONE, inside, evaluation);
  }

  private Node node(Content content, Output inside, Evaluation evaluation) {
    List<Node> nodes = new ArrayList<>(defaults.fixed());
    for (Node node : inside.nodes()) {
      if (!Narratives.continues(node, nodes) && fits(node, nodes, evaluation)) {
        nodes.add(node);
      }
    }
    defaults.markAbsent(nodes, children, evaluation);
    return new Node(target, origin, content, nodes, children, keyUse.apply(evaluation));
  }

  /** The same identifier or phone twice is written once; a name may well repeat a word. */
  private boolean fits(Node node, List<Node> siblings, Evaluation evaluation) {
    Target element = node.target();
    if (element.repeats() && element.isPrimitive()) {
      return true;
    }
    for (Node sibling : siblings) {
      if (sibling.sameAs(node)) {
        return false;
      }
      if (!element.repeats() && sibling.target().name().equals(element.name())) {
        String message = element.element().id() + " takes one value, and the record gives several";
        evaluation.fail(Problem.error("too-many-values", message), node.origin(), lenient);
        return false;
      }
    }
    return true;
  }

  private Map<String, String> constants() {
    Map<String, String> constants = new HashMap<>();
    for (Node node : defaults.constants(children)) {
      if (node.content() instanceof Content.Text text) {
        constants.put(node.target().name(), text.text());
      }
    }
    return Map.copyOf(constants);
  }

  private static boolean isValue(Rule child) {
    return child.target().name().equals("value");
  }
}

package dev.posta.mapping.rule;

import dev.posta.mapping.expression.Evaluation;
import dev.posta.mapping.expression.Origin;
import java.util.List;

/**
 * Several rules for one element: all of them, or under {@code first-of} the first that gives any.
 */
record ListRule(Target target, Origin origin, List<Rule> rules, boolean firstOnly) implements Rule {

  @Override
  public List<Rule> children() {
    return rules.isEmpty() ? List.of() : rules.get(0).children();
  }

  @Override
  public void apply(Evaluation evaluation, Output output) {
    List<Node> nodes = output.nodes();
    int before = nodes.size();
    for (Rule rule : rules) {
      rule.apply(evaluation, output);
      if (firstOnly && nodes.size() > before) {
        if (target.element().max() == 1 && !Narratives.is(target)) {
          nodes.subList(before + 1, nodes.size()).clear();
        }
        return;
      }
    }
  }

  @Override
  public void delete(Output output) {
    rules.forEach(rule -> rule.delete(output));
  }
}

package dev.posta.mapping.rule;

import dev.posta.mapping.expression.Evaluation;
import dev.posta.mapping.expression.Origin;
import dev.posta.mapping.expression.Value;
import dev.posta.mapping.result.MappedResource;
import dev.posta.mapping.result.Predecessor;
import dev.posta.mapping.result.WritePolicy;
import dev.posta.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the resources of one record. All are decided before any is filled, so they can refer to
 * each other.
 */
final class RecordBuilder {
  private final Evaluation evaluation;
  private final Map<MappedResource, Instance> instances = new LinkedHashMap<>();
  private final Map<Instance, Instance> duplicates = new HashMap<>();

  RecordBuilder(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  List<MappedResource> build(List<ResourceRule> rules) {
    plan(rules, null);
    // Those mentioned in passing go first: one of whom the record says nothing is not referred to.
    for (Instance instance : List.copyOf(instances.values())) {
      if (instance.rule.inPassing()) {
        fill(instance);
      }
    }
    instances
        .values()
        .removeIf(one -> one.rule.inPassing() && isAnonymous(one) && one.display().isEmpty());
    instances.values().stream().filter(one -> !one.rule.inPassing()).forEach(this::fill);
    if (!Problem.anyError(evaluation.problems())) {
      instances.values().forEach(this::requireKey);
    }
    numberRepeats();
    instances.values().forEach(new Keys(instances)::assign);
    List<Instance> distinct = distinct(predecessors());
    boolean rejected = Problem.anyError(evaluation.problems());
    // A trace shows also what a rejected record would have become.
    if (!rejected || evaluation.trace() != null) {
      distinct.forEach(instance -> new FhirWriter(instance, this::writtenAs).write());
    }
    if (evaluation.trace() instanceof RuleTrace trace) {
      trace.built(instances.values(), distinct);
    }
    return rejected ? List.of() : distinct.stream().map(instance -> instance.mapped).toList();
  }

  private void plan(List<ResourceRule> rules, @Nullable Instance parent) {
    for (ResourceRule rule : rules) {
      lookFrom(parent);
      rule.guard()
          .run(
              evaluation,
              rule.body().target(),
              item -> {
                Instance instance = new Instance(rule, parent, item, evaluation);
                instances.put(instance.mapped, instance);
                plan(rule.nested(), instance);
                lookFrom(parent);
              },
              () -> {});
    }
  }

  private void fill(Instance instance) {
    lookFrom(instance);
    instance.fill();
  }

  private void lookFrom(@Nullable Instance viewer) {
    evaluation.findResourcesWith(
        name ->
            Value.of(
                instances.values().stream()
                    .filter(
                        one -> one.rule.name().equals(name) && (viewer == null || viewer.sees(one)))
                    .<Value>map(one -> new Value.Made(one.mapped))
                    .toList()));
  }

  /** The first keeps its key, so it is the same resource whether or not a second comes with it. */
  private void numberRepeats() {
    Map<List<Object>, Integer> seen = new HashMap<>();
    for (Instance instance : instances.values()) {
      if (instance.rule.numbered() && !instance.keyParts().isEmpty()) {
        List<Object> key = new ArrayList<>(List.of(instance.rule.profile().type()));
        for (Value part : instance.keyParts()) {
          key.add(
              part instanceof Value.Made ? part : part.items().stream().map(Value::text).toList());
        }
        int number = seen.merge(key, 1, Integer::sum);
        if (number > 1) {
          instance.number(number);
        }
      }
    }
  }

  private static boolean isAnonymous(Instance instance) {
    return instance.rule.keyParts().isEmpty()
        ? instance.identifiers().isEmpty()
        : instance.keyParts().stream().anyMatch(part -> !part.holds());
  }

  private void requireKey(Instance instance) {
    if (instance.rule.inPassing() || !isAnonymous(instance)) {
      return;
    }
    Origin origin =
        Blame.rulesFor("identifier", null, instance.root().rules())
            .orElse(Origin.literal(instance.rule.at()));
    for (int i = 0; i < instance.keyParts().size(); i++) {
      origin =
          instance.keyParts().get(i).holds() ? origin : instance.rule.keyParts().get(i).origin();
    }
    String message = "nothing identifies the " + instance.rule.name() + "; fill in an identifier";
    evaluation.report(Problem.error("key-missing", message), origin);
  }

  /** Those that another replaces or corrects. They keep only the keys that tell them from it. */
  private Set<MappedResource> predecessors() {
    Set<MappedResource> all = new HashSet<>();
    for (MappedResource successor : instances.keySet()) {
      for (Predecessor predecessor : successor.predecessors()) {
        MappedResource old = predecessor.who();
        all.add(old);
        old.otherSpellings().removeAll(successor.otherSpellings());
        if (old.keys().removeAll(successor.keys()) && old.keys().isEmpty()) {
          String message =
              "the "
                  + old.name()
                  + " has no identifier but those of the "
                  + successor.name()
                  + "; send the earlier one";
          evaluation.report(
              Problem.error("key-shared", message),
              Blame.of(Objects.requireNonNull(instances.get(old)).root(), ".identifier"));
        }
      }
    }
    return all;
  }

  /** One resource for each key, as when one doctor both admits and attends. */
  private List<Instance> distinct(Set<MappedResource> leftOut) {
    List<Instance> kept = new ArrayList<>();
    for (Instance instance : instances.values()) {
      if (leftOut.contains(instance.mapped)) {
        continue;
      }
      Instance twin = kept.stream().filter(one -> shareKey(one, instance)).findFirst().orElse(null);
      if (twin == null) {
        kept.add(instance);
      } else if (weight(instance) > weight(twin)) {
        kept.set(kept.indexOf(twin), instance);
        duplicates.put(twin, instance);
      } else {
        duplicates.put(instance, twin);
        twin.mapped.predecessors().addAll(instance.mapped.predecessors());
        if (weight(instance) == weight(twin) && weight(instance) > 1) {
          reportDifference(twin, instance);
        }
      }
    }
    return kept;
  }

  private void reportDifference(Instance kept, Instance dropped) {
    if (kept.root().sameAs(dropped.root())) {
      return;
    }
    String name = dropped.rule.name();
    Problem problem =
        name.equals(kept.rule.name())
            ? Problem.warning(
                "key-repeated", "the same " + name + " comes twice; the first is kept")
            : Problem.error(
                "key-shared",
                "the " + kept.rule.name() + " and the " + name + " have the same key");
    evaluation.report(problem, Blame.of(dropped.root(), ".identifier"));
  }

  /** A resource that is written counts for more than a mention of it. */
  private static int weight(Instance instance) {
    return instance.rule.write() == WritePolicy.NEVER ? 0 : instance.rule.inPassing() ? 1 : 2;
  }

  private static boolean shareKey(Instance one, Instance other) {
    return one.rule.profile().type().equals(other.rule.profile().type())
        && !Collections.disjoint(one.mapped.keys(), other.mapped.keys());
  }

  private Instance writtenAs(MappedResource resource) {
    Instance instance = Objects.requireNonNull(instances.get(resource));
    Instance twin = duplicates.get(instance);
    return twin == null ? instance : writtenAs(twin.mapped);
  }
}

package dev.posta.mapping.rule;

import dev.posta.mapping.expression.Evaluation;
import dev.posta.mapping.expression.Expression;
import dev.posta.mapping.expression.Loop;
import dev.posta.mapping.expression.Origin;
import dev.posta.mapping.expression.Value;
import dev.posta.mapping.result.Deletion;
import dev.posta.mapping.result.MappedResource;
import dev.posta.problem.Problem;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.ResourceFactory;
import org.jspecify.annotations.Nullable;

/** One resource of one record, while it is being made. */
final class Instance {
  final ResourceRule rule;
  final MappedResource mapped;
  private final @Nullable Instance parent;
  private final Value item;
  private final Evaluation evaluation;
  private Node root;
  private String display = "";
  private List<Value> keyParts = List.of();

  Instance(ResourceRule rule, @Nullable Instance parent, Value item, Evaluation evaluation) {
    this.rule = rule;
    this.parent = parent;
    this.item = item;
    this.evaluation = evaluation;
    root = new Node(rule.body().target(), Origin.literal(rule.at()), Content.NONE, List.of());
    mapped =
        new MappedResource(
            rule.name(),
            ResourceFactory.createResource(rule.profile().type()),
            rule.write(),
            rule.inPassing(),
            this::locate);
  }

  /** Runs its rules, with every loop around it back at its item. */
  void fill() {
    restore();
    root = rule.body().fill(evaluation, mapped.deletions());
    mapped.deletions().removeIf(Instance::takesAllIdentifiers);
    keyParts = rule.keyParts().stream().map(part -> part.evaluate(evaluation)).toList();
    rule.lifecycle().apply(evaluation, mapped);
    Expression name = rule.display();
    display = name == null ? "" : name.evaluate(evaluation).text();
  }

  Node root() {
    return root;
  }

  String display() {
    return display;
  }

  List<Value> keyParts() {
    return keyParts;
  }

  /** Adds to its key which one it is of those that would share it. */
  void number(int number) {
    keyParts = Stream.concat(keyParts.stream(), Stream.of(Value.of("#" + number))).toList();
  }

  /** Its identifiers that have a value and are its own. */
  List<Node> identifiers() {
    return root.children().stream()
        .filter(node -> node.target().name().equals("identifier") && node.keyUse().names())
        .filter(node -> !node.text("value").isEmpty())
        .toList();
  }

  /** Whether its rules may refer to the other: not if that came from another turn of a loop. */
  boolean sees(Instance other) {
    for (Instance theirs = other; theirs != null; theirs = theirs.parent) {
      for (Instance ours = this; ours != null; ours = ours.parent) {
        if (ours.rule.name().equals(theirs.rule.name())) {
          return ours == theirs;
        }
      }
    }
    return true;
  }

  Problem locate(Problem problem) {
    return evaluation.locate(problem, Blame.of(root, Objects.toString(problem.path(), "")));
  }

  private void restore() {
    if (parent != null) {
      parent.restore();
    }
    evaluation.bind(rule.mark(), item);
    Loop each = rule.guard().each();
    if (each != null) {
      evaluation.bind(each.slot(), item);
    }
  }

  /** A sender may delete its own number, but never those of other systems. */
  private static boolean takesAllIdentifiers(Deletion deletion) {
    Deletion.Step first = deletion.path().get(0);
    return first.name().equals("identifier") && !first.where().containsKey("system");
  }
}

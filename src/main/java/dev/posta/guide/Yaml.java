package dev.posta.guide;

import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A value in a guide's file that knows its place. Scalars are text, so {@code 01} stays whole. */
record Yaml(String file, org.snakeyaml.engine.v2.nodes.Node content) {

  static Yaml read(Path path, Fingerprint fingerprint) {
    String file = path.toString();
    try {
      return new Compose(LoadSettings.builder().build())
          .composeInputStream(new ByteArrayInputStream(fingerprint.read(path)))
          .map(content -> new Yaml(file, content))
          .orElseThrow(() -> new Refusal(Position.of(file), "guide-invalid", "the file is empty"));
    } catch (MarkedYamlEngineException e) {
      throw new Refusal(
          at(file, e.getProblemMark()), "guide-invalid", "this is not YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw new Refusal(Position.of(file), "guide-invalid", "this is not YAML in UTF-8");
    }
  }

  Position position() {
    return at(file, content.getStartMark());
  }

  Refusal fault(String message) {
    return new Refusal(position(), "guide-invalid", message);
  }

  boolean isText() {
    return content instanceof ScalarNode;
  }

  /** Whether it takes back what an extended guide says. */
  boolean isDrop() {
    return content instanceof ScalarNode scalar && scalar.getValue().equals("drop");
  }

  String text() {
    if (content instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return scalar.getValue();
    }
    throw fault("expected text here");
  }

  /** The items of a list. Any other value is a list of one. */
  List<Yaml> items() {
    return content instanceof SequenceNode list
        ? list.getValue().stream().map(item -> new Yaml(file, item)).toList()
        : List.of(this);
  }

  Map<String, Yaml> entries() {
    if (!(content instanceof MappingNode map)) {
      throw fault("expected keys with values here");
    }
    Map<String, Yaml> entries = new LinkedHashMap<>();
    for (NodeTuple entry : map.getValue()) {
      Yaml key = new Yaml(file, entry.getKeyNode());
      if (entry.getValueNode().isRecursive()) {
        throw key.fault(key.text() + " contains itself");
      }
      if (entries.put(key.text(), new Yaml(file, entry.getValueNode())) != null) {
        throw key.fault(key.text() + " is given twice; join the two");
      }
    }
    return entries;
  }

  Map<String, Yaml> entries(String key) {
    return get(key).map(Yaml::entries).orElse(Map.of());
  }

  Optional<Yaml> get(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  Yaml need(String key) {
    return get(key).orElseThrow(() -> fault("add the key " + key));
  }

  Yaml allowing(String... keys) {
    List<String> known = List.of(keys);
    entries()
        .forEach(
            (key, value) -> {
              if (!known.contains(key)) {
                throw value.unknown("key", key, known);
              }
            });
    return this;
  }

  Refusal unknown(String what, String name, Collection<String> known) {
    return fault("there is no " + what + " " + name + Suggestion.didYouMean(name, known));
  }

  /** The value as FHIR content, taken as it is written. */
  Node toNode() {
    if (isText()) {
      return new Node(text());
    }
    Node node = new Node();
    entries().forEach((key, value) -> value.items().forEach(item -> node.add(key, item.toNode())));
    return node;
  }

  private static Position at(String file, Optional<Mark> mark) {
    return mark.map(at -> new Position(file, at.getLine() + 1L, at.getColumn() + 1))
        .orElse(Position.of(file));
  }
}

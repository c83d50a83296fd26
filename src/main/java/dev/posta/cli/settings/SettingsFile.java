package dev.posta.cli.settings;

import dev.posta.pipeline.Failures;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads a posta.yaml. Unlike a mapping's reader it quotes no value, since one may be a secret. */
final class SettingsFile {
  private static final int MAX_BYTES = 1 << 20;

  private final Path file;
  private final Set<String> known = Template.settingNames();
  private final List<Problem> problems = new ArrayList<>();

  private SettingsFile(Path file) {
    this.file = file;
  }

  /** Throws a {@link Refusal} with every fault of the file. */
  static List<Setting> read(Path file) {
    return new SettingsFile(file).settings();
  }

  static Path folderOf(Path file) {
    return Objects.requireNonNull(file.toAbsolutePath().getParent());
  }

  private List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    for (NodeTuple line : parse().map(this::lines).orElse(List.of())) {
      String name = name(line);
      Position at = at(line.getKeyNode());
      if (known.contains(name)) {
        settings.add(new Setting(name, values(name, line.getValueNode()), at, folderOf(file)));
      } else {
        problems.add(Problem.error("setting-unknown", unknown(name)).at(at));
      }
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    return settings;
  }

  private String unknown(String name) {
    String hint =
        Suggestion.didYouMean(name.startsWith(Setting.PREFIX) ? Setting.nameOf(name) : name, known);
    return "there is no setting "
        + name
        + (hint.isEmpty() ? "; posta init lists them all, and a mapping's go under set" : hint);
  }

  private Optional<Node> parse() {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw fault(Position.of(file.toString()), "it is over 1 MB, so it holds no settings");
      }
      String text = Files.readString(file);
      // The parser overruns a buffer that ends in the middle of an emoji.
      var whole = LoadSettings.builder().setBufferSize(text.length() + 2).build();
      return new Compose(whole)
          .composeString(text)
          .filter(root -> !(root instanceof ScalarNode none && none.getValue().isEmpty()));
    } catch (CharacterCodingException e) {
      throw fault(Position.of(file.toString()), "this is not UTF-8; save it so");
    } catch (IOException e) {
      throw fault(Position.of(file.toString()), "cannot read the settings: " + Failures.reason(e));
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw fault(
          at(e instanceof MarkedYamlEngineException m ? m.getProblemMark() : Optional.empty()),
          "this is not valid YAML, here or just above; write name: value, indent with spaces, and"
              + " put single quotes around a value with signs in it");
    }
  }

  private List<NodeTuple> lines(Node node) {
    if (!(node instanceof MappingNode map)) {
      throw fault(at(node), "expected lines of the form name: value here");
    }
    Map<String, Position> seen = new HashMap<>();
    for (NodeTuple line : map.getValue()) {
      Position earlier = seen.put(name(line), at(line.getKeyNode()));
      if (earlier != null) {
        wrong(name(line), line.getKeyNode(), "it is already set on line " + earlier.line());
      }
    }
    return map.getValue();
  }

  private String name(NodeTuple line) {
    if (line.getKeyNode() instanceof ScalarNode key && key.getValue().matches("[\\p{L}\\w.-]+")) {
      return key.getValue();
    }
    throw fault(at(line.getKeyNode()), "expected a setting's name, a colon and a space here");
  }

  private List<String> values(String name, Node node) {
    if (name.equals(Setting.SET) && node instanceof MappingNode) {
      return lines(node).stream()
          .map(line -> name(line) + "=" + text(name(line), line.getValueNode()))
          .toList();
    }
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> text(name, item)).toList()
        : List.of(text(name, node));
  }

  private String text(String name, Node node) {
    if (!(node instanceof ScalarNode scalar)) {
      wrong(name, node, "expected a value here, and no lines under it");
      return "";
    }
    String text = scalar.getValue();
    if (scalar.isPlain() && List.of("", "~", "null").contains(text)) {
      wrong(
          name, node, "it has no value; remove the line, or quote a value that starts with a sign");
    } else if (text.indexOf('\0') >= 0) {
      wrong(name, node, "its value has a NUL character; use single quotes around a backslash");
    }
    return text;
  }

  private void wrong(String name, Node node, String message) {
    problems.add(Problem.error("setting-value", message).at(at(node)).inField(name));
  }

  private Position at(Node node) {
    return at(node.getStartMark());
  }

  private Position at(Optional<Mark> mark) {
    return Position.of(file.toString(), mark.map(m -> m.getLine() + 1).orElse(0));
  }

  private static Refusal fault(Position at, String message) {
    return new Refusal(at, "settings-file", message);
  }
}

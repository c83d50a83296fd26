package dev.posta.cli.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the variables that are settings from those of others, and from misspelt ones. */
final class SettingsEnvironment {
  static final String CONFIG = "POSTA_CONFIG";

  /** They are read before the settings are, most of them by the launcher. */
  static final Set<String> OF_THE_START =
      Set.of(CONFIG, "POSTA_DEBUG", "POSTA_CLASSPATH", "POSTA_CLASS_ARCHIVE");

  /** What Kubernetes adds for a service named posta, posta-db or even posta-http. */
  private static final Pattern SERVICE_LINK =
      Pattern.compile(
          ".*_SERVICE_(HOST|PORT(_\\w+)?)=.*|.*_PORT_\\d+_(TCP|UDP|SCTP)\\w*=.*"
              + "|.*_PORT=(tcp|udp|sctp)://.*");

  private final Map<String, String> own = new TreeMap<>();
  private final Map<String, String> others = new HashMap<>();

  SettingsEnvironment(Map<String, String> variables) {
    variables.forEach(
        (variable, value) -> {
          boolean setting =
              variable.startsWith(Setting.PREFIX)
                  && !OF_THE_START.contains(variable)
                  && !SERVICE_LINK.matcher(variable + "=" + value).matches();
          if (!setting) {
            others.put(variable, value);
          } else if (!value.isBlank()) {
            own.put(variable, value);
          }
        });
  }

  Map<String, String> others() {
    return others;
  }

  /** All that look like settings, whether or not such settings exist. */
  List<Setting> settings() {
    return own.entrySet().stream()
        .filter(e -> Setting.variableOf(Setting.nameOf(e.getKey())).equals(e.getKey()))
        .map(
            e ->
                new Setting(
                    Setting.nameOf(e.getKey()),
                    List.of(e.getValue()),
                    Position.of(e.getKey()),
                    null))
        .toList();
  }

  /**
   * Refuses the variables that are no setting, and that no file of routes names.
   *
   * @param all false lets those pass that resemble no setting, as they may be meant for the service
   */
  void refuseUnknown(Path routes, boolean all) {
    if (own.isEmpty()) {
      return;
    }
    Set<String> known = Template.settingNames();
    List<String> variables = known.stream().map(Setting::variableOf).toList();
    List<Problem> problems = new ArrayList<>();
    for (String variable : own.keySet()) {
      if (variables.contains(variable)) {
        continue;
      }
      Optional<String> meant =
          Suggestion.nearest(Setting.nameOf(variable), known).map(Setting::variableOf);
      if ((all || meant.isPresent()) && !isNamedIn(routes, variable)) {
        problems.add(
            Problem.error(
                "setting-unknown",
                "the variable %s is no setting; %s"
                    .formatted(
                        variable, meant.map("did you mean %s?"::formatted).orElse("unset it"))));
      }
    }
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
  }

  private static boolean isNamedIn(Path routes, String variable) {
    if (!Files.isDirectory(routes)) {
      return false;
    }
    Pattern word = Pattern.compile("\\b" + Pattern.quote(variable) + "\\b");
    try (Stream<Path> files = Files.list(routes)) {
      for (Path file : files.filter(f -> f.toString().matches(".*\\.ya?ml")).toList()) {
        if (word.matcher(Files.readString(file, ISO_8859_1)).find()) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

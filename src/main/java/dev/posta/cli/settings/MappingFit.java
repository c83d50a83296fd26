package dev.posta.cli.settings;

import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.MappingFiles;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Model.CommandSpec;

/** A site's {@code set} is for all its mappings, and each takes the settings that it has. */
final class MappingFit {
  private MappingFit() {}

  /**
   * Drops from a parsed command the site's settings that only other mappings have.
   *
   * @param origins of each setting, by its name
   */
  static void apply(CommandSpec command, Map<String, Setting> origins) {
    if (origins.isEmpty() || command.findOption("--mapping") == null) {
      return;
    }
    List<Path> packages = command.findOption("--package").getValue();
    var options = new Mapping.Options(command.findOption("--guide").getValue(), packages, Map.of());
    Set<String> own =
        Mapping.load(command.findOption("--mapping").getValue(), options).settings().keySet();
    Map<String, String> given = command.findOption("--set").getValue();
    Set<String> known = new TreeSet<>(own);
    given.keySet().removeIf(name -> origins.containsKey(name) && !own.contains(name));
    for (String other : MappingFiles.available()) {
      if (known.containsAll(origins.keySet())) {
        return;
      }
      var plain = new Mapping.Options(null, packages, Map.of());
      known.addAll(Mapping.load(other, plain).settings().keySet());
    }
    origins.forEach(
        (name, origin) -> {
          if (!known.contains(name)) {
            String hint = Suggestion.didYouMean(name, known);
            throw new Refusal(
                Problem.error("setting-unknown", "no mapping has the setting " + name + hint)
                    .at(origin.at()));
          }
        });
  }
}

package dev.posta.cli.settings;

import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the file and the environment say together.
 *
 * @param all the file's first
 */
record SiteSettings(Optional<Path> file, List<Setting> all) {
  static final SiteSettings NONE = new SiteSettings(Optional.empty(), List.of());

  static SiteSettings read(List<String> configFlags, SettingsEnvironment environment) {
    Optional<Path> file =
        configFlags.stream()
            .findFirst()
            .or(() -> Optional.ofNullable(environment.others().get(SettingsEnvironment.CONFIG)))
            .filter(name -> !name.isBlank())
            .map(Path::of)
            .map(named -> Files.isDirectory(named) ? named.resolve(Template.FILE_NAME) : named)
            .or(
                () ->
                    Optional.of(Path.of(Template.FILE_NAME))
                        .filter(here -> Files.exists(here, LinkOption.NOFOLLOW_LINKS)));
    List<Setting> variables = environment.settings();
    List<Setting> all = new ArrayList<>(file.map(SiteSettings::inFile).orElse(List.of()));
    all.removeIf(
        line ->
            !line.name().equals(Setting.SET)
                && variables.stream().anyMatch(over -> over.subject().equals(line.subject())));
    all.addAll(variables);
    return new SiteSettings(file, all);
  }

  /** A site has one ledger, whichever folder its commands are run from. */
  private static List<Setting> inFile(Path file) {
    List<Setting> lines = new ArrayList<>(SettingsFile.read(file));
    if (lines.stream().noneMatch(line -> line.name().equals("data"))) {
      Position at = Position.of(file.toString());
      lines.add(new Setting("data", List.of("data"), at, SettingsFile.folderOf(file)));
    }
    return lines;
  }

  Optional<Path> path(String name) {
    return all.stream()
        .filter(setting -> setting.name().equals(name))
        .findFirst()
        .map(setting -> Path.of(setting.path(single(setting))));
  }

  /** For the code that reads a setting as a variable, and not as a flag. */
  Map<String, String> asVariables() {
    Map<String, String> variables = new HashMap<>();
    for (Setting setting : all) {
      if (setting.name().endsWith("-file") || setting.name().equals("mappings")) {
        variables.put(setting.variable(), setting.path(single(setting)));
      } else if (!Template.isList(setting.name())) {
        variables.put(setting.variable(), single(setting));
      }
    }
    return variables;
  }

  private static String single(Setting setting) {
    if (setting.values().size() != 1 || setting.values().get(0).isBlank()) {
      throw new Refusal(setting.wrong("write one value"));
    }
    return setting.values().get(0);
  }
}

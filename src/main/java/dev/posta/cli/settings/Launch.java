package dev.posta.cli.settings;

import dev.posta.Installation;
import dev.posta.mapping.file.SiteFolder;
import dev.posta.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * One command under the site's settings: they become the flags that it lacks, and its variables.
 */
public final class Launch {
  public static final String CONFIG = "--config";

  private static final Set<String> SITELESS =
      Set.of("posta", "demo", "sandbox", "init", "completion", "help");

  /** Flags that mean something else in these commands, or that the site must not choose. */
  private static final Map<String, Set<String>> NOT_SETTINGS =
      Map.of(
          "status", Set.of("to"),
          "replay", Set.of("to", "set", "guide", "package"),
          "validate", Set.of("guide"),
          "draft", Set.of("set", "guide"),
          "check", Set.of("set", "guide"),
          "test", Set.of("set", "guide"));

  private final CommandWords words;
  private final CommandSpec command;
  private final SiteSettings site;
  private final Map<String, String> variables;
  private final List<String> flags = new ArrayList<>();
  private final List<Setting> inForce = new ArrayList<>();

  /** Where each of the mappings' settings comes from, unless from a flag. */
  private final Map<String, Setting> ofMappings = new LinkedHashMap<>();

  /** Throws a refusal if a setting is unknown, or wrong in a way that shows already. */
  public Launch(CommandLine posta, Map<String, String> process, String... args) {
    words = CommandWords.of(posta, List.of(args));
    command = words.command();
    var environment = new SettingsEnvironment(process);
    variables = new HashMap<>(environment.others());
    if (SITELESS.contains(command.name())
        || Stream.of("-h", "--help", "-V", "--version").anyMatch(words::has)) {
      site = SiteSettings.NONE;
      return;
    }
    site = SiteSettings.read(words.values(CONFIG), environment);
    environment.refuseUnknown(folder("routes").orElse(Installation.folder("routes")), isServe());
    variables.putAll(site.asVariables());
    site.file().ifPresent(file -> variables.put(SettingsEnvironment.CONFIG, file.toString()));
    Set<String> known = site.all().isEmpty() ? Set.of() : Template.settingNames();
    site.all().stream().filter(setting -> known.contains(setting.name())).forEach(this::take);
  }

  private boolean isServe() {
    return command.name().equals("serve");
  }

  private Optional<Path> folder(String name) {
    return words.values("--" + name).stream().findFirst().map(Path::of).or(() -> site.path(name));
  }

  private void take(Setting setting) {
    OptionSpec option = command.findOption(setting.flag());
    boolean byName = setting.name().equals(Setting.SET);
    if (NOT_SETTINGS.getOrDefault(command.name(), Set.of()).contains(setting.name())
        || (words.has(setting.flag()) && !byName)) {
      return;
    }
    inForce.add(setting);
    if (option == null) {
      return;
    }
    flags.addAll(SettingFlags.of(setting, option));
    if (byName) {
      SettingFlags.items(setting, true).forEach(item -> ofMappings.put(nameIn(item), setting));
      words.values(setting.flag()).forEach(item -> ofMappings.remove(nameIn(item)));
    }
  }

  private static String nameIn(String assignment) {
    return assignment.split("=", 2)[0];
  }

  public String[] arguments() {
    return words.with(flags);
  }

  public Map<String, String> variables() {
    return variables;
  }

  /** For after the arguments are parsed, and before the command runs. */
  public void prepare() {
    if (site.path("data").isPresent() && site.path("mappings").isEmpty()) {
      folder("data").ifPresent(SiteFolder::defaultTo);
    }
    MappingFit.apply(command, ofMappings);
  }

  /** The fault as its setting's, if the flag was not the user's. */
  public Optional<Problem> blame(ParameterException fault) {
    if (!(fault.getArgSpec() instanceof OptionSpec option) || fault.getValue() == null) {
      return Optional.empty();
    }
    String value = fault.getValue();
    String reason =
        String.valueOf(fault.getMessage())
            .replaceFirst("^Invalid value for option '.*?'[^:]*: ", "")
            .replace("'" + value + "'", "its value")
            .replace("an int", "a whole number")
            .replace("a long", "a whole number");
    return inForce.stream()
        .filter(setting -> setting.flag().equals(option.longestName()))
        .filter(setting -> !words.values(setting.flag()).contains(value))
        .reduce((lower, upper) -> upper)
        .map(setting -> setting.wrong(reason));
  }

  /** Adds where a setting comes from, to a problem that speaks of it as a flag or a variable. */
  public Problem explain(Problem problem) {
    String said = problem.source() + " " + problem.message();
    List<String> origins = new ArrayList<>();
    for (Setting setting : inForce) {
      String names = setting.flag() + "|" + setting.variable() + "|setting " + setting.name();
      boolean written = setting.folder() == null || setting.at().line() > 0;
      boolean meant = mentions(said, names) || problem.code().startsWith(setting.name() + "-");
      if (written && meant && !setting.name().equals(Setting.SET)) {
        origins.add(setting.name() + " is set by " + setting.at());
      }
    }
    ofMappings.forEach(
        (name, setting) -> {
          if (mentions(said, "(--set |setting '?)" + Pattern.quote(name))) {
            origins.add(name + " is set by " + setting.at());
          }
        });
    return origins.isEmpty() ? problem : problem.saying(" (" + String.join(", ", origins) + ")");
  }

  private static boolean mentions(String text, String names) {
    return Pattern.compile("(" + names + ")(?![\\w-])").matcher(text).find();
  }
}

package dev.posta.cli.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the commented posta.yaml, among the resources of this package, to the code. */
class TemplateTest {
  private final Set<String> names = Template.settingNames();

  @Test
  void everyOptionOfServeHasALine() throws ClassNotFoundException {
    var serve = new CommandLine(Class.forName("dev.posta.cli.ServeCommand"));

    for (OptionSpec option : serve.getCommandSpec().options()) {
      String name = option.longestName().substring(2);
      assertThat(names).contains(name);
      assertThat(Template.isList(name)).as(name + " is a list").isEqualTo(option.isMultiValue());
    }
  }

  @Test
  void everyVariableInTheCodeHasALine() throws IOException {
    Pattern literal = Pattern.compile("(?<=\")POSTA_[A-Z_]+(?=\")");

    assertThat(
            sources().values().stream()
                .flatMap(code -> literal.matcher(code).results().map(MatchResult::group))
                .filter(variable -> !SettingsEnvironment.OF_THE_START.contains(variable))
                .map(Setting::nameOf))
        .isNotEmpty()
        .isSubsetOf(names);
  }

  /** Elsewhere a variable must be read through {@code Variables}, or the file would not count. */
  @Test
  void fewClassesReadTheProcessEnvironment() throws IOException {
    Map<String, String> readers = sources();
    readers.values().removeIf(code -> !code.contains("getenv"));

    assertThat(readers.keySet().stream().map(path -> Path.of(path).getFileName().toString()))
        .containsOnly("Variables.java", "Posta.java", "Secret.java");
  }

  @Test
  void everyExampleCanBeUncommented(@TempDir Path site) throws IOException {
    String all = Template.text(Template.FILE_NAME).replaceAll("(?m)^#(?=[a-z]|  [a-z])", "");

    assertThat(SettingsFile.read(Files.writeString(site.resolve("posta.yaml"), all)))
        .extracting(Setting::name)
        .contains("to", "set", "no-proxy");
  }

  private static Map<String, String> sources() throws IOException {
    Map<String, String> sources = new TreeMap<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.put(file.toString(), Files.readString(file));
      }
    }
    return sources;
  }
}

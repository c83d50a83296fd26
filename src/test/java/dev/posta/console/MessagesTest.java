package dev.posta.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessagesTest {
  private static final Path RESOURCES = Path.of("src/main/resources");

  static List<String> bundles() throws IOException {
    return files("_es.properties").stream()
        .map(file -> file.toString().replace("_es.properties", ""))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void everyLanguageHasEveryMessageWithItsArguments(String bundle) throws IOException {
    Properties english = read(bundle);
    for (String language : List.of("_es", "_mn")) {
      Properties other = read(bundle + language);
      assertThat(other.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
      for (String key : english.stringPropertyNames()) {
        assertThat(found("\\{(\\d)", other.getProperty(key)))
            .as(key + language)
            .isEqualTo(found("\\{(\\d)", english.getProperty(key)));
      }
    }
  }

  @Test
  void templatesNameOnlyMessagesThatExistAndNeverWriteMarkup() throws IOException {
    var all = new Properties();
    for (String bundle : bundles()) {
      all.putAll(read(bundle));
    }
    assertThat(files(".html")).isNotEmpty();
    for (Path template : files(".html")) {
      String text = Files.readString(template);
      assertThat(found("#\\{([a-zA-Z0-9.-]+)[}(]", text))
          .as(template.toString())
          .isSubsetOf(all.stringPropertyNames());
      assertThat(text).as(template.toString()).doesNotContain("th:utext", "[(");
    }
  }

  private static List<String> found(String regex, String text) {
    return Pattern.compile(regex)
        .matcher(text)
        .results()
        .map((MatchResult match) -> match.group(1))
        .distinct()
        .sorted()
        .toList();
  }

  private static List<Path> files(String ending) throws IOException {
    try (Stream<Path> all = Files.walk(RESOURCES)) {
      return all.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }

  private static Properties read(String bundle) throws IOException {
    var properties = new Properties();
    try (Reader in = Files.newBufferedReader(Path.of(bundle + ".properties"))) {
      properties.load(in);
    }
    return properties;
  }
}

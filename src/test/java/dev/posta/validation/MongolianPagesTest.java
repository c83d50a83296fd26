package dev.posta.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.ReferenceFiles;
import dev.posta.guide.Element;
import dev.posta.guide.Guide;
import dev.posta.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MongolianPagesTest {
  private static final String BACKBONE = "BackboneElement";
  private static final Guide GUIDE = Guide.load("mn-hdit-1.0", List.of());
  private static final Validator VALIDATOR = Validator.of(GUIDE);

  /** A section's name and cardinality, and the first pattern after it, which is its title. */
  private static final Pattern PUBLISHED =
      Pattern.compile(
          "(?ms)^\\d+\\. Composition\\.(?:\\S+\\.)?section:([\\w-]+)$"
              + ".*?^Control(\\d\\.\\.[\\d*]).*?^Pattern Value([^\\n]*)");

  static Stream<Arguments> constraints() {
    return Sample.read("mn-constraints.txt")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) line.split(" \\| ")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("constraints")
  void brokenConstraintIsNamedWithoutItsValue(String sample, String edits, String expected) {
    List<Problem> problems = VALIDATOR.validate(Sample.edited(sample, edits));

    List<String> found =
        problems.stream()
            .map(each -> (each.isError() ? "" : "warning ") + each.code() + " " + each.path())
            .toList();
    assertThat(found.isEmpty() ? List.of("valid") : found).contains(expected);
    assertThat(problems).noneMatch(problem -> problem.message().contains("SECRET"));
  }

  @Test
  @Tag("reference")
  void sectionsHaveThePublishedNamesCardinalitiesAndTitles() throws IOException {
    String page =
        Files.readString(
            ReferenceFiles.get("guides/pages/mn-hdit-1.0.0-outpatient-care-summary.txt"));
    List<String> published =
        PUBLISHED
            .matcher(page)
            .results()
            .map(found -> found.group(1) + " " + found.group(2) + " " + found.group(3))
            .toList();

    Element root = GUIDE.structure("OutpatientCareSummary").orElseThrow().root();
    assertThat(sections(root, "Composition")).hasSize(17).containsExactlyElementsOf(published);
  }

  private static Stream<String> sections(Element parent, String type) {
    return child(parent, type, "section").slices().stream()
        .flatMap(one -> Stream.concat(Stream.of(described(one)), sections(one, BACKBONE)));
  }

  private static String described(Element section) {
    return "%s %d..%s %s"
        .formatted(
            section.sliceName(),
            section.min(),
            section.max() == 1 ? "1" : "*",
            Objects.requireNonNull(child(section, BACKBONE, "title").fixed()).primitiveValue());
  }

  private static Element child(Element parent, String type, String name) {
    return parent.children(type).stream()
        .filter(one -> one.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}

package dev.posta.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.guide.Guide;
import dev.posta.guide.OfficialEdition;
import dev.posta.problem.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("reference")
class OfficialPackageTest {
  private static final Validator OURS = Validator.of(Guide.load("cl-core-1.9", List.of()));
  private static final Validator PACKAGED =
      Validator.of(Guide.load("cl-core-1.9", List.of(OfficialEdition.V1_9.packageFile())));

  static Stream<Named<String>> examplesOfShippedTypes() {
    return examples("(Patient|Practitioner|Encounter|Organization|Condition)");
  }

  static Stream<Named<String>> allExamples() {
    return examples("\\w+");
  }

  static Stream<Arguments> chileanConstraints() {
    return ValidatorTest.constraints()
        .filter(row -> row.get()[0].toString().startsWith("cl"))
        // 1.9.1 allows one nationality, and HAPI as it comes ignores a reference's type.
        .filter(row -> !row.get()[1].equals("repeat /extension/2"))
        .filter(row -> !row.get()[2].toString().startsWith("profile-reference"));
  }

  @ParameterizedTest
  @MethodSource("examplesOfShippedTypes")
  void ourGuideAcceptsTheOfficialExamples(String json) {
    assertThat(OURS.validate(json)).noneMatch(Problem::isError);
  }

  @ParameterizedTest
  @MethodSource("allExamples")
  void packageAddsTheProfilesThatWeDoNotShip(String json) {
    assertThat(PACKAGED.validate(json)).noneMatch(Problem::isError);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("chileanConstraints")
  void verdictIsThatOfHapiWithTheOfficialPackage(String sample, String edits) {
    String json = Sample.edited(sample, edits);
    List<String> official = OfficialEdition.V1_9.errors(json);

    assertThat(Problem.anyError(OURS.validate(json)))
        .as("%s", official)
        .isEqualTo(!official.isEmpty());
  }

  @Test
  void packageTakesThePlaceOfOurProfile() {
    String twoNationalities = Sample.edited("cl-patient", "repeat /extension/2");

    assertThat(OURS.validate(twoNationalities)).isEmpty();
    assertThat(PACKAGED.validate(twoNationalities))
        .extracting(Problem::path)
        .containsExactly("Patient.extension:nacionalidad");
    assertThat(OfficialEdition.V1_9.errors(twoNationalities)).hasSize(1);
  }

  private static Stream<Named<String>> examples(String types) {
    return OfficialEdition.V1_9.files("package/example/" + types + "-.*\\.json").entrySet().stream()
        .map(file -> Named.of(file.getKey(), file.getValue()));
  }
}

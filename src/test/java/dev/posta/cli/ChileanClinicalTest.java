package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.guide.OfficialEdition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chile's clinical samples under each edition of CL Core. */
class ChileanClinicalTest {
  private static final List<String> SAMPLES =
      List.of(
          "medications.csv",
          "documents.csv",
          "documents.hl7",
          "lab-results.hl7",
          "vaccinations.hl7");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"cl-core-1.8", "cl-core-1.9.4", "cl-core-2.0"})
  void everySampleConverts(String guide) {
    assertThat(bundles(guide)).hasSize(10);
  }

  @ParameterizedTest
  @Tag("reference")
  @CsvSource({"cl-core-1.8, V1_8", "cl-core-1.9, V1_9"})
  void officialPackageAcceptsEverySample(String guide, OfficialEdition edition) {
    // 1.8.4 binds a document's type to all of LOINC, which no package holds.
    String noLoinc = "/*Composition/null*/.type: CodeSystem is unknown and can't be validated";

    assertThat(bundles(guide))
        .hasSize(10)
        .flatMap(edition::errors)
        .filteredOn(error -> edition != OfficialEdition.V1_8 || !error.contains(noLoinc))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "documents.csv, Resuelto, '', Condition.clinicalStatus, ESTADO",
    "documents.csv, Apendicitis aguda, '', Condition.code.text, DESCRIPCION",
    "documents.hl7, |AU, |IP, Composition.status, TXA-17",
    "documents.hl7, |AU, |LA, Condition.clinicalStatus, diagnosis-status"
  })
  void whatCore18LacksIsNamedWithItsSource(
      String sample, String from, String to, String element, String source) throws IOException {
    String text = Files.readString(file(sample)).replace(from, to);
    Path input = Files.writeString(folder.resolve(sample), text);
    String diagnoses = element.equals("Condition.clinicalStatus") ? "" : "active";

    Invocation run = convert(sample, input, "cl-core-1.8", diagnoses);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err().lines()).anyMatch(line -> line.contains(element) && line.contains(source));
  }

  private static List<String> bundles(String guide) {
    return SAMPLES.stream()
        .map(sample -> convert(sample, file(sample), guide, "active"))
        .flatMap(
            run -> {
              assertThat(run.status()).as(run.err()).isZero();
              return run.out().lines();
            })
        .toList();
  }

  private static Path file(String sample) {
    return Path.of("testdata/samples/cl-" + sample);
  }

  private static Invocation convert(String sample, Path input, String guide, String diagnoses) {
    String mapping = "cl/" + sample.substring(0, sample.indexOf('.'));
    String setting =
        mapping.equals("cl/documents") ? "diagnosis-status=" + diagnoses : "language=es";
    return Invocation.posta(
        "convert", "--mapping", mapping, "--guide", guide, "--set", setting, input);
  }
}

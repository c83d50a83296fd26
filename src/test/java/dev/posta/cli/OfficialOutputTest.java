package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.ReferenceFiles;
import dev.posta.guide.OfficialEdition;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** HL7 Chile's own package, and not our guide, judges what the Chilean mappings write. */
@Tag("reference")
class OfficialOutputTest {
  /**
   * Inside a Bundle, HAPI also holds a language to FHIR's preferred list, and so fails the only
   * system that CL Core allows. It accepts the same Patient alone.
   */
  private static final String FHIRS_OWN_LANGUAGES =
      "CSCodigoslenguaje\" for ValueSet: http://hl7.org/fhir/ValueSet/languages";

  @ParameterizedTest
  @CsvSource({
    "cl/patients, basic/cl-pacientes.csv, 5",
    "cl/patients, full/cl-patients.csv, 3",
    "cl/practitioners, basic/cl-prestadores.csv, 2",
    "cl/practitioners, full/cl-practitioners.csv, 1",
    "cl/encounters, basic/cl-atenciones.csv, 3",
    "cl/encounters, full/cl-encounters.csv, 1",
    "cl/adt, basic/cl-adt.hl7, 4",
    "cl/adt, full/cl-adt.hl7, 1"
  })
  void samplesHaveNoError(String mapping, String file, int records) {
    assertNoError(mapping, "testdata/" + file, records);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "patients",
        "practitioners",
        "establishments",
        "encounters",
        "remote-encounters",
        "adt",
        "staff"
      })
  void eachEditionAcceptsWhatItsGuideWrites(String mapping) {
    Map.of("cl-core-1.8", OfficialEdition.V1_8, "cl-core-1.9", OfficialEdition.V1_9)
        .forEach(
            (guide, edition) -> {
              Path sample = ChileanGuidesTest.sample(mapping);
              Invocation run =
                  Invocation.posta(
                      "convert", "--mapping", "cl/" + mapping, "--guide", guide, sample);
              assertThat(run.out().lines().toList())
                  .as(guide)
                  .isNotEmpty()
                  .flatMap(edition::errors)
                  .filteredOn(error -> !error.endsWith(FHIRS_OWN_LANGUAGES))
                  .isEmpty();
            });
  }

  @Test
  void realEstablishmentsHaveNoError() {
    assertNoError(
        "cl/establishments",
        ReferenceFiles.get("national/cl_deis_establecimientos_slice.csv"),
        473);
  }

  private static void assertNoError(String mapping, Object file, int records) {
    List<String> bundles =
        Invocation.posta("convert", "--mapping", mapping, file).out().lines().toList();
    assertThat(bundles).hasSize(records).flatMap(OfficialEdition.V1_9::errors).isEmpty();
  }
}

package dev.posta.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What sets the Chilean editions apart. */
class ChileanGuidesTest {
  private static final String CORE = "https://hl7chile.cl/fhir/ig/clcore";

  @ParameterizedTest
  @CsvSource({
    "cl-core-1.8, VSTiposDocumentos, 02, Run materno",
    "cl-core-1.9, VSTiposDocumentos, 02, RUN Provisorio",
    "cl-core-1.8, VSTiposDocumentos, 04, Pasaporte",
    "cl-core-1.9, VSTiposDocumentos, 04, Número Folio",
    "cl-core-1.9.4, VSTiposDocumentos, 05, PPN",
    "falp-1.0, VSTiposDocumentos, 05, PPN",
    "cl-core-2.0, VSTiposDocumentos, 4, Número de Pasaporte",
    "cl-core-2.0, VSTiposDocumentos, 02, RUN Provisorio",
    "cl-core-2.0, VSTiposDocumentos, 2, RUN Materno",
    "cl-core-1.9, VSIdentidaddeGenero, 4, Transgénero Femenina",
    "cl-core-2.0, VSIdentidaddeGenero, 4, Transgénero Masculino",
    "cl-core-1.9, VSTiposServicio, nedINTA, Medicina INTA",
    "cl-core-1.9.4, VSTiposServicio, medINTA, Medicina INTA"
  })
  void codeMeansWhatItsEditionSays(String guide, String list, String code, String meaning) {
    assertThat(codes(guide, list).find(code))
        .singleElement()
        .satisfies(concept -> assertThat(concept.display()).containsIgnoringCase(meaning));
  }

  @ParameterizedTest
  @CsvSource({
    "cl-core-1.8, VSTiposDocumentos, 12",
    "cl-core-2.0, VSTiposDocumentos, 01",
    "cl-core-2.0, VSTiposDocumentos, 05",
    "cl-core-1.9.4, VSTiposServicio, nedINTA"
  })
  void codeOfAnotherEditionIsUnknown(String guide, String list, String code) {
    assertThat(codes(guide, list).find(code)).isEmpty();
  }

  @Test
  void draftHasNothingUnderTheReleasedCanonical() {
    Guide draft = Guide.load("cl-core-2.0", List.of());

    assertThat(DefinitionKind.values())
        .allSatisfy(
            kind -> assertThat(draft.urls(kind)).noneMatch(url -> url.startsWith(CORE + "/")));
    assertThat(draft.structure("EncounterCL").orElseThrow().url())
        .isEqualTo(CORE + "2/StructureDefinition/EncounterCL");
  }

  @ParameterizedTest
  @CsvSource({
    "cl-core-1.9, CoreAletgiaIntCl",
    "falp-1.0, CoreAletgiaIntCl",
    "cl-core-1.9.2, CoreAlergiaIntCl",
    "cl-core-1.9.4, CoreAlergiaIntCl"
  })
  void allergyProfileIsSpeltAsItsEditionDoes(String guide, String id) {
    assertThat(Guide.load(guide, List.of()).structure("AlergiaIntCL").orElseThrow().url())
        .isEqualTo(CORE + "/StructureDefinition/" + id);
  }

  @ParameterizedTest
  @CsvSource({
    "~/CorePacienteCl, cl-core-1.9",
    "~/CorePacienteCl|1.9.2, cl-core-1.9.2",
    "~/CorePacienteCl|1.9.4, cl-core-1.9.4",
    "~/CorePacienteCl|1.8.2, cl-core-1.8",
    "~/CorePacienteCl|1.0.0, cl-core-1.9",
    "~/CoreEspecialidadCl, cl-core-1.8",
    "https://hl7chile.cl/fhir/ig/clcore2/StructureDefinition/CorePacienteCl, cl-core-2.0",
    "https://FALP.cl/StructureDefinition/Paciente, falp-0.1",
    "~/CoreOrganizacionCl https://falp.cl/fhir/ig/corefalp/StructureDefinition/PacienteFalp,"
        + " falp-1.0"
  })
  void claimedProfilesChooseTheGuide(String profiles, String guide) {
    assertThat(Guide.shippedWith(profiles.replace("~", CORE + "/StructureDefinition").split(" ")))
        .contains(guide);
  }

  private static CodeSet codes(String name, String list) {
    Guide guide = Guide.load(name, List.of());
    return guide.urls(DefinitionKind.VALUE_SET).stream()
        .filter(url -> url.endsWith("/" + list))
        .findFirst()
        .flatMap(guide.terminology()::valueSet)
        .orElseThrow();
  }
}

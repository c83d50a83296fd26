package dev.posta.guide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.problem.Problem;
import dev.posta.validation.Validator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Our snapshots and codes against those that HL7 Chile published. */
@Tag("reference")
class ClCoreAgreementTest {
  private static final String CANONICAL = "https://hl7chile.cl/fhir/ig/clcore/";
  private static final Map<String, Guide> GUIDES = new ConcurrentHashMap<>();

  /** Every difference that we mean, under its reason. One that is gone fails the test too. */
  private static final Map<String, String> MEANT =
      Map.of(
          "1.9.1",
          """
          # The guide is 1.9.2, whose one change to a constraint this is.
          CorePacienteCl.extension:nacionalidad card: 0..* | 0..1
          # The package writes a context as PROFILE#PATH, which not every validator can match.
          NombreComercial context: Medication | CoreMedicamentoCl#Medication
          ClaseVacuna context: Immunization | ImmunizationCL#Immunization
          Campana context: Immunization | ImmunizationCL#Immunization
          Dosis context: Immunization | ImmunizationCL#Immunization
          ProxFecha context: Immunization | ImmunizationCL#Immunization
          """,
          "1.8.4",
          """
          # The list is bound to the concept, as in 1.9, so that the code's system is checked too.
          ComunasCl.value binding: required VSCodigosComunaCL | none
          ComunasCl.value.coding.code binding: none | required VSCodigosComunaCL
          ProvinciasCl.value binding: required VSCodigosProvinciasCL | none
          ProvinciasCl.value.coding.code binding: none | required VSCodigosProvinciasCL
          RegionesCl.value binding: required VSCodigosRegionesCL | none
          RegionesCl.value.coding.code binding: none | required VSCodigosRegionesCL
          CodigoPaises.value binding: required CodPais | none
          CodigoPaises.value.coding.code binding: none | required CodPais
          CorePacienteCl.extension:nacionalidad.value binding: required CodPais | none
          CorePacienteCl.extension:nacionalidad.value.coding.code binding: none | required CodPais
          # Every section needs a code, which the package does not repeat in the slices.
          DocumentoCl.section:sectionDiagnosticos.code card: 1..1 | 0..1
          DocumentoCl.section:sectionMedicamentos.code card: 1..1 | 0..1
          DocumentoCl.section:sectionAlergias.code card: 1..1 | 0..1
          DocumentoCl.section:sectionObservacionEmbarazo.code card: 1..1 | 0..1
          DocumentoCl.section:sectionObservacionSignosVitales.code card: 1..1 | 0..1
          # The package binds a URI to a list of codes, which no value can meet.
          CoreLocalizacionCl.type.coding.system binding: none | extensible v3-ServiceDeliveryLocationRoleType
          # The same rule, which the package states on the one slice of a value that has one type.
          TiposEncuentro.value binding: extensible VSTiposEncuentroCL | none
          TiposEncuentro.value slicing: none | [type $this] closed
          TiposEncuentro.value:valueCode exists: false | true
          VSEspecialidadesDeisCL.value binding: extensible VSEspecialidadesDeisCL | none
          VSEspecialidadesDeisCL.value slicing: none | [type $this] closed
          VSEspecialidadesDeisCL.value:valueCoding exists: false | true
          """);

  static Stream<Object[]> editions() {
    return Stream.of(new Object[] {"cl-core-1.9", "1.9.1"}, new Object[] {"cl-core-1.8", "1.8.4"});
  }

  @ParameterizedTest
  @MethodSource("editions")
  void everyProfileAgreesElementByElement(String guide, String version) {
    List<String> urls = urls(guide, DefinitionKind.STRUCTURE);

    assertThat(urls).hasSizeGreaterThan(20);
    assertThat(urls.stream().flatMap(url -> differences(guide, url, version).stream()))
        .containsExactlyInAnyOrderElementsOf(
            MEANT.get(version).lines().filter(line -> !line.startsWith("#")).toList());
  }

  /** Sites know these profiles by the pages of other releases than the one above. */
  @ParameterizedTest
  @CsvSource({"CorePacienteCl, 1.8.2", "CorePrestadorCl, 1.8.2", "EncounterCL, 1.8.0"})
  void profileOfAnEarlierReleaseAgreesToo(String id, String version) {
    assertThat(differences("cl-core-1.8", CANONICAL + "StructureDefinition/" + id, version))
        .isSubsetOf(MEANT.get("1.8.4").lines().toList());
  }

  /** 1.8.6 only narrows where the extension may stand. */
  @ParameterizedTest
  @CsvSource({"cl-core-1.8, Element", "cl-core-1.9, Patient.contact"})
  void contactIdentifierIsThatOf186(String guide, String context) {
    assertThat(differences(guide, CANONICAL + "StructureDefinition/IdContacto", "1.8.6"))
        .containsExactly("IdContacto context: " + context + " | CorePacienteCl#Patient.contact");
  }

  @ParameterizedTest
  @MethodSource("editions")
  void everyListHasTheOfficialCodesAndDisplays(String guide, String version) {
    Terminology ours = ours(guide).terminology();
    Terminology official = official(version).terminology();

    assertThat(urls(guide, DefinitionKind.CODE_SYSTEM))
        .isNotEmpty()
        .allSatisfy(
            url ->
                assertThat(ours.codeSystem(url).orElseThrow().concepts())
                    .isNotEmpty()
                    .isEqualTo(official.codeSystem(url).orElseThrow().concepts()));
    assertThat(urls(guide, DefinitionKind.VALUE_SET))
        .isNotEmpty()
        .allSatisfy(
            url ->
                assertThat(ours.valueSet(url).orElseThrow())
                    .usingRecursiveComparison()
                    .comparingOnlyFields("concepts", "systems", "complete")
                    .isEqualTo(official.valueSet(url).orElseThrow()));
  }

  @ParameterizedTest
  @CsvSource({
    "cl-core-1.9, V1_9, '', 19",
    "cl-core-1.8, V1_8, (?!AuditEvent|Bundle|Immunization|Provenance), 18"
  })
  void officialExamplesOfShippedProfilesAreValid(
      String guide, OfficialEdition edition, String types, int count) {
    Validator validator = Validator.of(ours(guide));

    assertThat(edition.files("package/example/" + types + "\\w+-.*\\.json").values())
        .hasSize(count)
        .flatMap(json -> validator.validate(json))
        .noneMatch(Problem::isError);
  }

  private static List<String> differences(String guide, String url, String version) {
    return Comparison.of(
        ours(guide).structure(url).orElseThrow(),
        official(version).structure(url).orElseThrow(() -> new AssertionError(url)));
  }

  private static List<String> urls(String guide, DefinitionKind kind) {
    return ours(guide).urls(kind).stream().filter(url -> url.startsWith(CANONICAL)).toList();
  }

  private static Guide ours(String name) {
    return GUIDES.computeIfAbsent(name, absent -> Guide.load(name, List.of()));
  }

  private static Guide official(String version) {
    return GUIDES.computeIfAbsent(
        version, absent -> Guide.load("r4", List.of(OfficialEdition.packageFile(version))));
  }
}

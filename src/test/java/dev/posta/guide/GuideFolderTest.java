package dev.posta.guide;

import static dev.posta.guide.GuideTest.element;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hl7.fhir.r4.model.CodeableConcept;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuideFolderTest {
  @TempDir private Path folder;

  @BeforeEach
  void extendChile() throws IOException {
    write("guide.yaml", "extends: cl-core-1.9");
  }

  @Test
  void laterGuideSaysOnlyWhatDiffers() throws IOException {
    write(
        "profiles/site.yaml",
        """
        CorePacienteCl:
          elements:
            name:NombreOficial: 1..1
            name:NombreSocial: drop
        cl-address:
          elements:
            line: 0..*
        """);
    Guide guide = load();

    assertThat(guide.lineage()).endsWith("cl-core-1.9", "r4").hasSize(3);
    assertThat(element(guide, "PacienteCl.name").slices())
        .extracting(Element::min)
        .containsExactly(1);
    assertThat(element(guide, "PacienteCl.name:NombreOficial.use").fixed().primitiveValue())
        .isEqualTo("official");
    assertThat(element(guide, "PrestadorCL.address.line").max()).isEqualTo(Integer.MAX_VALUE);
  }

  @Test
  void newProfileBuildsOnAnExtendedGuide() throws IOException {
    write(
        "guide.yaml",
        """
        extends: cl-core-1.9
        canonical: http://site.test
        codeSystems: {Unions: unions.csv}
        valueSets: {Unions: Unions}
        """);
    write("unions.csv", "\uFEFFcode,display\n01,\"Civil, unión\"\n\n");
    write(
        "profiles/site.yaml",
        """
        SitePatient:
          base: CorePacienteCl
          elements:
            address.city: 1..1
            deceasedDateTime: 1..1
            maritalStatus:
              binding: required Unions
              patternCodeableConcept: {coding: {code: 01}}
        """);
    Guide guide = load();
    Element status = element(guide, "SitePatient.maritalStatus");

    assertThat(element(guide, "SitePatient.address.city.extension:comunas").min()).isOne();
    assertThat(element(guide, "PacienteCl.address.city").min()).isZero();
    assertThat(element(guide, "SitePatient.deceased:deceasedDateTime").types())
        .extracting(TypeRef::code)
        .containsExactly("dateTime");
    assertThat(((CodeableConcept) status.fixed()).getCodingFirstRep().getCode()).isEqualTo("01");
    assertThat(guide.terminology().valueSet(status.binding().valueSet()).orElseThrow().concepts())
        .containsExactly(new Concept("http://site.test/CodeSystem/Unions", "01", "Civil, unión"));
  }

  @Test
  void movedGuideMayRenameAndDropWhatItExtends() throws IOException {
    write(
        "guide.yaml",
        """
        extends: cl-core-1.9
        movedTo: http://site.test
        codeSystems: {CSTiposEncuentroCL: drop}
        valueSets: {VSTiposEncuentroCL: drop, CodPais: {system: 'urn:site', file: countries.csv}}
        """);
    write("countries.csv", "code,display\n152,Chile\n");
    write(
        "profiles/site.yaml",
        """
        CoreObservacionCL: drop
        DocumentoCl: drop
        EncounterCL: {id: Visit, elements: {type: {card: 1..1, binding: drop}}}
        """);
    Guide guide = load();

    assertThat(guide.profileNames())
        .contains("Visit")
        .doesNotContain("EncounterCL", "CoreObservacionCL");
    assertThat(element(guide, "Visit.subject").types().get(0).targetProfiles())
        .contains("http://site.test/StructureDefinition/CorePacienteCl");
    assertThat(element(guide, "Visit.type").binding().valueSet()).endsWith("/encounter-type");
    assertThat(guide.terminology().codeSystem("http://site.test/CodeSystem/CSTiposEncuentroCL"))
        .isEmpty();
    assertThat(guide.terminology().valueSet("http://site.test/ValueSet/CodPais").get().concepts())
        .containsExactly(new Concept("urn:site", "152", "Chile"));
  }

  @Test
  void fingerprintFollowsContent() throws IOException {
    write("guide.yaml", "{extends: cl-core-1.9, codeSystems: {CodPais: countries.csv}}");
    write("countries.csv", "code\n152\n");
    String before = load().fingerprint();
    assertThat(load().fingerprint()).isEqualTo(before);

    write("countries.csv", "code\n604\n");
    assertThat(load().fingerprint()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          birthdat: 1..1 | did you mean birthDate?
          gender: 0..2 | can only narrow 0..1
          gender: one | expected a cardinality
          gender: {cart: 1..1} | did you mean card?
          gender: {type: Address} | the type must be code
          gender: {patternKode: a} | not a value for patternKode
          maritalStatus: {patternCodeableConcept: {txt: a}} | not a value for patternCodeableConcept
          gender: {binding: required CodPaiz} | did you mean CodPais?
          address: {type: cl-adress} | did you mean cl-address?
          telecom:mobile: 0..1 | telecom is not sliced
          telecom: drop | no extended guide has rules
          gender: {binding: drop} | no extended guide has the rule binding
          gender: a: b | this is not YAML
          """)
  void faultyRuleIsRefusedAtItsLine(String rule, String words) throws IOException {
    write("profiles/site.yaml", "CorePacienteCl:\n  elements:\n    " + rule + "\n");

    assertThatThrownBy(this::load)
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("site.yaml:3", "guide-invalid", words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          guide.yaml | extends: . | in a circle
          guide.yaml | extends: r5 | did you mean r4?
          guide.yaml | extend: r4 | did you mean extends?
          guide.yaml | {extends: cl-core-1.9, codeSystems: {A: a.csv}} | a.csv: error
          guide.yaml | movedTo: http://site.test | movedTo goes with extends
          guide.yaml | {extends: cl-core-1.9, valueSets: {A: drop}} | no extended guide has the ValueSet A
          profiles/a.yaml | A: drop | no extended guide has the profile A
          profiles/a.yaml | A: {id: B} | no extended guide has the profile A
          profiles/a.yaml | EncounterCL: drop | there is no StructureDefinition EncounterCL
          profiles/a.yaml | A: {base: A} | defined in terms of itself
          profiles/a.yaml | A: {name: B} | add the key base
          profiles/a.yaml | A: {base: Extension} | add the key context
          """)
  void faultyGuideIsRefused(String file, String content, String words) throws IOException {
    write(file, content);

    assertThatThrownBy(this::load).isInstanceOf(Refusal.class).hasMessageContaining(words);
  }

  @ParameterizedTest
  @CsvSource({"absent.tgz, package-missing", "guide.yaml, package-invalid"})
  void whatIsNoPackageIsRefused(String file, String code) {
    assertThatThrownBy(() -> Guide.load("r4", List.of(folder.resolve(file))))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(file, code);
  }

  private Guide load() {
    return Guide.load(folder.toString(), List.of());
  }

  private void write(String file, String content) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(folder.resolve(file), content);
  }
}

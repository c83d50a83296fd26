package dev.posta.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.posta.guide.Guide;
import dev.posta.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.ContactPoint.ContactPointSystem;
import org.hl7.fhir.r4.model.Encounter;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.codesystems.V3MaritalStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
  private static final Validator CHILE = Validator.of(Guide.load("cl-core-1.9", List.of()));
  private static final Validator MONGOLIA = Validator.of(Guide.load("mn-hdit-1.0", List.of()));
  private static final ValidatorChoice HAPI =
      new ValidatorChoice(ValidatorChoice.Engine.REFERENCE, 0);
  private static final Validator HAPI_CHILE =
      Validator.of(Guide.load("cl-core-1.9", List.of()), HAPI);
  private static final Validator HAPI_MONGOLIA =
      Validator.of(Guide.load("mn-hdit-1.0", List.of()), HAPI);

  static Stream<Arguments> constraints() {
    return Sample.read("constraints.txt")
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> Arguments.of((Object[]) line.split(" \\| ")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cl-patient",
        "cl-practitioner",
        "cl-encounter",
        "cl-organization",
        "cl-condition",
        "mn-patient",
        "mn-practitioner",
        "mn-encounter"
      })
  void cleanResourceHasNoProblem(String sample) {
    assertThat(validatorOf(sample).validate(Sample.json(sample))).isEmpty();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("constraints")
  void brokenConstraintIsNamedWithoutItsValue(String sample, String edits, String expected) {
    String json = Sample.edited(sample, edits);
    assertNamed(validatorOf(sample).validate(json), expected);
    assertNamed((sample.startsWith("cl") ? HAPI_CHILE : HAPI_MONGOLIA).validate(json), expected);
  }

  /** To judge a profile HAPI wants a list from the web, and the HTTP client for it is left out. */
  @Test
  void hapiIsKeptFromTheWeb() {
    String profile = "{\"resourceType\": \"StructureDefinition\", \"type\": \"Patient\"}";

    assertThat(HAPI_CHILE.validate(profile))
        .map(Problem::code)
        .containsExactly("profile-unchecked");
  }

  private static void assertNamed(List<Problem> problems, String expected) {
    List<String> found =
        problems.stream()
            .map(each -> (each.isError() ? "" : "warning ") + each.code() + " " + each.path())
            .toList();
    assertThat(found.isEmpty() ? List.of("valid") : found)
        .as("%s", problems.stream().map(Problem::detail).toList())
        .contains(expected);
    assertThat(problems)
        .allSatisfy(
            problem -> {
              assertThat(problem.message()).contains(problem.path()).doesNotContain("SECRET");
              assertThat(problem.detail()).isNotBlank();
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mn-patient | remove /identifier | Patient.identifier:nationalIdentificationNumber is required by mng-core-patient; give it a value
          mn-patient | set /name/0/use "official" | Patient.name[0].use is not allowed by mng-dt-human-name; leave it out
          cl-patient | repeat /address/0/line/0 | Patient.address[0].line occurs more often than cl-address allows (at most 1); leave some out
          cl-patient | set /gender "F" | Patient.gender is not one of the codes that CorePacienteCl expects (value set administrative-gender); use one of them
          cl-encounter | set /period/end "2020" | Encounter.period breaks a rule of EncounterCL (per-1: If present, start SHALL have a lower value than end)
          """)
  void oneFaultGivesOneMessage(String sample, String edits, String message) {
    assertThat(validatorOf(sample).validate(Sample.edited(sample, edits)))
        .extracting(Problem::message)
        .containsExactly(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "[]", "{", "{}", "SECRET", "{\"resourceType\":\"SECRET\"}", "{\"a\":1} {}"})
  void whatIsNoResourceIsSaidSo(String json) {
    assertThat(CHILE.validate(json))
        .singleElement()
        .satisfies(problem -> assertThat(problem.code()).isEqualTo("resource-unreadable"))
        .satisfies(problem -> assertThat(problem.message()).doesNotContain("SECRET"));
  }

  @Test
  void resourceWithoutProfileIsCheckedAgainstCore() {
    assertThat(MONGOLIA.validate(new Patient().setActive(true))).isEmpty();
    assertThat(MONGOLIA.validate(new Encounter().setStatus(Encounter.EncounterStatus.FINISHED)))
        .extracting(Problem::message)
        .containsExactly("Encounter.class is required by FHIR R4; give it a value");
  }

  @Test
  void bundleEntriesAreCheckedAgainstTheirOwnProfiles() {
    String bundle =
        """
        {"resourceType": "Bundle", "type": "transaction", "entry": [
          {"fullUrl": "urn:uuid:6c3151bd-1cbf-4d64-b04d-cd9187a4c6e1", "resource": %s,
           "request": {"method": "POST", "url": "Encounter"}},
          {"fullUrl": "urn:uuid:6c3151bd-1cbf-4d64-b04d-cd9187a4c6e2", "resource": %s,
           "request": {"method": "POST", "url": "Patient"}}]}
        """
            .formatted(
                Sample.json("cl-encounter"),
                Sample.edited("cl-patient", "set /id \"SECRET\" ; set /gender \"F\""));

    assertThat(CHILE.validate(bundle))
        .allSatisfy(problem -> assertThat(problem.message()).contains("CorePacienteCl"))
        .extracting(Problem::code, Problem::path)
        .containsExactly(tuple("profile-binding", "Bundle.entry[1].resource.gender"));
  }

  @Test
  void folderGuideIsEnforced(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("guide.yaml"), "canonical: http://site.test");
    Files.writeString(
        Files.createDirectory(folder.resolve("profiles")).resolve("patient.yaml"),
        """
        SitePatient:
          base: Patient
          elements:
            name.family: {maxLength: 3}
            telecom: {slicing: [value system, closed]}
            telecom:phone.system: {card: 1..1, patternCode: phone}
            maritalStatus: {binding: required http://site.test/ValueSet/absent}
        """);
    Patient patient = new Patient();
    patient.getMeta().addProfile("http://site.test/StructureDefinition/SitePatient");
    patient.addName().setFamily("Ficticia");
    patient.addTelecom().setSystem(ContactPointSystem.PHONE).setValue("1");
    patient.addTelecom().setSystem(ContactPointSystem.FAX).setValue("2");
    patient.getMaritalStatus().addCoding(new Coding(V3MaritalStatus.M.getSystem(), "M", null));

    assertThat(Validator.of(Guide.load(folder.toString(), List.of())).validate(patient))
        .extracting(Problem::code, Problem::path)
        .containsExactlyInAnyOrder(
            tuple("profile-value", "Patient.name[0].family"),
            tuple("profile-slice", "Patient.telecom[1]"),
            tuple("profile-unchecked", "Patient.maritalStatus"));
  }

  @Test
  void threadsDoNotSeeEachOthersProblems() {
    List<String> samples =
        List.of(Sample.json("cl-patient"), Sample.edited("cl-patient", "set /gender \"F\""));

    assertThat(
            IntStream.range(0, 40)
                .parallel()
                .filter(i -> CHILE.validate(samples.get(i % 2)).size() != i % 2))
        .isEmpty();
  }

  @Test
  void codesOfAnUnloadedSystemAreNotedOnce() {
    Validator validator = Validator.of(Guide.load("r4", List.of()));
    Patient patient = new Patient();
    patient
        .getMeta()
        .addTag("http://snomed.info/sct", "1", null)
        .addTag("http://snomed.info/sct", "2", null);

    assertThat(validator.validate(patient)).isEmpty();
    assertThat(validator.notes())
        .extracting(Problem::code, Problem::detail)
        .containsExactly(tuple("code-unchecked", "http://snomed.info/sct"));
    assertThat(validator.referred()).isZero();
  }

  @Test
  void whatTheRulesCannotJudgeGoesToHapi() {
    Validator validator = Validator.of(Guide.load("cl-core-1.9", List.of()));

    assertThat(validator.validate("{\"resourceType\":\"ValueSet\"}"))
        .extracting(Problem::path)
        .contains("ValueSet.status");
    assertThat(validator.notes()).extracting(Problem::code).containsExactly("validator-fallback");
  }

  private static Validator validatorOf(String sample) {
    return sample.startsWith("cl") ? CHILE : MONGOLIA;
  }
}

package dev.posta.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.guide.Guide;
import dev.posta.problem.Problem;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The compiled rules judge FHIR's vital-sign profiles themselves, and as HAPI does. */
class VitalSignTest {
  private static final Guide R4 = Guide.load("r4", List.of());
  private static final String SIGN =
      """
      {"resourceType": "Observation", "status": "final", "subject": {"reference": "Patient/1"},
       "meta": {"profile": ["http://hl7.org/fhir/StructureDefinition/%s"]},
       "category": [{"coding": [{"code": "%s",
         "system": "http://terminology.hl7.org/CodeSystem/observation-category"}]}],
       "effectiveDateTime": "%s", "code": %s, %s}
      """;

  @ParameterizedTest
  @CsvSource({
    "heartrate, 8867-4, /min, vital-signs, 2024-03-01, true",
    "heartrate, 8867-4, kg, vital-signs, 2024-03-01, false",
    "heartrate, 8867-4, /min, laboratory, 2024-03-01, false",
    "heartrate, 8867-4, /min, vital-signs, 2024, false",
    "heartrate, 8889-8, /min, vital-signs, 2024-03-01, false",
    "resprate, 9279-1, /min, vital-signs, 2024-03-01, true",
    "bodytemp, 8310-5, Cel, vital-signs, 2024-03-01, true",
    "bodytemp, 8310-5, K, vital-signs, 2024-03-01, false",
    "bodyheight, 8302-2, cm, vital-signs, 2024-03-01, true",
    "headcircum, 9843-4, cm, vital-signs, 2024-03-01, true",
    "bodyweight, 29463-7, kg, vital-signs, 2024-03-01, true",
    "bodyweight, 29463-7, cm, vital-signs, 2024-03-01, false",
    "bmi, 39156-5, kg/m2, vital-signs, 2024-03-01, true",
    "oxygensat, 2708-6, %, vital-signs, 2024-03-01, true",
    "bp, 8480-6, mm[Hg], vital-signs, 2024-03-01, false",
    "Observation, 718-7, g/dL, vital-signs, 2024, true"
  })
  void singleValue(
      String profile, String code, String unit, String category, String date, boolean valid) {
    assertVerdict(SIGN.formatted(profile, category, date, loinc(code), quantity(unit)), valid);
  }

  @ParameterizedTest
  @CsvSource({"8462-4, mm[Hg], true", "8462-4, kPa, false", "8480-6, mm[Hg], false"})
  void bloodPressure(String second, String unit, boolean valid) {
    String components =
        "\"component\": [{\"code\": %s, %s}, {\"code\": %s, %s}]"
            .formatted(loinc("8480-6"), quantity("mm[Hg]"), loinc(second), quantity(unit));

    assertVerdict(
        SIGN.formatted("bp", "vital-signs", "2024-03-01", loinc("85354-9"), components), valid);
  }

  private static void assertVerdict(String json, boolean valid) {
    Validator compiled = Validator.of(R4);
    Validator hapi = Validator.of(R4, new ValidatorChoice(ValidatorChoice.Engine.REFERENCE, 0));

    assertThat(Problem.anyError(hapi.validate(json))).as("HAPI").isEqualTo(!valid);
    assertThat(Problem.anyError(compiled.validate(json))).isEqualTo(!valid);
    assertThat(compiled.referred()).as(compiled.notes().toString()).isZero();
  }

  private static String loinc(String code) {
    return "{\"coding\": [{\"system\": \"http://loinc.org\", \"code\": \"%s\"}]}".formatted(code);
  }

  private static String quantity(String unit) {
    return ("\"valueQuantity\": {\"value\": 70, \"unit\": \"%1$s\", \"code\": \"%1$s\","
            + " \"system\": \"http://unitsofmeasure.org\"}")
        .formatted(unit);
  }
}

package dev.posta.mapping.library;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Hl7FunctionsTest {
  private final Hl7Functions functions = new Hl7Functions();

  @ParameterizedTest
  @CsvSource({
    "A, 2.999.1.1, ISO, 2.999.1.1 urn:oid:2.999.1.1",
    "A, 2.999.1.1, '', 2.999.1.1 urn:oid:2.999.1.1",
    "A, 2.999.1.1, L, A&2.999.1.1 null",
    "A, 1.2.3, ISO, A&1.2.3 null",
    "A, 2.999.01.1, ISO, A&2.999.01.1 null",
    "A, urn:oid:none, URI, A&urn%3Aoid%3Anone null",
    "2.999.1.1, '', '', 2.999.1.1 null",
    "A&B C, '', '', A%26B%20C null",
    "https://a.test/n, '', '', https%3A%2F%2Fa.test%2Fn https://a.test/n"
  })
  void onlyASoundUniversalIdIsAUri(String namespace, String id, String type, String expected) {
    Authority authority = functions.authority(namespace, id, type);
    assertThat(authority.name() + " " + authority.uri()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "M, HL70002, http://terminology.hl7.org/CodeSystem/v2-0002 Married",
    "Q, HL70002, urn:local Sent",
    "M, HL79999, urn:local Sent",
    "1-8, http://loinc.org, http://loinc.org Sent",
    "mg, http://unitsofmeasure.org, http://unitsofmeasure.org null",
    "pills, http://unitsofmeasure.org, urn:local Sent",
    "M, 99X, urn:local Sent"
  })
  void codeThatItsSystemLacksIsLocal(String code, String system, String expected) {
    Hl7Functions.Coded coded = functions.coding(code, system, "Sent", "urn:local");
    assertThat(coded.code()).isEqualTo(code);
    assertThat(coded.system() + " " + coded.display()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "2024-03-10, 2024-03-10, 2024-03-10",
    "2024-03-10, 2024-03-09, !period-order",
    "2024-03-10T10:00:00+00:00, 2024-03-10T08:00:00-03:00, 2024-03-10T08:00:00-03:00",
    "2024-03-10T10:00:00+00:00, 2024-03-10, !period-order",
    "2024-03-10T23:00:00-03:00, 2024-03-11, !period-order",
    "2024, 2025-01-01, 2025-01-01",
    "'', 2024, 2024"
  })
  void periodEndsAfterItStarts(String start, String end, String expected) {
    assertThat(new Trial(functions).outcome(call -> functions.endAfter(end, start)))
        .isEqualTo(expected);
  }
}

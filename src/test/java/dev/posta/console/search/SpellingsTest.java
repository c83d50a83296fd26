package dev.posta.console.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.ledger.BareNumbers;
import java.util.Collections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12.345.678-5     | 12345678-5   | true
          123456785        | 12345678-5   | true
          12345678         | 12345678-5   | true
          RUT 012345678 5  | 12345678-5   | true
          12345678–5       | 12.345.678-5 | true
          10000013k        | 10000013-K   | true
          1234567-4        | 12345674     | false
          12345678-9       | 12345678-5   | false
          уб 85010112      | УБ85010112   | true
          UB-85010112      | УБ85010112   | true
          ЄЇ90061522       | ӨҮ90061522   | true
          TSKH85O10112     | ЦХ85010112   | true
          PP85010112       | РП85010112   | true
          УБ85010112       | ҮБ85010112   | false
          aa 123           | AA 123       | true
          """)
  void typedIdentifierLeadsToItsKeyAndNoStrangers(String typed, String key, boolean found) {
    assertThat(Spellings.of(typed).keys().contains(key)).isEqualTo(found);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          12345678-5   | 12.345.678-9     | true
          12345678-5   | 012345678        | true
          12345678     | RUT: 12345678-5  | true
          12345678-9   | 12345678-9       | true
          УБ85010112   | ub 85010112      | true
          УБ85010112   | ТА85010112       | false
          19830324     | 1983-03-24       | false
          24031983     | 24.03.1983       | false
          """)
  void typedIdentifierLeadsToTheTextOfAReject(String typed, String cell, boolean found) {
    assertThat(!Collections.disjoint(Spellings.of(typed).numbers(), BareNumbers.in(cell)))
        .isEqualTo(found);
  }
}

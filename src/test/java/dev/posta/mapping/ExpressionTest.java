package dev.posta.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final String MESSAGE =
      """
      MSH|^~\\&|HIS|HOSP|||20240310||ORU^R01|1|P|2.5
      ZPI|local
      PID|1||F1^^^HOSP&1.2.3^MR~~77^^^RUN||Soto^Ana  María|""||F
      OBR|1|first
      OBX|1||a
      NTE|1||note
      OBX|2||b
      OBR|2|second
      OBX|1||c
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          01                                                   => 01
          1.10                                                 => 1.10
          $$5                                                  => $5
          $MSH-9.2                                             => R01
          $ZPI-1                                               => local
          $PID-3                                               => F1
          $PID-3.4.2                                           => 1.2.3
          $PID-3[3].1                                          => 77
          $PID-3[2].1                                          => ``
          $OBX[3]-3                                            => c
          $NK1-2                                               => ``
          $PID-5.2 | words                                     => Ana,María
          $PID-5.2 | words | upper | last                      => MARÍA
          $PID-5.2 | squeeze                                   => Ana María
          $PID-5.1 | prefix('<') | suffix('''s')               => <Soto's
          $PID-7 | prefix('x')                                 => ``
          $PID-5.1 | replace('o', '0') | lower                 => s0t0
          $PID-3 | extract('[A-Z](\\d)')                       => 1
          $PID-5.2 | uriPart                                   => Ana%20%20Mar%C3%ADa
          $PID-3 | where($.4 = 'RUN').1                        => 77
          $PID-3 | count                                       => 2
          $OBX | where($.1 = 1) | count                        => 2
          $PID-7 | default($PID-20, 'none')                    => none
          $PID-6 | default('revived')                          => ``
          $PID-5.1 | join(' / ', $PID-7, $PID-8)               => Soto / F
          $PID-8 | also($PID-8, 'G') | distinct                => F,G
          $PID-8 | then('yes', 'no')                           => yes
          $PID-7 | then('yes', 'no')                           => no
          $PID-20 | isAbsent                                   => true
          $PID-7 | isAbsent or $PID-6 | isAbsent               => false
          $PID-7 | isEmpty and $PID-6.1 | isDeleted            => true
          $PID-6 | isEmpty                                     => false
          $PID-8 in ('M', 'F') and not $PID-7                  => true
          $PID-8 not in ('M', 'F')                             => false
          $PID-8 = 'F' or $PID-8 = 'M' and $PID-7              => true
          $($PID-8 = 'F' or $PID-8 = 'M') and $PID-7           => false
          $PID-3[3] > 9                                        => true
          $PID-7 < 9                                           => false
          $settings.greeting                                   => hello
          $settings.surname | upper                            => SOTO
          """)
  void evaluates(String expression, String expected) {
    assertThat(given("name.given: >-\n        " + expression)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          {each: $PID-3, value: $.1}                                              => F1,77
          {each: $PID-3, when: $.5 = 'MR', value: $.1}                            => F1
          {each: $OBX, value: $OBX-3}                                             => a,b,c
          {each: $OBR | followedBy('OBX'), value: $OBX | count}                   => 2,1
          {each: $OBR | followedBy('OBX'), all-of: [$OBR-2, {each: $OBX, value: $.3}]} => first,a,b,second,c
          {each: $OBX | followedBy('NTE'), value: $NTE-3 | default('-')}          => note,-,-
          {each: $OBR, value: "$. | following('OBX', 'NTE') | count"}             => 1,1
          {each: $OBX, value: "$. | following('NTE') | count"}                    => 1,0,0
          {each: $OBX, value: "$($. | preceding('OBR')).2"}                       => first,first,second
          {each: $OBX, value: "$($. | preceding('OBR', 'NTE')).2"}                => first,second
          {each: $OBX, value: "$. | preceding('ZPI') | count"}                    => 0,0,0
          {each: $PID-3, value: $. | fullText}                                    => F1^^^HOSP&1.2.3^MR,77^^^RUN
          {value: "$OBX | fullText('3') | words"}                                 => a,b,c
          {each: $OBX, let: {code: $.3 | upper}, value: $code}                    => A,B,C
          {each: $OBX, all-of: [$record, $.3]}                                    => F1,a,F1,b,F1,c
          {first-of: [$PID-7, $PID-8, never]}                                     => F
          """)
  void loopsOverRepeatsSegmentsAndGroups(String rule, String expected) {
    assertThat(given("name.given: " + rule)).isEqualTo(expected);
  }

  private String given(String line) {
    String yaml =
        """
        format: 1
        source: hl7v2
        guide: r4
        settings: {greeting: hello, surname: $PID-5.1}
        let:
          record: $PID-3 | where($.5 = 'MR')
        resources:
          patient:
            profile: Patient
            set:
              identifier: {system: 'urn:test', value: $PID-3}
              %s
        """;
    return Mapped.one(Mapped.load(folder, yaml.formatted(line)), MESSAGE).at("patient.name.given");
  }
}

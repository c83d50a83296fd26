package dev.posta.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FaultTest {
  private static final String MAPPING =
      """
      format: 1
      source: table
      guide: mn-hdit-1.0
      columns: {number: , name: }
      blocks: {loop: {block: loop}, named: {params: [text], text: $text}}
      resources:
        patient:
          profile: mng-core-patient
          set:
            %s
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          birthdate: $name                  => 10:7: error mapping-unknown-element  => did you mean birthDate?
          name.famly: $name                 => 10:12: error mapping-unknown-element => did you mean family?
          identifier:registrationID.value: $name => 10:7: error mapping-unknown-slice => registrationId?
          name.text: $name | uper           => 10:26: error mapping-unknown-function => did you mean upper?
          active: not $name                 => 10:15: error mapping-invalid         => literal text
          name.text: $nme                   => 10:18: error mapping-unknown-column  => did you mean name?
          name.text: "$name | upper('x')"   => 10:27: error mapping-invalid         => takes 0 argument
          name.text: $name | lookup('none') => 10:33: error mapping-unknown-table   => none
          name.text: $name | aimag.nam      => 10:32: error mapping-unknown-member  => did you mean name?
          name.text: $settings.zon          => 10:28: error mapping-unknown-setting => did you mean zone?
          name.text: $name |                => 10:25: error mapping-syntax          => a function's name
          name.text: $.                     => 10:18: error mapping-invalid         => no each
          name.text: $name.1                => 10:24: error mapping-type            => only HL7v2
          name.text: [a                     => 11:1: error mapping-syntax           => not valid YAML
          name: $name                       => 10:13: error mapping-type            => set its children
          name: {block: nmed}               => 10:21: error mapping-unknown-block   => did you mean named?
          name: {block: named}              => 10:21: error mapping-invalid         => needs with
          name: {block: loop}               => 5:24: error mapping-cycle            => using itself
          name.use: official                => 10:12: error mapping-forbidden       => HumanName.use
          gender: F                         => 10:15: error mapping-value           => use male, female
          birthDate: 2023-02-30             => 10:18: error mapping-value           => no FHIR date
          deceased: $name                   => 10:7: error mapping-type             => deceasedBoolean
          """)
  void faultHasFileLineAndColumn(String rule, String where, String advice) {
    assertThat(faults(MAPPING.formatted(rule)))
        .singleElement()
        .asString()
        .contains("site.yaml:" + where, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          format: 1                 => format: 2                => 1:9: error mapping-format
          source: table             => sorce: table             => 2:1: error mapping-unknown-key
          guide: mn-hdit-1.0        => guide: mn-hdit-1         => 3:8: error mapping-unknown-guide
          profile: mng-core-patient => profile: mng-patient     => 8:14: error mapping-unknown-profile
          format: 1                 => extends: site.yaml       => 1:10: error mapping-cycle
          format: 1                 => include: [lost.yaml]     => 1:11: error mapping-unknown-file
          source: table             => guide: r4                => 3:1: error mapping-invalid
          """)
  void faultOfTheWholeFile(String right, String wrong, String where) {
    assertThat(faults(MAPPING.formatted("name.text: $name").replace(right, wrong)))
        .singleElement()
        .asString()
        .contains("site.yaml:" + where);
  }

  @Test
  void allFaultsComeInOneGo() {
    assertThat(faults(MAPPING.formatted("gender: F\n      birthdate: $name\n      name.text: $x")))
        .extracting(Problem::code)
        .containsExactly("mapping-value", "mapping-unknown-element", "mapping-unknown-column");
  }

  @Test
  void yamlThatExplodesIsRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      bomb.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "]\n");
    }
    assertThat(faults(bomb.toString())).extracting(Problem::code).containsExactly("mapping-limit");
    assertThat(faults("[".repeat(5000))).extracting(Problem::code).containsExactly("mapping-limit");
  }

  @Test
  void wrongNameOrSettingGetsASuggestion() {
    assertThatThrownBy(() -> Mapped.shipped("cl/patient", Map.of()))
        .hasMessageContaining("did you mean cl/patients?");
    assertThatThrownBy(() -> Mapped.shipped("cl/patients", Map.of("facilty", "H")))
        .hasMessageContaining("did you mean facility?");
  }

  private List<Problem> faults(String yaml) {
    return catchThrowableOfType(Refusal.class, () -> Mapped.load(folder, yaml)).problems();
  }
}

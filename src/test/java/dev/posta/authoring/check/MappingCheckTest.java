package dev.posta.authoring.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.mapping.Mapping;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MappingCheckTest {
  private static final String TABLE =
      """
      format: 1
      source: table
      guide: mn-hdit-1.0
      columns: {number: , name: , sex: }
      one-of: [number]
      tables: {sexes: {M: male, F: female}}
      blocks: {named: {params: [text], text: $text}}
      let: {full: $name | upper}
      resources:
        patient:
          profile: Patient
          write: merge
          set:
            identifier: {system: urn:site, value: $number}
            name: {block: named, with: {text: $full}}
            gender: $sex | lookup('sexes')
            active: true
        visit:
          profile: Encounter
          key: [$patient]
          set:
            status: $sex | then('finished', 'unknown')
            class: v3-ActCode#AMB
            subject: $patient
      """;

  private static final String MESSAGES =
      """
      format: 1
      source: hl7v2
      guide: mn-hdit-1.0
      accepts: [ADT]
      resources:
        patient:
          profile: Patient
          set:
            identifier: {system: urn:site, value: $PID-3.1}
            name: {each: $NK1, text: $.2, family: $ZPI-99}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          format: 1      => format: 2            => 1:9   => format           => newer Posta
          source:        => sorce:               => 2:1   => unknown-key      => mean source?
          hdit-1.0       => hdit-1               => 3:8   => unknown-guide    => mean mn-hdit-1.0?
          format: 1      => extends: site.yaml   => 1:10  => cycle            => extending itself
          format: 1      => extends: cl/patient  => 1:10  => unknown-file     => mean cl/patients?
          [number]       => [numbr]              => 5:10  => unknown-column   => mean number?
          F: female      => F: femal             => 6:30  => value            => mean female?
          F: female      => M: female            => 6:27  => invalid          => already on line 6
          text: $text    => block: named         => 7:41  => cycle            => using itself
          $name          => $nme                 => 8:13  => unknown-column   => mean name?
          upper          => uper                 => 8:21  => unknown-function => mean upper?
          upper          => upper('x')           => 8:21  => invalid          => takes 0
          upper          => aimag.nam            => 8:27  => unknown-member   => mean name?
          $name          => $settings.zon        => 8:23  => unknown-setting  => mean zone?
          $name          => $.                   => 8:13  => invalid          => no each
          e: Patient     => e: mng-core-patent   => 11:14 => unknown-profile  => mng-core-patient?
          merge          => merg                 => 12:12 => unknown-value    => mean merge?
          write:         => writ:                => 12:5  => unknown-key      => mean write?
          identifier: {  => # {                  => 10:3  => key-missing      => set an identifier
          identifier:    => identifer:           => 14:7  => unknown-element  => mean identifier?
          block: named   => block: nmed          => 15:21 => unknown-block    => mean named?
          {text: $full}  => {}                   => 15:21 => invalid          => needs with
          'sexes'        => 'sexess'              => 16:29 => unknown-table    => mean sexes?
          active: true   => active: maybe        => 17:15 => value            => no FHIR boolean
          active: true   => address: $name       => 17:16 => type             => set its children
          active: true   => deceased: true       => 17:7  => type             => deceasedBoolean
          active: true   => address:home.text: x => 17:7  => unknown-slice    => address:home
          active: true   => link.type: refer     => 17:7  => required         => Patient.link.other
          active: true   => active: *yes         => 17:15 => unknown-anchor   => yes
          active: true   => active: [true        => 18:8  => syntax           => bracket on line 17
          active: true   => active: a: b         => 17:16 => syntax           => quote a value
          active: true   => active: 'true        => 22:28 => syntax           => not valid YAML
          `  visit:`     => `\tvisit:`           => 18:1  => syntax           => use spaces
          [$patient]     => [$visit]             => 18:3  => cycle            => key of visit
          [$patient]     => [one]                => 20:10 => invalid          => key is identifier
          'unknown'      => 'unknwn'             => 22:39 => value            => mean unknown?
          class:         => # class:             => 18:3  => required         => Encounter.class
          t: $patient    => t: $name             => 24:16 => type             => name a resource
          """)
  void mistakeInATableMapping(String right, String wrong, String at, String code, String hint)
      throws IOException {
    assertThat(check(TABLE.replace(right, wrong)))
        .singleElement()
        .asString()
        .contains("site.yaml:" + at + ": error mapping-" + code + ":", hint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          [ADT]   => [ADT_A01] => 4:11  => invalid         => ADT^A01
          PID-3.1 => PID-51    => 9:50  => unknown-field   => mean PID-5.1?
          PID-3.1 => PDI-3.1   => 9:45  => unknown-segment => mean PID?
          $.2     => $.90      => 10:34 => unknown-field   => NK1-90
          """)
  void mistakeInAMessageMapping(String right, String wrong, String at, String code, String hint)
      throws IOException {
    assertThat(check(MESSAGES.replace(right, wrong)))
        .singleElement()
        .asString()
        .contains("site.yaml:" + at + ": error mapping-" + code + ":", hint);
  }

  @Test
  void forbiddenElementIsFound() throws IOException {
    assertThat(check("extends: mn/patients\nresources: {patient: {set: {name (x).use: official}}}"))
        .anySatisfy(one -> assertThat(one.toString()).contains(":2:38: error mapping-forbidden"));
  }

  @Test
  void wrongCodeIsFoundInItsTablesFile() throws IOException {
    Files.writeString(folder.resolve("codes.csv"), "from,to\nM,male\nF,mujer\nX,\n");
    assertThat(check(TABLE.replace("'sexes'", "'codes'")))
        .singleElement()
        .asString()
        .contains("codes.csv:3:1: error mapping-value: mujer", "site.yaml:16)");
  }

  @Test
  void codeThatAConditionSteersAwayIsNoFault() throws IOException {
    String guarded = "{let: {s: $sex | lookup('sexes')}, when: $s != 'none', value: $s}";
    assertThat(check(TABLE.replace("female", "none").replace("$sex | lookup('sexes')", guarded)))
        .isEmpty();
  }

  @Test
  void allFaultsComeInOneGoByLine() throws IOException {
    String yaml =
        TABLE
            .replace("[number]", "[numbr]")
            .replace("female", "femal")
            .replace("$name | upper", "$nme | uper")
            .replace("merge", "merg")
            .replace("active", "activ")
            .replace("class:", "# class:");
    assertThat(check(yaml))
        .extracting(Problem::source)
        .extracting("line")
        .containsExactly(5L, 6L, 8L, 8L, 12L, 17L, 18L);
  }

  @Test
  void soundMappingsPassWithAByteOrderMarkAndWindowsLineEnds() throws IOException {
    assertThat(check("\uFEFF" + TABLE.replace("\n", "\r\n"))).isEmpty();
    assertThat(check(MESSAGES)).isEmpty();
  }

  @Test
  void whatOnlyCheckFindsStillLoads() throws IOException {
    assertThat(check(TABLE.replace("class:", "# class:").replace("female", "femal"))).hasSize(2);
    assertThat(
            Mapping.load(folder.resolve("site.yaml").toString(), Mapping.Options.NONE)
                .writtenTypes())
        .contains("Encounter");
  }

  @Test
  void wrongDeliverySettingIsFound() throws IOException {
    assertThat(check(MESSAGES + "settings: {retries: often}\n"))
        .extracting(Problem::code)
        .containsExactly("setting-value");
  }

  @Test
  void mappingThatDoesNotExistIsRefused() {
    assertThatThrownBy(() -> new MappingCheck().of("cl/patient", Mapping.Options.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("cl/patients?");
  }

  @ParameterizedTest
  @MethodSource("dev.posta.mapping.Mapping#shipped")
  void shippedMappingPasses(String name) {
    assertThat(new MappingCheck().of(name, Mapping.Options.NONE)).isEmpty();
  }

  private List<Problem> check(String yaml) throws IOException {
    Path file = Files.writeString(folder.resolve("site.yaml"), yaml);
    return new MappingCheck().of(file.toString(), Mapping.Options.NONE);
  }
}

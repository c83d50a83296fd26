package dev.posta.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A table mapping that hands HL7v2 to another mapping. */
class MessagesKeyTest {
  private static final String MESSAGE = "MSH|^~\\&|||||20240101||ADT^A28|1|P|2.5\rPID|||7||A^B\r";
  private static final String FEED =
      """
      format: 1
      source: hl7v2
      guide: r4
      settings: {system: 'urn:feed', surname: $PID-5.1}
      resources:
        patient:
          profile: Patient
          set:
            identifier: {system: $settings.system, value: $PID-3.1}
            name.family: $settings.surname
      guides:
        cl-core-1.9:
          resources: {patient: {set: {gender: other}}}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeBothMappings() {
    Mapped.write(folder, "feed.yaml", FEED);
    Mapped.write(
        folder,
        "rows.yaml",
        """
        format: 1
        source: table
        guide: cl-core-1.9
        messages: feed.yaml
        settings: {system: 'urn:rows'}
        columns: {MSH: }
        resources:
          patient:
            profile: Patient
            set:
              identifier: {system: $settings.system, value: $MSH}
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF\r\n", "\u000B"})
  void messageIsMappedUnderTheGuideAndSettingsOfTheTableMapping(String before) {
    Mapped made = Mapped.one(load(Map.of()), before + MESSAGE);

    assertThat(made.keys("patient")).containsExactly("urn:rows|7");
    assertThat(made.at("patient.gender")).isEqualTo("other");
  }

  @Test
  void tableStaysATableWhateverItsFirstHeader() {
    assertThat(Mapped.one(load(Map.of()), "MSH|OTHER\n8|x\n").keys("patient"))
        .containsExactly("urn:rows|8");
  }

  @Test
  void settingOfEitherMappingCanBeSet() {
    Mapped made = Mapped.one(load(Map.of("surname", "PID-5.2", "system", "urn:set")), MESSAGE);

    assertThat(made.at("patient.name.family")).isEqualTo("B");
    assertThat(made.keys("patient")).containsExactly("urn:set|7");
    assertThatThrownBy(() -> load(Map.of("surnam", "x")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("no setting surnam");
  }

  @Test
  void versionFollowsTheMappingForMessages() {
    String before = load(Map.of()).version();
    Mapped.write(folder, "feed.yaml", FEED.replace("other", "unknown"));

    assertThat(load(Map.of()).version()).isNotEqualTo(before);
  }

  @Test
  void namingATableMappingIsAFault() {
    assertThatThrownBy(() -> Mapped.load(folder, "extends: rows.yaml\nmessages: site.yaml"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("names one of HL7v2");
  }

  private Mapping load(Map<String, String> settings) {
    return Mapping.load(
        folder.resolve("rows.yaml").toString(), new Mapping.Options(null, List.of(), settings));
  }
}

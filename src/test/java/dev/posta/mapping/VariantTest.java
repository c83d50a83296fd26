package dev.posta.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parts of a mapping, and the lines that differ under another guide. */
class VariantTest {
  @TempDir Path folder;

  @BeforeEach
  void writeAGuideAndAMapping() throws IOException {
    Mapped.write(
        Files.createDirectory(folder.resolve("ours")),
        "guide.yaml",
        "title: Ours\nextends: cl-core-1.9\n");
    Mapped.write(
        folder,
        "part.yaml",
        """
        columns: {id: }
        let: {number: $id | upper}
        resources:
          patient:
            profile: Patient
            set:
              identifier: {system: 'urn:test', value: $number}
              name.text: plain
              gender: other
        guides:
          ours:
            resources: {patient: {set: {name.text: ours}}}
          cl-core-1.9, mn-hdit-1.0:
            resources: {patient: {set: {name.text: national, gender: null}}}
        """);
    Mapped.write(folder, "base.yaml", "format: 1\nsource: table\nguide: r4\ninclude: [part.yaml]");
  }

  @ParameterizedTest
  @CsvSource({
    "r4, plain, other",
    "cl-core-1.9, national, ''",
    "mn-hdit-1.0, national, ''",
    "ours, ours, ''"
  })
  void nearestGuideHasTheLastWord(String guide, String name, String gender) {
    Mapped made = Mapped.one(load("base.yaml", guide), "id\na1\n");

    assertThat(made.at("patient.identifier.value")).isEqualTo("A1");
    assertThat(made.at("patient.name.text")).isEqualTo(name);
    assertThat(made.at("patient.gender")).isEqualTo(gender);
  }

  @Test
  void siteWinsOverTheVariantsOfWhatItExtends() {
    Mapped.write(
        folder, "site.yaml", "extends: base.yaml\nresources: {patient: {set: {name.text: site}}}");

    assertThat(Mapped.one(load("site.yaml", "ours"), "id\n1\n").at("patient.name.text"))
        .isEqualTo("site");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"{mn-hdt-1.0: {}}; mn-hdit-1.0", "{mn-hdit-1.0: {source: hl7v2}}; source"})
  void mistakeInAVariantIsFoundUnderAnyGuide(String variants, String word) {
    Mapped.write(folder, "site.yaml", "extends: base.yaml\nguides: " + variants);

    assertThatThrownBy(() -> load("site.yaml", "r4"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(word);
  }

  private Mapping load(String file, String guide) {
    String named = guide.equals("ours") ? folder.resolve(guide).toString() : guide;
    return Mapping.load(
        folder.resolve(file).toString(), new Mapping.Options(named, List.of(), Map.of()));
  }
}

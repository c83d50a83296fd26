package dev.posta.authoring.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.authoring.site.SiteFiles;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewerTest {
  private static final String PATIENTS = "format: 1\nextends: cl/patients\n";

  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "extends: ../other/private",
        "extends: ROOT/other/private.yaml",
        "extends: ../other/missing",
        "extends: link/private",
        "extends: cl/patients\ninclude: [../other/private.yaml]",
        "extends: cl/patients\nmessages: ../other/private",
        "extends: cl/patients\nguide: ../other",
        "extends: cl/patients\ntables: {sex: ../other/private.csv}",
        "extends: cl/patients\ntables: {sex: link/private}",
        "extends: cl/patients\nlet: {death: $SEXO | lookup('../../other/private')}"
      })
  void noPathLeavesTheFolder(String lines) throws IOException {
    Path other = Files.createDirectory(root.resolve("other"));
    Files.writeString(other.resolve("private.yaml"), "confidential: 1\n");
    Files.writeString(other.resolve("private.csv"), "from,to\nF,confidential\n");
    Files.createSymbolicLink(Files.createDirectory(root.resolve("site")).resolve("link"), other);

    Preview preview = preview("format: 1\n" + lines.replace("ROOT", root.toString()), "SEXO\nF", 1);

    assertThat(preview.record()).isNull();
    assertThat(preview.findings()).map(Preview.Finding::code).contains("mapping-outside");
    assertThat(preview.toString()).doesNotContain("confidential");
  }

  @Test
  void valueOfRepeatedSegmentPointsAtItsOwnField() {
    String message =
        """
        MSH|^~\\&|A|B|C|D|20240101120000||ADT^A04|1|P|2.5.1
        PID|||77^^^B^MR||Inventada^Ana||19800101|F
        NK1|1|Primero^Luis|FTH
        NK1|2|Segunda^Eva|MTH
        """;

    var record = preview("format: 1\nextends: r4/v2\n", message, 1).record();

    assertThat(record.resources().stream().flatMap(made -> made.values().stream()))
        .filteredOn(value -> value.value().equals("Segunda"))
        .isNotEmpty()
        .allSatisfy(
            value ->
                assertThat(value.fields())
                    .map(record.fields()::get)
                    .containsExactly(new Preview.SampleField("NK1-2", "Segunda^Eva")));
  }

  @Test
  void problemOfTheChosenRecordNamesItsFieldAndItsRule() {
    String sample = "RUT;NOMBRES;APELLIDO\n30000001-0;Ana;Muñoz\n30000001-5;Eva;Peña\n";

    Preview preview = preview(PATIENTS + "settings: {encoding: windows-1252}", sample, 3);

    assertThat(preview.record().verdict()).isEqualTo("rejected");
    assertThat(preview.record().fields()).map(Preview.SampleField::value).contains("Peña");
    assertThat(preview.findings())
        .filteredOn(finding -> finding.code().equals("run-check-digit"))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.fields()).containsExactly(0);
              assertThat(finding.rule().edited()).isFalse();
              assertThat(finding.rule().text()).startsWith("run: $RUN");
            });
  }

  @Test
  void everyShippedMappingLoadsAsTheSitesCopy() {
    var shelf = new Shelf(new SiteFiles(root.resolve("site")));
    for (String name : Mapping.shipped()) {
      Edit edit = shelf.edit(name, shelf.open(name).orElseThrow().text());
      assertThat(Mapping.load(name, Mapping.Options.NONE.with(edit)).reference())
          .isEqualTo(edit.file().toString());
    }
  }

  @Test
  void compiledTextIsKeptUntilOneOfTheSitesFilesChanges() throws IOException {
    var previewers = new LastPreviewer();
    var edit = new Edit(root, "clinic", PATIENTS);
    Previewer first = previewers.of(edit, Mapping.Options.NONE);
    assertThat(previewers.of(edit, Mapping.Options.NONE)).isSameAs(first);

    Files.writeString(Files.createDirectory(root.resolve("tables")).resolve("sex.csv"), "from");

    assertThat(previewers.of(edit, Mapping.Options.NONE).check())
        .anyMatch(finding -> finding.rule().file().equals("tables/sex.csv"));
  }

  @Test
  void settingThatWouldStopTheServiceIsAnError() {
    assertThat(preview(PATIENTS + "settings: {retries: often}", "", 1).findings())
        .singleElement()
        .matches(
            finding -> finding.severity().equals("error") && finding.message().contains("retries"));
  }

  private Preview preview(String text, String sample, long line) {
    var edit = new Edit(root.resolve("site"), "clinic", text);
    return new Previewer("clinic", edit, Mapping.Options.NONE).of(sample, line);
  }
}

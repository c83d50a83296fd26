package dev.posta.authoring.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.ledger.MappingChoice;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.CodeTable;
import dev.posta.mapping.file.NamedTable;
import dev.posta.mapping.file.SiteFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableEditorTest {
  private static final String ADDED = "cl/tables/sex.added.csv";
  private static final MappingChoice PATIENTS =
      new MappingChoice("cl/patients", Mapping.Options.NONE);

  private SiteFiles site;

  @BeforeEach
  void nameTheSite(@TempDir Path folder) {
    System.setProperty("posta.mappings", folder.toString());
    site = new SiteFiles(folder);
  }

  @AfterEach
  void forgetTheSite() {
    System.clearProperty("posta.mappings");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Эмэгтэй", "#2", "a,\"b\";c", "=1+1", "-1"})
  void anyTextCanBeACodeAndNoneIsAFormula(String code) {
    CodeTable table = add(new Meaning(code, "F", null));

    assertThat(table.find(code)).contains(List.of("female", "2"));
    assertThat(table.find("M")).contains(List.of("male", "1"));
    assertThat(table.find("Q")).isEmpty();
    assertThat(site.read(ADDED).orElseThrow()).doesNotContain("\n=");
  }

  @ParameterizedTest
  @CsvSource({
    "*, F, , would take other codes",
    "'a\nb', F, , no line break",
    "Q, nobody, , names no code",
    "Q, F, female, either",
    "Q, , femme, femme",
    "Mujer, M, , edit-conflict"
  })
  void badMeaningSavesNothing(String code, String sameAs, String to, String words) {
    var bad = new Meaning(code, sameAs, to == null ? null : List.of(to));

    assertThatThrownBy(() -> add(new Meaning("Dama", "F", null), bad)).hasMessageContaining(words);
    assertThat(site.read(ADDED)).isEmpty();
  }

  @Test
  void sitesOwnRowsOutrankTheShippedOnesAndOutliveEveryEdit() {
    String own = "\uFEFF# Ours\r\nfrom;to;minsal\r\nX;unknown;99";
    site.write(ADDED, own, SiteFiles.ABSENT);
    String version = PATIENTS.load().version();
    assertThatThrownBy(() -> add(new Meaning("Q", null, List.of("femme"))))
        .hasMessageContaining("nothing is saved");

    CodeTable table = add(new Meaning("Q", null, List.of()));

    assertThat(site.read(ADDED)).contains(own + "\nQ;;\n");
    assertThat(table.find("x")).contains(List.of("unknown", "99"));
    assertThat(PATIENTS.load().version()).isNotEqualTo(version);
  }

  @Test
  void tableInsideAMappingIsAddedToAsWell() {
    var staff = new MappingChoice("cl/staff", Mapping.Options.NONE);

    new TableEditor(site)
        .add(staff, table(staff, "staff-active"), List.of(new Meaning("Baja", "I", null)));

    assertThat(site.read("cl/staff.staff-active.added.csv")).contains("from,code\nBaja,false\n");
  }

  @Test
  void withNoFolderNamedTheDataFolderHoldsTheRows(@TempDir Path data) {
    forgetTheSite();
    site = new SiteFiles(SiteFolder.defaultTo(data));

    assertThat(add(new Meaning("Dama", "F", null)).find("dama")).isPresent();
    assertThat(data.resolve("mappings").resolve(ADDED)).exists();
  }

  private CodeTable add(Meaning... meanings) {
    return new TableEditor(site).add(PATIENTS, table(PATIENTS, "sex"), List.of(meanings));
  }

  private static NamedTable table(MappingChoice mapping, String name) {
    return mapping.load().tables().stream()
        .filter(table -> table.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}

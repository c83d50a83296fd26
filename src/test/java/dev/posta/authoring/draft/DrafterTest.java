package dev.posta.authoring.draft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ca.uhn.fhir.context.FhirContext;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.MappingRun;
import dev.posta.mapping.result.MappedRecord;
import dev.posta.problem.Problem;
import dev.posta.source.SourceFile;
import dev.posta.source.SourceRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All patients here are made up. */
class DrafterTest {
  private static final String CL = "cl-core-1.9";
  private static final String ROWS =
      """
      2024-03-01;Muñoz;Peña;María José;30000001-0;F;24-03-1983;Ñuñoa;+56987654321
      2024-03-02;Soto;Pérez;Luis;30000007-K;M;05-11-1950;05101;987650002
      2024-03-02;Rojas;Díaz;Sofía;30000201-3;F;14-08-1992;Providencia;
      """;
  private static final String NUMBERED = "C1;C2;C3;C4;C5;C6;C7;C8;C9\n";

  @TempDir Path folder;

  @Test
  void findsColumnsByContentAndConvertsUnedited() throws IOException {
    Draft draft = draft(CL, NUMBERED + ROWS);
    assertThat(sources(draft))
        .containsAllEntriesOf(
            Map.of(
                "RUN",
                "C5",
                "SEXO",
                "C6",
                "FECHA_NACIMIENTO",
                "C7",
                "COMUNA",
                "C8",
                "NOMBRES",
                "C4",
                "SEGUNDO_APELLIDO",
                "C3"));
    assertThat(draft.leftOut()).singleElement().asString().contains("C1", "dates");
    assertThat(draft.missing()).isEmpty();
    assertThat(draft.yaml()).doesNotContain("30000", "Muñoz", "1983", "Ñuñoa");
    assertThat(convert(draft, NUMBERED + ROWS))
        .hasLineCount(3)
        .contains("30000007-K", "1950-11-05", "female", "13120");
  }

  @Test
  void findsACheckDigitInItsOwnColumn() {
    assertThat(sources(draft(CL, "a;b;c\n0;30000001;F\nK;30000007;M\n")))
        .containsEntry("RUN", "b")
        .containsEntry("DV", "a");
  }

  @Test
  void takesARarelyFilledRunNeitherForThePatientsNorForAPhone() {
    assertThat(sources(draft(CL, "C1;C2\nF;30000001-0\nM;\nF;\n"))).containsOnlyKeys("SEXO");
  }

  @Test
  void findsTheLevelsOfAMongolianAddress() {
    Draft draft =
        draft("mn-hdit-1.0", "C1,C2,C3,C4\nБаянзүрх,Улаанбаатар,1-р хороо,12-р байр 34 тоот\n");
    assertThat(sources(draft))
        .isEqualTo(Map.of("soum", "C1", "aimag", "C2", "bag", "C3", "address", "C4"));
  }

  @Test
  void copiesNothingFromAFileWithNoHeader() {
    Draft draft = draft(CL, ROWS);
    assertThat(draft.yaml())
        .contains("RUN: ['C5']", "no header row")
        .doesNotContain("30000", "Muñoz", "María");
  }

  @Test
  void neverTakesAnotherPersonsRunForThePatients() {
    Draft draft = draft(CL, "rut del médico;sexo;fecha nac.\n30000001-0;F;24-03-1983\n");
    assertThat(sources(draft)).doesNotContainKey("RUN");
    assertThat(draft.missing()).anyMatch(task -> task.startsWith("required"));
  }

  @Test
  void keepsHeadersAsTextAndStartsACodeTable() throws IOException {
    String file = "it's: [#1];Gender\n30000001-0;F\n30000007-K;Z\n";
    Draft draft = draft(CL, file);
    assertThat(draft.yaml()).contains("'F': 'female'", "# 'Z':");
    assertThat(convert(draft, file.replace(";Z", ";F"))).contains("30000007-K");
  }

  @Test
  void standsAloneWhereNoMappingIsShipped() throws IOException {
    Draft draft = draft("r4", NUMBERED + ROWS);
    assertThat(draft.base()).isEmpty();
    assertThat(convert(draft, NUMBERED + ROWS)).contains("30000007-K", "1950-11-05", "Luis");
  }

  @Test
  void messagesUnderPlainR4ExtendItsMapping() throws IOException {
    String message =
        "MSH|^~\\&|HIS|H|||20240310||ADT^A28|1|P|2.5\rPID|1||4711||Sample^Ada\rZPI|7\r";
    Draft draft = draft("r4", message);
    assertThat(draft.yaml()).contains("extends: r4/v2", "ZPI-1");
    assertThat(convert(draft, message)).contains("urn:posta:v2:H", "4711", "Ada");
  }

  @Test
  void namesTheRequiredElementsThatHaveNoColumn() {
    Draft draft = draft("mn-hdit-1.0", "C1,C2,C3,C4\nУБ85010112,Бат,Болд,эр\n");
    assertThat(sources(draft)).containsEntry("register", "C1").containsEntry("given", "C3");
    assertThat(draft.missing()).anyMatch(task -> task.contains("Patient.address"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"|F1^^^H^MR~30000201-3^^^SRCEI", "30000201-3|F1^^^H^MR", "|30000201-3^^^RUN"})
  void findsWhereASenderPutsTheRunAndTheSecondSurname(String identifiers) throws IOException {
    String message =
        "MSH|^~\\&|HIS|H|P|H|20240310080000||ADT^A28|C1|P|2.5.1\rPID|1|"
            + identifiers
            + "||Soto^Ana^Rojas||19920814|F\r";
    Draft draft = draft(CL, message);
    assertThat(sources(draft)).containsEntry("second-surname", "PID-5.3");
    assertThat(draft.yaml()).doesNotContain("30000", "Rojas");
    assertThat(convert(draft, message)).contains("152.787300", "30000201-3", "Rojas");
  }

  @ParameterizedTest
  @CsvSource({
    "cl-core-1.9,cl-pacientes,cl/patients",
    "cl-core-1.9,cl-prestadores,cl/practitioners",
    "cl-core-1.9,cl-atenciones,cl/encounters",
    "mn-hdit-1.0,mn-visits,mn/encounters"
  })
  void extendsTheMappingThatFits(String guide, String file, String base) throws IOException {
    assertThat(draft(guide, Files.readString(Path.of("testdata/basic", file + ".csv"))).base())
        .isEqualTo(base);
  }

  private static Draft draft(String guide, String content) {
    try (SourceFile file = SourceFile.of("extract", content.getBytes(UTF_8))) {
      return new Drafter(guide, null, Map.of()).draft(file);
    }
  }

  private static Map<String, String> sources(Draft draft) {
    return draft.guesses().stream()
        .collect(Collectors.toMap(Draft.Guess::target, Draft.Guess::source));
  }

  private String convert(Draft draft, String content) throws IOException {
    Path saved = Files.writeString(folder.resolve("draft.yaml"), draft.yaml());
    StringBuilder json = new StringBuilder();
    try (SourceFile file = SourceFile.of("extract", content.getBytes(UTF_8));
        MappingRun run = Mapping.load(saved.toString(), Mapping.Options.NONE).open(file)) {
      for (SourceRecord record = run.reader().next();
          record != null;
          record = run.reader().next()) {
        MappedRecord mapped = run.map(record);
        assertThat(mapped.problems()).noneMatch(Problem::isError);
        mapped
            .resources()
            .forEach(
                resource ->
                    json.append(
                            FhirContext.forR4Cached()
                                .newJsonParser()
                                .encodeResourceToString(resource.resource()))
                        .append('\n'));
      }
    }
    return json.toString();
  }
}

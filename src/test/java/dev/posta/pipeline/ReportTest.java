package dev.posta.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.posta.delivery.State;
import dev.posta.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final int FIRST = 31_000_001;

  @TempDir Path folder;
  private Path out;
  private Path twoWrong;
  private Path clean;

  @BeforeEach
  void writeInputs() throws IOException {
    out = folder.resolve("out");
    twoWrong = MadeUpPatients.write(folder.resolve("a.csv"), FIRST, 30, row -> row < 2);
    clean = MadeUpPatients.write(folder.resolve("b.csv"), FIRST, 2, row -> false);
  }

  @Test
  void totalsAddUpAndEveryProblemIsListed() throws IOException {
    run(twoWrong, clean);

    JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
    assertThat(report.get("totals").toString().replace("\"", ""))
        .isEqualTo("{read:32,delivered:30,unchanged:0,skipped:0,rejected:2,waiting:0}");
    assertThat(report.at("/files/0/totals/read").asInt()).isEqualTo(30);
    assertThat(report.at("/files/0/detected").toString()).contains("UTF-8");
    assertThat(report.at("/files/0/rejects").asText()).isEqualTo("rejects/a.rejects.csv");
    assertThat(report.at("/problems/run-check-digit/error").asInt()).isEqualTo(2);
    assertThat(report.get("guide").asText()).isEqualTo("cl-core-1.9");
    List<String> problems = Files.readAllLines(out.resolve("problems.csv"));
    assertThat(problems).hasSize(3);
    assertThat(problems.get(0)).startsWith("\uFEFFfile,line,severity,code,");
    assertThat(problems.get(2)).contains("a.csv,3,error,run-check-digit,", "31000002");
  }

  @Test
  void listsFilledColumnsThatNoRuleReadAndUnknownCodes() throws IOException {
    String rows =
        """
        RUN;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO;Previsión;VACIA
        30000301-K;Ana;Díaz;Q;24-03-1983;FONASA;
        30000302-8;Eva;Díaz;Z;24-03-1983;ISAPRE;NULL
        30000001-0;Luz;Díaz;Z;24-03-1983;;
        """;

    run(Files.writeString(folder.resolve("c.csv"), rows));

    JsonNode report = new ObjectMapper().readTree(out.resolve("report.json").toFile());
    assertThat(report.at("/files/0/unread")).hasToString("{\"Previsión\":2}");
    assertThat(report.at("/unknownCodes/values"))
        .extracting(code -> code.get("field") + " " + code.get("value") + " " + code.get("count"))
        .containsExactly("\"column SEXO\" \"Z\" 2", "\"column SEXO\" \"Q\" 1");
  }

  @Test
  void pageStandsAloneInThreeLanguagesWithNoPatientValue() throws IOException {
    String rows =
        """
        RUN;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO;<script>alert(1)</script>;EMAIL
        30000301-K;<script>Zoila</script>;Quilodrán;F;24-03-1983;FONASA;
        30000302-1;Eva;Quilodrán;F;31-02-1983;;
        30000001-5;Luz;Quilodrán;Zeta;24-03-1983;;
        """;

    run(Files.writeString(folder.resolve("<img src=x>.csv"), rows));

    String html = Files.readString(out.resolve("report.html"));
    assertThat(html).doesNotContain("Zoila", "Quilodr", "30000", "1983", "FONASA", "Zeta");
    Document page = Jsoup.parse(html);
    assertThat(page.select("script, [src], [href]")).isEmpty();
    assertThat(page.select("main").eachAttr("lang")).containsExactly("en", "es", "mn");
    assertThat(page.select("#mn .totals dt").eachText()).contains("Татгалзсан");
    assertThat(page.select("#en .totals dd").eachText())
        .containsExactly("3", "1", "0", "0", "2", "0");
    assertThat(page.select("#en .rejections .number").eachText()).containsExactly("Records", "2");
    assertThat(page.select("#en .fields tbody tr").eachText())
        .contains("RUN 3 100%", "<script>alert(1)</script> not mapped 1 33%", "EMAIL 0 0%");
    assertThat(page.select("#en .files").text()).contains("<img src=x>.csv");
  }

  @Test
  void fieldsOfMessagesStandInOrderAndARareOneIsNotZero() {
    var tally = new RunTally();
    tally.totals.add(State.DELIVERED, 1000);
    Map<String, Long> filled = tally.begin("a.hl7").filled;
    filled.put("PID-11", 999L);
    filled.put("PV1-2", 1000L);
    filled.put("PID-3", 1L);

    assertThat(RunFindings.of(tally).fields())
        .map(field -> field.name() + " " + field.percent())
        .containsExactly("PID-3 1", "PID-11 99", "PV1-2 100");
  }

  @Test
  void onlyTheOwnerCanRead() throws IOException {
    run(twoWrong);

    try (Stream<Path> all = Files.walk(out)) {
      assertThat(all.toList())
          .hasSize(6)
          .allSatisfy(
              path ->
                  assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                      .endsWith("------"));
    }
  }

  @Test
  void secondRunRemovesTheFirstsFilesAndNoOthers() throws IOException {
    run(twoWrong);
    Files.writeString(out.resolve("Patient.ndjson"), "someone else's");
    Files.writeString(out.resolve("rejects/notes.csv"), "someone else's");

    run(clean);

    assertThat(files())
        .containsExactly(
            "Patient.ndjson", "problems.csv", "rejects/notes.csv", "report.html", "report.json");
    assertThat(Files.readAllLines(out.resolve("problems.csv"))).hasSize(1);
  }

  @Test
  void rejectsThatAreTheInputSurviveBesideTheNewOnes() throws IOException {
    run(twoWrong);
    Path rejects = out.resolve("rejects/a.rejects.csv");
    String before = Files.readString(rejects);

    assertThat(run(rejects).summary()).isEqualTo("2 records read: 2 rejected");

    assertThat(Files.readString(rejects)).isEqualTo(before);
    assertThat(files()).contains("rejects/a.rejects-2.csv");
  }

  @Test
  void rejectsThatSomeoneHasCorrectedSurviveAnotherRun() throws IOException {
    run(twoWrong);
    Path rejects = out.resolve("rejects/a.rejects.csv");
    MadeUpPatients.correct(rejects, FIRST);

    run(clean);

    assertThat(run(rejects).summary()).isEqualTo("2 records read: 1 delivered, 1 rejected");
  }

  @Test
  void inputsWithOneNameKeepTheirOwnRejects() throws IOException {
    run(twoWrong, MadeUpPatients.write(folder.resolve("x/a.csv"), FIRST, 30, row -> row == 9));

    assertThat(Files.readString(out.resolve("rejects/a.rejects.csv"))).contains("31000002");
    assertThat(Files.readString(out.resolve("rejects/a.rejects-2.csv"))).contains("31000010");
  }

  @Test
  void anotherProgramsReportIsNotOverwritten() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("report.json"), "{\"sales\": 3}");

    assertThatThrownBy(() -> run(clean)).hasMessageContaining("error out-folder");
    assertThat(files()).containsExactly("report.json");
  }

  @Test
  void twoRunsCannotShareAFolderAtOnce() throws IOException {
    try (var first = new Report(out, List.of())) {
      assertThatThrownBy(() -> run(clean)).hasMessageContaining("error folder-in-use");
      assertThat(first.stagingFolder()).exists();
    }
  }

  private RunResult run(Path... inputs) {
    return FaultyDestination.pipeline(batch -> {})
        .run(Stream.of(inputs).map(SourceFile::of).toList(), out, problem -> {});
  }

  private List<String> files() throws IOException {
    try (Stream<Path> all = Files.walk(out)) {
      return all.filter(Files::isRegularFile)
          .map(f -> out.relativize(f).toString())
          .sorted()
          .toList();
    }
  }
}

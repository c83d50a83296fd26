package dev.posta.console.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.console.Browser;
import dev.posta.console.Caller;
import dev.posta.console.TestConsole;
import dev.posta.console.access.Role;
import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.RunHeader;
import dev.posta.ledger.Runs;
import dev.posta.ledger.StoredUploads;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.MadeUpPatients;
import dev.posta.pipeline.RunListener;
import dev.posta.problem.Problem;
import dev.posta.sandbox.TestSandbox;
import dev.posta.source.SourceFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class RunsIT {
  @RegisterExtension static final TestConsole CONSOLE = new TestConsole();

  /** A sandbox may outlive this test, and must not know its patients. */
  private static final int FIRST = 38_000_000 + 100 * ThreadLocalRandom.current().nextInt(10_000);

  private static final String BYTES = "application/octet-stream";

  private final Caller operator = CONSOLE.as(Role.OPERATOR);
  private final Caller viewer = CONSOLE.as(Role.VIEWER);

  @TempDir Path folder;

  @Test
  void fileIsWrittenOnlyAfterItsDryRunIsAccepted() throws IOException {
    Path file = MadeUpPatients.write(folder.resolve("Ñuñoa Өвчтөн.csv"), FIRST, 12, row -> row > 9);
    Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2024-03-10T12:00:00Z")));
    Browser browser = CONSOLE.browser().open("/runs");

    send(browser, file);
    browser.find("#import");
    assertThat(totals(browser)).containsExactly("12", "10", "0", "0", "2", "0");
    assertThat(browser.find(".lead time").getDomAttribute("datetime")).startsWith("2024-03-10T12");
    assertThat(onServer(FIRST)).isZero();
    browser.look("upload-dry-run");
    browser.driver().executeScript("scrollTo(0, document.body.scrollHeight)");
    browser.look("upload-fields");

    browser.find("#import").sendKeys(Keys.ENTER);
    browser.awaitText(".badge", "Imported");
    assertThat(onServer(FIRST)).isOne();
    browser.find("#its-run").sendKeys(Keys.ENTER);
    browser.awaitText("#causes", "run-check-digit");
    assertThat(totals(browser)).containsExactly("12", "10", "0", "0", "2", "0");
    browser.look("run");

    browser.open("/runs?lang=mn").awaitText("#runs", "Дууссан");
    browser.look("runs-mn");
    browser.open("/runs?lang=en").look("runs");
  }

  @Test
  void downloadedReportChangesItsLanguageByKeyboard() throws IOException {
    Path file = MadeUpPatients.write(folder.resolve("a.csv"), FIRST + 50, 5, row -> row == 0);
    String path = "/api" + rehearsed("a.csv", Files.readString(file)) + "/report.html";
    Path report =
        Files.writeString(folder.resolve("report.html"), viewer.send("GET", path, "").body());
    Browser browser = CONSOLE.browser();
    browser.driver().get(report.toUri().toString());
    browser.awaitText("#en", "This was a dry run");

    browser.find("#choose-en").sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);

    assertThat(browser.find("body").getText())
        .contains("Шилжүүлэлтийн тайлан")
        .doesNotContain("Migration report");
    browser.look("report-mn");
  }

  @Test
  void fileOverTheLimitIsRefusedBeforeItIsSent() throws IOException {
    Path huge = folder.resolve("huge.csv");
    try (var sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength((1L << 30) + 1);
    }
    Browser browser = CONSOLE.browser().open("/runs");

    send(browser, huge);

    browser.awaitText("#alerts", "larger than 1 GB");
  }

  @Test
  void pageFollowsAnImportThatTheServiceDoesNotRun() throws IOException {
    Path file = MadeUpPatients.write(folder.resolve("live.csv"), FIRST + 20, 2, row -> false);
    Browser browser = CONSOLE.browser();
    var watcher =
        new RunListener() {
          @Override
          public void problem(Problem problem) {}

          @Override
          public void began(long run) {
            browser.open("/runs/" + run).awaitText(".badge", "Running");
          }

          @Override
          public void progress(String name, long records, double fraction) {
            browser.awaitText("label[for=progress]", "live.csv · 100%");
            browser.look("run-live");
          }
        };

    try (Ledger ledger = CONSOLE.openLedger();
        SourceFile source = SourceFile.of("live.csv", file)) {
      new Importer(ledger, FhirServer.at(TestSandbox.url()))
          .run(
              Mapping.load("cl/patients", Mapping.Options.NONE),
              List.of(source),
              ImportOptions.PLAIN,
              null,
              watcher);
    }

    browser.awaitText(".badge", "Finished");
    assertThat(totals(browser)).containsExactly("2", "2", "0", "0", "0", "0");
    assertThat(browser.driver().findElements(By.cssSelector("progress, [hx-get]"))).isEmpty();
  }

  @Test
  void runOfAProcessThatIsGoneShowsAsInterrupted() {
    long run;
    try (Ledger ledger = CONSOLE.openLedger()) {
      var mapping = new MappingChoice("cl/patients", Mapping.Options.NONE);
      run =
          new Runs(ledger).begin(new RunHeader("import", "", TestSandbox.url(), mapping, "1")).id();
      ledger.write(sql -> sql.update("update run set process = '1@1000000' where id = ?", run));
    }

    assertThat(viewer.page("/runs/" + run).select(".badge").text()).isEqualTo("Interrupted");
  }

  @Test
  void markupStaysTextAndAViewerSeesNoPatient() {
    String rows =
        """
        RUN;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO;<script>column</script>
        %s;<script>Zoila</script>;Díaz;<script>Zoila</script>;24-03-1983;x
        """
            .formatted(MadeUpPatients.run(FIRST + 30));
    String upload = rehearsed("%3Cscript%3E.csv", rows);
    assertThat(viewer.page("/runs").select("#uploads").text()).contains("<script>.csv");
    assertThat(viewer.page(upload).select("#fields").text()).contains("<script>column</script>");
    assertThat(viewer.page(upload).select("main form")).isEmpty();

    operator.post("/api" + upload + "/import", "");
    String run = "/runs/" + settled(upload).get("run");

    assertThat(viewer.get("/api" + run).at("/rejections/0/records").asInt()).isOne();
    for (String path : List.of("/runs", run, upload, "/api" + upload + "/report.html")) {
      assertThat(viewer.page(path).select("script:not([src])")).isEmpty();
      assertThat(viewer.page(path).html()).doesNotContain("Zoila", "Díaz");
    }
    for (String path : List.of("/runs", run, upload, "/uploads")) {
      assertThat(viewer.get("/api" + path).toString()).doesNotContain("Zoila", "Díaz");
    }
    assertThat(operator.send("GET", "/api" + upload + "/problems.csv", "").body())
        .contains("Zoila");
  }

  @Test
  void importNeedsADryRunOfThePresentMappingAndHappensOnce() {
    String row = MadeUpPatients.run(FIRST + 40).replace('-', ';') + ";Ana;Díaz;F;24-03-1983\n";
    String upload = rehearsed("once.csv", MadeUpPatients.HEADER + row);
    try (Ledger ledger = CONSOLE.openLedger()) {
      var uploads = new StoredUploads(ledger);
      uploads.start(uploads.all().get(0), "rehearsed", "an earlier version");
    }
    assertRefused(operator.send("POST", "/api" + upload + "/import", ""), 409, "mapping-changed");

    operator.post("/api" + upload + "/dry-run", "");
    assertThat(settled(upload).at("/findings/resources/0/created").asInt()).isOne();
    operator.post("/api" + upload + "/import", "");
    assertRefused(operator.send("POST", "/api" + upload + "/import", ""), 409, "upload-state");
    assertThat(settled(upload).get("state").asString()).isEqualTo("imported");

    assertThat(operator.send("DELETE", "/api" + upload, "").statusCode()).isEqualTo(204);
    assertRefused(viewer.send("GET", "/api" + upload, ""), 404, "not-found");
  }

  @Test
  void fileOfAnotherKindSaysWhyAndCannotBeImported() {
    String upload = rehearsed("other.csv", "A;B\n1;2\n");

    assertThat(operator.page(upload).select(".notice.bad").text()).contains("column-missing");
    assertRefused(operator.send("POST", "/api" + upload + "/import", ""), 409, "upload-state");
  }

  @ParameterizedTest
  @CsvSource({
    "mapping=cl/patient&name=a.csv, text/csv, x, 404, unknown-mapping",
    "mapping=cl/patients&name=../a.csv, text/csv, x, 400, file-name",
    "mapping=cl/patients&name=a.csv, text/csv, '', 400, file-empty",
    "mapping=cl/patients&name=a.csv&date=soon, text/csv, x, 400, bad-request",
    "mapping=cl/patients&name=a.csv, application/x-www-form-urlencoded, 100%, 415,"
        + " unsupported-media-type"
  })
  void badUploadIsRefusedAndNotKept(
      String query, String type, String body, int status, String code) {
    int kept = viewer.get("/api/uploads").size();

    assertRefused(
        operator.send("POST", "/api/uploads?" + query, type, body.getBytes(UTF_8)), status, code);

    assertThat(CONSOLE.data().resolve("uploads").toFile().list()).hasSize(kept);
  }

  private static void send(Browser browser, Path file) {
    browser.find("#file").sendKeys(file.toString());
    browser.find("#mapping").sendKeys("cl/patients");
    browser.find("#upload button").sendKeys(Keys.ENTER);
  }

  private static List<String> totals(Browser browser) {
    return browser.driver().findElements(By.cssSelector("#totals dd")).stream()
        .map(figure -> figure.getText())
        .toList();
  }

  /** Returns the path of its page. */
  private String rehearsed(String name, String content) {
    var answer =
        operator.send(
            "POST",
            "/api/uploads?mapping=cl/patients&name=" + name,
            BYTES,
            content.getBytes(UTF_8));
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
    String upload = "/uploads/" + JsonMapper.shared().readTree(answer.body()).get("upload");
    settled(upload);
    return upload;
  }

  private JsonNode settled(String upload) {
    return await()
        .atMost(Duration.ofMinutes(2))
        .until(() -> viewer.get("/api" + upload), one -> !one.get("busy").asBoolean());
  }

  private static void assertRefused(HttpResponse<String> answer, int status, String code) {
    assertThat(answer.body()).contains("\"code\":\"" + code + "\"");
    assertThat(answer.statusCode()).isEqualTo(status);
  }

  private static int onServer(int run) throws IOException {
    String search = "/Patient?_summary=count&_format=json&identifier=" + MadeUpPatients.run(run);
    var connection = URI.create(TestSandbox.url() + search).toURL().openConnection();
    connection.setRequestProperty("Cache-Control", "no-cache");
    try (var answer = connection.getInputStream()) {
      return JsonMapper.shared().readTree(answer).get("total").asInt();
    }
  }
}

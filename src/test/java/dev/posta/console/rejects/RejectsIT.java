package dev.posta.console.rejects;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.console.Browser;
import dev.posta.console.Caller;
import dev.posta.console.TestConsole;
import dev.posta.console.access.Role;
import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FaultProxy.Fault;
import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.mapping.Mapping;
import dev.posta.national.cl.Run;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.RunResult;
import dev.posta.sandbox.TestSandbox;
import dev.posta.source.SourceFile;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import tools.jackson.databind.JsonNode;

class RejectsIT {
  @RegisterExtension static final TestConsole CONSOLE = new TestConsole();

  private static final String SCRIPT = "<script>alert(1)</script>";
  private static final String HEADER = "RUT;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO;OTRO\n";

  private final Caller operator = CONSOLE.as(Role.OPERATOR);
  private final Caller viewer = CONSOLE.as(Role.VIEWER);
  private final Run patient = new Run(ThreadLocalRandom.current().nextInt(28_000_000, 29_000_000));

  @Test
  void rejectIsMendedInTheBrowserAndReachesTheServer() {
    String file =
        HEADER
            + row(0, "31-02-1983", "+5621")
            + row(1, "32-01-1990", "")
            + "30000001-5;Luis;Soto;M;05-11-1950;\n";
    long run = load("cl/patients", file).run;
    Browser browser = CONSOLE.browser().open("/rejects?run=" + run);
    browser.awaitText(".lead", "Records: 3. Causes: 2.");
    browser.look("rejects");
    browser.find(".causes a").sendKeys(Keys.ENTER);
    browser.find("#replay");
    browser.look("rejects-group");
    browser.find("tbody a").sendKeys(Keys.ENTER);

    assertThat(browser.find("#original mark").getText()).isEqualTo("31-02-1983");
    assertThat(browser.find("#original").getText()).contains(SCRIPT, "Muñoz");
    assertThat(browser.find(".rule .guilty").getText()).contains("FECHA_NACIMIENTO");
    browser.look("record");
    type(browser.find("[aria-invalid=true]"), "30-02-1983");
    browser.awaitText("#outcome", "rejected again");
    type(browser.find("[aria-invalid=true]"), "28-02-1983");
    browser.awaitText("#outcome", "on the server");

    assertThat(onServer(patient)).contains("1983-02-28", "Muñoz").containsOnlyOnce("\"birthDate\"");
    assertThat(browser.find("#original").getText()).contains("FECHA_NACIMIENTO", "31-02-1983");
    assertThat(browser.find("#correction").getText()).contains("28-02-1983", SCRIPT);
    assertThat(browser.find(".changed").getText()).isEqualTo("28-02-1983");
    browser.look("record-mended");
    assertThat(load("cl/patients", file).result.totals().toString())
        .endsWith("1 unchanged, 2 rejected");

    browser.open("/rejects?run=" + run).find(".causes a").click();
    type(browser.find("#reason"), "corrected at the source");
    browser.awaitText("[role=status]", "Records dismissed: 1.");
    browser.awaitText(".lead", "Records: 1. Causes: 1.");

    browser.open("/records/" + first(load("cl/adt", message("19921399")).run) + "?lang=mn");
    assertThat(browser.find("#original mark").getText()).isEqualTo("19921399");
    browser.look("record-message-mn");
    type(browser.find("#reason"), "sent again");
    browser.awaitText("#note", "sent again");
  }

  @Test
  void messageIsCorrectedAsTextAndItsOriginalIsKept() {
    String path = "/api/records/" + first(load("cl/adt", message("19921399")).run);
    String text = operator.get(path).at("/original/text").asString();
    assertThat(text).contains("Núñez");

    assertThat(refusal(path + "/correct", Map.of("text", text + "\n" + text)))
        .contains("422", "correction-invalid");
    assertThat(refusal(path + "/correct", Map.of("cells", List.of("a"))))
        .contains("422", "correction-invalid");
    JsonNode once =
        operator.post(path + "/correct", Map.of("text", text.replace("19921399", "19921398")));
    String mended = text.replace("19921399", "19920814");
    assertThat(refusal(path + "/correct", Map.of("text", mended))).contains("409", "edit-conflict");
    JsonNode twice =
        operator.post(
            path + "/correct", Map.of("text", mended, "basedOn", once.at("/correction/number")));

    assertThat(twice.get("state").asString()).isEqualTo("delivered");
    assertThat(twice.at("/original/text").asString()).isEqualTo(text);
    assertThat(operator.send("GET", path + "/original", "").body()).contains("19921399");
    assertThat(onServer(patient)).contains("1992-08-14", "Núñez");
    assertThat(refusal(path + "/correct", Map.of("text", text))).contains("409", "not-rejected");
  }

  @Test
  void rowWithACellTooManyIsCorrectedAsText() {
    String row = row(0, "24-03-1983", "a;b");
    long record = first(load("cl/patients", HEADER + row(1, "24-03-1983", "") + row).run);
    assertThat(operator.page("/records/" + record).select("#text").text()).isEqualTo(row.strip());

    operator.post(
        "/api/records/" + record + "/correct", Map.of("text", row.replace("a;b", "\"a;b\"")));

    assertThat(onServer(patient)).contains("1983-03-24");
  }

  @Test
  void serversAnswerIsShownAndItsGroupReplays() {
    try (var proxy = new FaultProxy(TestSandbox.url())) {
      proxy.inject(FaultProxy.ALWAYS, FaultProxy.Request::writes, Fault.status(400));
      String file =
          HEADER + row(0, "24-03-1983", "") + row(1, "24-03-1984", "") + row(2, "31-02-1985", "");
      long run = load(proxy.url(), "cl/patients", file).run;
      String page = "/records/" + first(run);
      assertThat(operator.page(page).select(".detail").text()).contains("injected fault");
      assertThat(viewer.page(page).html())
          .contains("server-refused")
          .doesNotContain("injected fault");

      proxy.heal();
      long replay =
          operator
              .post("/api/rejects/replay", Map.of("run", run, "code", "server-refused"))
              .get("run")
              .asLong();

      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> viewer.get("/api/rejects?run=" + run).get("records").asInt() == 1);
      assertThat(viewer.get("/api/rejects?run=" + replay).get("records").asInt()).isZero();
      assertThat(onServer(patient)).contains("1983-03-24");
    }
  }

  @Test
  void correctionOutlastsAServerThatRefusesToTalk() {
    try (var proxy = new FaultProxy(TestSandbox.url())) {
      String path = "/api/records/" + first(load(proxy.url(), "cl/adt", message("19921399")).run);
      String text = operator.get(path).at("/original/text").asString();
      proxy.inject(FaultProxy.ALWAYS, request -> true, Fault.status(401));

      assertThat(refusal(path + "/correct", Map.of("text", text.replace("19921399", "19920814"))))
          .startsWith("503");
      proxy.heal();

      assertThat(operator.post(path + "/replay", "").get("state").asString())
          .isEqualTo("delivered");
      assertThat(onServer(patient)).contains("1992-08-14");
    }
  }

  @Test
  void groupIsDownloadedAndDismissedAndAViewerSeesNoValue() {
    String file = HEADER + row(0, "=1+1", "") + row(1, "=2+2", "") + row(2, "=3+3", "");
    long run = load("cl/patients", file).run;
    long record = first(run);
    JsonNode group = viewer.get("/api/rejects?run=" + run).at("/groups/0");
    String code = group.get("code").asString();
    var dismissal =
        new HashMap<String, Object>(
            Map.of("run", run, "code", code, "field", group.get("field"), "upTo", record + 1));

    assertThat(operator.send("GET", "/api/rejects/download?run=" + run, "").body())
        .hasLineCount(4)
        .contains("Muñoz", ",'=1+1,")
        .doesNotContain(",=", ";=");
    assertThat(refusal("/api/rejects/dismiss", dismissal)).contains("422", "reason-needed");
    assertThat(refusal("/api/rejects/dismiss", Map.of("reason", "all")))
        .contains("400", "code-missing");
    dismissal.put("reason", "Muñoz is a test patient");
    assertThat(operator.post("/api/rejects/dismiss", dismissal).get("dismissed").asInt())
        .isEqualTo(2);

    assertThat(first(run)).isEqualTo(record + 2);
    Document page = operator.page("/records/" + record);
    assertThat(page.select("#note").text()).contains("a test patient");
    assertThat(page.select("main script")).isEmpty();
    for (String path :
        List.of(
            "/rejects",
            "/rejects/group?field=column+FECHA_NACIMIENTO&code=" + code,
            "/records/" + record,
            "/api/rejects",
            "/api/rejects/records",
            "/api/records/" + record)) {
      assertThat(viewer.send("GET", path, "").body())
          .as(path)
          .contains(code)
          .doesNotContain("Muñoz", "=1+1", "=3+3", "alert(1)", Integer.toString(patient.body()));
    }
  }

  private String row(int n, String born, String other) {
    return new Run(patient.body() + n) + ";" + SCRIPT + ";Muñoz;F;" + born + ";" + other + "\n";
  }

  private String message(String born) {
    return "MSH|^~\\&|HIS|HOSP|POSTA|HUB|20240310080000||ADT^A28|M%d|P|2.5.1||||||8859/1\r"
            .formatted(patient.body() % 1000)
        + "EVN|A28|20240310080000\r"
        + "PID|1||%s^^^RUN^NNCHL||Núñez^Sofía||%s|F\r".formatted(patient, born)
        + "ZNT|"
        + SCRIPT
        + "\rPV1|1|N\r";
  }

  private record Loaded(long run, RunResult result) {}

  private static Loaded load(String mapping, String text) {
    return load(TestSandbox.url(), mapping, text);
  }

  private static Loaded load(String server, String mapping, String text) {
    var options = new Mapping.Options(null, List.of(), Map.of("facility", "126704"));
    try (Ledger ledger = CONSOLE.openLedger();
        SourceFile file = SourceFile.of("made-up.txt", text.getBytes(ISO_8859_1))) {
      RunResult result =
          new Importer(ledger, FhirServer.at(server))
              .run(
                  Mapping.load(mapping, options),
                  List.of(file),
                  ImportOptions.PLAIN,
                  null,
                  problem -> {});
      String newest = "select max(id) from run where kind = 'import'";
      return new Loaded(ledger.read(sql -> sql.list(newest, row -> row.getLong(1))).get(0), result);
    }
  }

  private long first(long run) {
    return viewer.get("/api/rejects/records?run=" + run).at("/items/0/record").asLong();
  }

  private String refusal(String path, Object body) {
    HttpResponse<String> answer = operator.send("POST", path, body);
    return answer.statusCode() + " " + answer.body();
  }

  private static void type(WebElement field, String text) {
    field.clear();
    field.sendKeys(text, Keys.ENTER);
  }

  private static String onServer(Run run) {
    URI search = URI.create(TestSandbox.url() + "/Patient?identifier=" + run);
    var request = HttpRequest.newBuilder(search).header("Cache-Control", "no-cache").build();
    return HttpClient.newHttpClient()
        .sendAsync(request, HttpResponse.BodyHandlers.ofString())
        .join()
        .body();
  }
}

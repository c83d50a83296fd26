package dev.posta.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.console.access.Role;
import dev.posta.delivery.FhirServer;
import dev.posta.pipeline.MadeUpPatients;
import dev.posta.routing.Ward;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hl7.fhir.r4.model.Patient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

class OverviewAndSearchIT {
  @RegisterExtension static final TestConsole CONSOLE = new TestConsole();

  private static final String SCRIPT = "<script>alert(1)</script>";
  private static final int GOOD = 41_000_000 + new Random().nextInt(900_000);
  private static final int SPOILED = GOOD + 1;
  private static final Ward WARD = new Ward();
  private static final int ADMISSIONS = 26;

  private final Caller operator = CONSOLE.as(Role.OPERATOR);

  @BeforeAll
  static void recordsCome() throws IOException {
    var file = CONSOLE.data().resolve("inbox/cl/patients/pacientes.csv");
    MadeUpPatients.write(file, GOOD, 2, row -> row == 1);
    Files.writeString(file, Files.readString(file).replace(MadeUpPatients.SURNAME, SCRIPT));
    for (int n = 1; n <= ADMISSIONS; n++) {
      send(WARD.admission(n));
    }
    send(
        WARD.admission(0)
            .replace("|0|P|", "|" + SCRIPT + "|P|")
            .replace("PID|1||", "PID|1||" + MadeUpPatients.run(GOOD) + "^^^RUN~")
            .replace("19920814", "19921399")
            .replace("Inés", SCRIPT));
    await()
        .atMost(Duration.ofMinutes(3))
        .pollInterval(Duration.ofSeconds(1))
        .until(() -> !Files.exists(file) && overview().get("waiting").isEmpty());
  }

  @Test
  void runLeadsToWhatWasSentAndToWhatWasRejected() {
    JsonNode hits = search("RUT " + MadeUpPatients.run(GOOD).replace("-", " ")).get("items");

    assertThat(found(hits)).containsExactlyInAnyOrder("key delivered", "text rejected");
    String id =
        hits.findValues("writes").stream()
            .flatMap(JsonNode::valueStream)
            .findFirst()
            .orElseThrow()
            .get("id")
            .asString();
    var patient = (Patient) FhirServer.at(TestSandbox.url()).read("Patient", id).orElseThrow();
    assertThat(patient.getIdentifierFirstRep().getValue()).isEqualTo(MadeUpPatients.run(GOOD));
  }

  @Test
  void rowWithAWrongCheckDigitIsFoundByTheRightOne() {
    assertThat(found(search(MadeUpPatients.run(SPOILED)).get("items")))
        .containsExactly("text rejected");
    assertThat(search(MadeUpPatients.run(SPOILED + 1)).get("items")).isEmpty();
  }

  @Test
  void identifierIsRefusedInTheAddressAndWhenBlank() {
    assertThat(operator.send("POST", "/search?identifier=1", "").statusCode()).isEqualTo(400);
    assertThat(operator.send("POST", "/api/search", Map.of()).statusCode()).isEqualTo(400);
  }

  @Test
  void browserSearchesAndPagesWithNothingInTheAddress() {
    Browser browser = CONSOLE.browser().open("/search");
    browser.find("#identifier").sendKeys(SCRIPT, Keys.ENTER);
    browser.awaitText("#hits code", SCRIPT);
    assertThat(browser.driver().findElements(By.cssSelector("main script"))).isEmpty();

    browser.open("/search").find("#identifier").sendKeys("" + GOOD, Keys.ENTER);
    browser.awaitText("#hits", "Patient/");
    browser.look("search");

    String doctor = WARD.admission(0).replaceFirst("(?s).*\\|(\\d+-.)\\^Z.*", "$1");
    browser.open("/search?lang=mn").find("#identifier").sendKeys(doctor, Keys.ENTER);
    browser.find("#hits button").sendKeys(Keys.ENTER);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> browser.driver().findElements(By.cssSelector("#hits tbody tr")).size() == 1);
    assertThat(browser.driver().getCurrentUrl()).endsWith("/search");
    browser.look("search-mn");
    browser.open("/").look("overview-mn");
    browser.open("/?lang=en");
  }

  @Test
  void overviewCountsTheRecordsAndPausesByKeyboard() {
    Browser browser = CONSOLE.browser().open("/");
    browser.awaitText("#server", "Answering");
    browser.awaitText("#rejected .figure", "2");
    browser.awaitText(".legend .delivered", "" + (ADMISSIONS + 1));

    browser.find("[data-route=inbox] button").sendKeys(Keys.ENTER);
    browser.awaitText("[data-route=inbox]", "Paused");
    browser.look("overview");
    var seen = CONSOLE.as(Role.VIEWER).page("/");
    assertThat(seen.select("#routes button")).isEmpty();
    assertThat(seen.text() + overview()).contains("Paused").doesNotContain(SCRIPT, "" + GOOD);

    operator.post("/api/routes/inbox/resume", "");
    browser.awaitText("[data-route=inbox]", "Active");
  }

  private JsonNode search(String identifier) {
    return operator.post("/api/search", Map.of("identifier", identifier));
  }

  private static List<String> found(JsonNode hits) {
    return hits.valueStream()
        .map(hit -> hit.at("/match/by").asString() + " " + hit.at("/record/state").asString())
        .toList();
  }

  private static JsonNode overview() {
    return CONSOLE.as(Role.VIEWER).get("/api/overview");
  }

  private static void send(String message) {
    var ack =
        CONSOLE
            .as(Role.OPERATOR)
            .send("POST", "/api/messages/cl/adt", "text/plain", message.getBytes(UTF_8));
    assertThat(ack.body()).contains("MSA|AA");
  }
}

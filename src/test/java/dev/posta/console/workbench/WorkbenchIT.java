package dev.posta.console.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.authoring.test.CaseResult;
import dev.posta.authoring.test.MappingTests;
import dev.posta.console.Browser;
import dev.posta.console.Caller;
import dev.posta.console.TestConsole;
import dev.posta.console.access.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import tools.jackson.databind.JsonNode;

/** Every patient here is made up. */
class WorkbenchIT {
  @RegisterExtension static final TestConsole CONSOLE = new TestConsole();

  private static final String SCRIPT = "<script>alert(1)</script>";
  private static final String BASE = "format: 1\nextends: cl/patients\n";

  @Test
  void authorEditsShippedMappingBesideItsResultAndSavesIt() throws IOException {
    Browser browser = CONSOLE.browser().open("/workbench");
    browser.look("workbench-list");
    browser.find("a[href$='cl/patients']").sendKeys(Keys.ENTER);
    browser.find("#next").click();
    browser.awaitText("#result", "1950-11-05");
    browser.find("#previous").click();
    browser.awaitText("#result", "1983-03-24");

    browser.find("[id='0:Patient.birthDate']").click();
    assertThat(browser.find("#fields .lit").getText()).contains("FECHA_NACIMIENTO", "24-03-1983");
    assertThat(browser.find("#mapping div:has(> .lit)").getText()).contains("birthDate: $FECHA");
    browser.look("workbench-value");

    browser.find("#mapping div:has(> .lit) pre").click();
    type(browser, Keys.END, Keys.ENTER, "acti");
    browser.awaitText(".CodeMirror-hints", "active");
    browser.awaitText("#findings", "mapping-syntax");
    browser.look("workbench-completion");
    type(browser, Keys.ENTER, ": $NOMBREZ ");
    browser.awaitText("#findings", "did you mean NOMBRES");
    assertThat(browser.find("#mapping .marker.error").getDomAttribute("title")).contains("NOMBREZ");
    type(browser, Keys.BACK_SPACE.toString().repeat(9), "true ");
    assertThat(browser.find("[id='0:Patient.active']").getText()).contains("true");

    browser.find("#save").click();
    browser.awaitText("#saved", "Patient.active: expected nothing");
    assertThat(CONSOLE.mappings().resolve("cl")).doesNotExist();
    browser.look("workbench-refused");
    browser.find("#update").click();
    browser.awaitText("#saved", "The service uses it from now on");
    Path file = CONSOLE.mappings().resolve("cl/patients.yaml");
    assertThat(file).content(UTF_8).contains("| birthDate\n      active: true \n");
    assertThat(new MappingTests().run("cl/patients").cases())
        .hasSize(2)
        .allMatch(CaseResult::passed);

    Files.writeString(file, "# Newer\n", StandardOpenOption.APPEND);
    browser.find("#save").click();
    browser.awaitText("#alerts", "someone changed this mapping");
    assertThat(file).content(UTF_8).endsWith("# Newer\n");
  }

  @Test
  void patientNamedLikeMarkupStaysText() {
    Browser browser = CONSOLE.browser().open("/workbench?mapping=mn/adt&lang=mn");
    browser.find("#result .pair").sendKeys(Keys.ARROW_DOWN);
    browser.find("#why dl");
    browser.look("workbench-mongolian");

    browser.open("/workbench?mapping=markup&from=cl/patients&lang=en").find("#result .pair");
    browser.find("#sample .CodeMirror").click();
    new Actions(browser.driver()).keyDown(Keys.CONTROL).sendKeys("a").keyUp(Keys.CONTROL).perform();
    type(browser, "RUT;NOMBRES;APELLIDO\n30000001-0;Ana;" + SCRIPT);
    browser.awaitText("#result", SCRIPT);
    browser.find("[id='0:Patient.name[0].family']").click();

    assertThat(browser.find("#fields .lit").getText()).contains(SCRIPT);
    assertThat(browser.driver().findElements(By.cssSelector("main script"))).isEmpty();
    browser.look("workbench-markup");
  }

  @Test
  void editThatBreaksAnAssertionOrAnotherMappingIsNotSaved() throws IOException {
    Caller author = CONSOLE.as(Role.AUTHOR);
    String base = BASE + "let: {ward: north}\n";
    JsonNode first = author.post("/api/workbench/save", request("ward/base", base, ""));
    assertThat(first.get("live").asBoolean()).isFalse();
    String version = first.get("version").asString();
    String child = "format: 1\nextends: base\nresources: {patient: {set: {address.text: $ward}}}\n";
    author.post("/api/workbench/save", request("ward/child", child, ""));
    Path tests = Files.createDirectories(CONSOLE.mappings().resolve("ward/tests/child"));
    Files.writeString(tests.resolve("a.csv"), "RUT;NOMBRES;APELLIDO\n30000001-0;Ana;Soto\n");
    Files.writeString(tests.resolve("a.test.yaml"), "records: {2: {Patient.name.family: Soto}}");
    String upper = "resources: {patient: {set: {name:NombreOficial: {with: {first: $NOMBRES}}}}}";

    Map.of(BASE, "ward/child.yaml", base + upper, "Patient.name.family")
        .forEach(
            (text, reason) -> {
              var answer =
                  author.send("POST", "/api/workbench/save", request("ward/base", text, version));
              assertThat(answer.statusCode()).isEqualTo(422);
              assertThat(answer.body()).contains(reason);
            });

    assertThat(author.get("/api/workbench/text?mapping=ward/base").get("text").asString())
        .isEqualTo(base);
    assertThat(tests.resolve("a.expected.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "../outside, '', 0, 422, mapping-name",
    "a/b/c, '', 0, 422, mapping-name",
    "cl/blocks, '', 0, 422, mapping-name",
    "clinic, stale, 0, 409, edit-conflict",
    "clinic, '', 500000, 413, too-large"
  })
  void badSaveIsRefusedWithItsCause(
      String name, String version, int padding, int status, String code) {
    var body = request(name, BASE + " ".repeat(padding), version);

    var answer = CONSOLE.as(Role.AUTHOR).send("POST", "/api/workbench/save", body);

    assertThat(answer.statusCode()).isEqualTo(status);
    assertThat(answer.body()).contains(code);
    assertThat(CONSOLE.mappings().resolve(name + ".yaml").normalize()).doesNotExist();
  }

  private static Map<String, Object> request(String mapping, String text, String version) {
    return Map.of("mapping", mapping, "text", text, "version", version, "update", true);
  }

  private static void type(Browser browser, CharSequence... keys) {
    new Actions(browser.driver()).sendKeys(keys).perform();
  }
}

package dev.posta.console.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.console.Browser;
import dev.posta.console.Caller;
import dev.posta.console.TestConsole;
import dev.posta.console.access.Role;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.support.ui.Select;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CodesIT {
  @RegisterExtension static final TestConsole CONSOLE = new TestConsole();

  private static final String API = "/api/rejects/codes";
  private static final String SCRIPT = "<script>alert(1)</script>";
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final String prefix = UUID.randomUUID().toString().substring(0, 8);
  private int patients;

  @Test
  void codeGetsItsMeaningInTheBrowserAndItsPatientsReachTheServer() throws IOException {
    Browser browser = CONSOLE.browser();
    drop("Dama", "Dama", "Dama", SCRIPT, SCRIPT, "DAMA");
    awaitListed("Dama", SCRIPT, "DAMA");
    Caller viewer = CONSOLE.as(Role.VIEWER);
    assertThat(viewer.page("/rejects/codes").html() + viewer.get(API))
        .contains("cl/tables/sex.csv")
        .doesNotContain("Dama", "alert(1)");

    browser.open("/rejects/codes?lang=mn").awaitText("tbody", SCRIPT);
    browser.look("codes-mn");
    browser.open("/rejects/codes?lang=en");
    new Select(browser.find("[name='choice.0']")).selectByValue("same:F");
    new Select(browser.find("[name='choice.1']")).selectByValue("new");
    browser.find("[name='to.1']").sendKeys("otro", Keys.ENTER);
    browser.awaitText("#alerts", "nothing is saved");
    browser.look("codes");
    browser.find("[name='to.1']").clear();
    browser.find("[name='to.1']").sendKeys("other", Keys.ENTER);
    browser.awaitText(".outcome", "Meanings saved: 2");
    browser.look("codes-saved");

    awaitListed();
    assertThat(List.of(gender(0), gender(3), gender(5)))
        .containsExactly("female", "other", "female");
    browser.open("/rejects/codes").awaitText(".empty", "No record");

    drop("Dama");
    await().atMost(PATIENCE).until(() -> gender(6).equals("female"));
  }

  @Test
  void apiSettlesOnlyWhatHasAMeaning() throws IOException {
    drop("Caballero", "Caballero", "Эр");
    awaitListed("Caballero", "Эр");
    Caller author = CONSOLE.as(Role.AUTHOR);
    String table = API + "/" + author.get(API).at("/tables/0/id").asString();
    assertThat(author.post(table + "/replay", "").path("run").isNumber()).isFalse();
    assertThat(author.send("POST", table + "/meanings", List.of(Map.of())).statusCode())
        .isEqualTo(400);

    author.post(table + "/meanings", List.of(Map.of("code", "Caballero", "sameAs", "M")));
    awaitListed("Эр");
    assertThat(List.of(gender(0), gender(2))).containsExactly("male", "");
    assertThat(CONSOLE.as(Role.VIEWER).send("POST", table + "/replay", "").statusCode())
        .isEqualTo(403);
    var late = List.of(Map.of("code", "Caballero", "sameAs", "F"));
    assertThat(CONSOLE.as(Role.OPERATOR).send("POST", table + "/meanings", late).statusCode())
        .isEqualTo(403);
    assertThat(author.send("POST", table + "/meanings", late).statusCode()).isEqualTo(409);

    Path added = CONSOLE.mappings().resolve("cl/tables/sex.added.csv");
    Files.writeString(added, Files.readString(added) + "Эр,male,1\n");
    await().atMost(PATIENCE).until(() -> author.get(API).at("/tables/0/codes/0/known").asBoolean());
    CONSOLE.as(Role.OPERATOR).post(table + "/replay", "");
    awaitListed();
    assertThat(gender(2)).isEqualTo("male");
  }

  /** Imports a made-up patient for each code. */
  private void drop(String... sexes) throws IOException {
    var rows = new StringBuilder("FICHA;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO\n");
    for (String sex : sexes) {
      rows.append("%s-%s;Ana;Prueba;%s;24-03-1983\n".formatted(prefix, patients++, sex));
    }
    String name = prefix + patients + ".csv";
    Path file = Files.writeString(CONSOLE.data().resolve(name), rows);
    Files.move(file, CONSOLE.data().resolve("inbox/cl/patients").resolve(name));
  }

  private static void awaitListed(String... codes) {
    Caller operator = CONSOLE.as(Role.OPERATOR);
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(400))
        .untilAsserted(
            () -> assertThat(operator.get(API).findValuesAsString("code")).containsExactly(codes));
  }

  /** As the server has it; empty if it has no such patient. */
  private String gender(int patient) throws IOException {
    var search =
        URI.create(TestSandbox.url() + "/Patient?_format=json&identifier=" + prefix + "-" + patient)
            .toURL()
            .openConnection();
    search.setRequestProperty("Cache-Control", "no-cache");
    try (InputStream in = search.getInputStream()) {
      JsonNode found = JsonMapper.shared().readTree(in);
      return found.at("/entry/0/resource/gender").asString("");
    }
  }
}

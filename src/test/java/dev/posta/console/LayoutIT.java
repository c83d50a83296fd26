package dev.posta.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.console.access.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;

class LayoutIT {
  @RegisterExtension static final TestConsole CONSOLE = new TestConsole();

  @Test
  void languageIsChosenByKeyboardAndKept() {
    Browser browser = CONSOLE.browser().open("/nowhere");
    browser.awaitText("h1", "Not found");

    browser.find(".languages a[lang=mn]").sendKeys(Keys.ENTER);
    browser.awaitText("h1", "Олдсонгүй");
    browser.open("/elsewhere").awaitText("nav", "Тойм");
    browser.look("not-found");
  }

  @Test
  void failureOfTheApiIsJson() {
    var answer = CONSOLE.as(Role.VIEWER).send("GET", "/api/nowhere", "");

    assertThat(answer.statusCode()).isEqualTo(404);
    assertThat(answer.body()).contains("\"code\":\"not-found\"");
  }
}

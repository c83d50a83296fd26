package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.ledger.AccessLog;
import dev.posta.ledger.Credential;
import dev.posta.ledger.Credentials;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.security.crypto.bcrypt.BCrypt;

class CredentialCommandsTest {
  @TempDir static Path data;

  @BeforeAll
  static void addAna() {
    assertThat(run("", "user add ana --role viewer").err()).contains("Making a new ledger");
  }

  @Test
  void accountIsAddedChangedAndRemovedOnTheRecord() throws IOException {
    String printed = run("", "user add Admin --role viewer").out().strip();
    assertThat(opens("admin", printed)).isTrue();
    Path first = Files.writeString(data.resolve("first-password"), printed);

    assertThat(run("twelve or more\r\n", "user password admin --password-stdin").out()).isEmpty();
    assertThat(opens("admin", "twelve or more")).isTrue();
    assertThat(first).doesNotExist();
    run("", "user role admin author");
    assertThat(run("", "user list").out()).containsPattern("admin +author");
    run("", "user remove admin");
    assertThat(run("", "user list").out()).contains("ana").doesNotContain("admin");
    try (Ledger ledger = Ledger.open(data)) {
      assertThat(new AccessLog(ledger).page("", "user admin", Page.FIRST, 9).items())
          .map(AccessLog.Entry::action)
          .containsExactly("remove", "make-author", "change-password", "add-viewer");
    }
  }

  @Test
  void tokenIsPrintedOnce() {
    String token = run("", "token add lab --role intake --days 30").out();

    assertThat(token).matches("posta_\\w{40}\n");
    assertThat(run("", "token list").out())
        .containsPattern("lab +intake +\\S+Z +\\S+Z")
        .doesNotContain(token.strip());
    run("", "token remove lab");
    assertThat(run("", "token list").out()).doesNotContain("lab");
  }

  @ParameterizedTest
  @CsvSource({
    "user add ANA --role author, name-taken",
    "user add <b> --role author, name-invalid",
    "user add bat --role intake, usage",
    "user add bat --role boss, usage",
    "user add bat --role viewer --password-stdin, password-length",
    "user password nobody, name-unknown",
    "token remove ana, name-unknown",
    "token add x --role viewer --days 0, usage",
    "user, usage"
  })
  void mistakeIsRefusedAndPrintsNoSecret(String line, String code) {
    Invocation refused = run("short\n", line);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("error " + code);
    assertThat(refused.out()).isEmpty();
  }

  private static boolean opens(String name, String password) {
    try (Ledger ledger = Ledger.open(data)) {
      Credential user = new Credentials(ledger, Credential.Kind.USER).named(name).orElseThrow();
      return BCrypt.checkpw(password, user.hash());
    }
  }

  private static Invocation run(String stdin, String line) {
    return Invocation.withInput(
        stdin, Stream.concat(Stream.of(line.split(" ")), Stream.of("--data", data)).toArray());
  }
}

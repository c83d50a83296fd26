package dev.posta.cli;

import static dev.posta.cli.Invocation.posta;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostaTest {
  private static final String SAMPLE = "testdata/basic/cl-prestadores.csv";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          covnert                                                  | did you mean convert?
          convert FILE                                             | --mapping
          convert --mapping cl/practitioners                       | FILE
          convert --mapping cl/practitioners --outt x FILE         | did you mean --out?
          convert --mapping cl/practitioner FILE                   | cl/practitioners
          convert --mapping cl/practitioners FILE absent.csv       | absent.csv: error file-missing
          convert --mapping cl/practitioners testdata              | this is a folder
          convert --mapping cl/practitioners - -                   | stdin
          convert --mapping cl/practitioners --set zone FILE       | --set
          convert --mapping cl/practitioners --set zoen=UTC FILE   | zoen
          convert --mapping cl/practitioners --guide nowhere FILE  | nowhere
          convert --mapping cl/practitioners --out pom.xml FILE    | a file is in the way
          import --mapping cl/practitioners FILE                   | --to
          import --mapping cl/practitioners --to nonsense FILE     | server-url
          serve --to nonsense                                      | server-url
          serve --to http://127.0.0.1:9 --set facilty=A            | did you mean facility?
          serve --to http://127.0.0.1:9 --guide nowhere            | nowhere
          serve --to nonsense --routes config                      | no-routes
          serve --to nonsense --data what?                         | data-folder
          sandbox --port 70000                                     | not a port
          validate absent.json                                     | file-missing
          validate --guide nowhere FILE                            | nowhere
          """)
  void badInputGivesOneLineAndExit2(String line, String reason) {
    Invocation run = posta((Object[]) line.replace("FILE", SAMPLE).split(" "));

    assertThat(run.err()).hasLineCount(1).contains(" error ", reason);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void unreachableServerGivesOneLineAndExit2() throws IOException {
    String url;
    try (var closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      url = "http://127.0.0.1:" + closed.getLocalPort() + "/fhir";
    }

    Invocation run = posta("import", "--mapping", "cl/practitioners", "--to", url, SAMPLE);

    assertThat(run.err()).hasLineCount(1).contains(" error ", url);
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"demo", "convert", "import", "validate", "serve", "sandbox"})
  void everyCommandHasHelp(String command) {
    Invocation run = posta(command, "--help");

    assertThat(run.out()).contains("Usage: posta " + command);
    assertThat(run.status()).isZero();
    assertThat(posta("--help").out()).contains("  " + command + " ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"serve", "init", "sandbox", "demo", "completion", "validate", "diff"})
  void helpDoesNotPromiseTheExitStatusOfAnImport(String command) {
    assertThat(posta(command, "--help").out())
        .contains("Exit status:")
        .doesNotContain("some records were rejected");
  }

  @Test
  void noCommandShowsTheUsageAndFails() {
    assertThat(posta()).matches(run -> run.status() == 2 && run.err().contains("Usage: posta"));
  }
}

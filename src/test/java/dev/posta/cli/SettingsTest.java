package dev.posta.cli;

import static dev.posta.cli.Invocation.posta;
import static dev.posta.cli.Invocation.under;
import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.cli.settings.Launch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class SettingsTest {
  /** Nothing is sent there: each command that is given it stops at a setting. */
  private static final String TO = "to: http://127.0.0.1:9/fhir\n";

  @TempDir private Path site;
  private Path file;
  private Path rows;

  @BeforeEach
  void makeTheSite() throws IOException {
    assertThat(posta("init", site).status()).isZero();
    file = site.resolve("posta.yaml");
    rows =
        Files.writeString(
            site.resolve("made-up.csv"),
            "RUN;FICHA;NOMBRES;PRIMER_APELLIDO;SEXO;FECHA_NACIMIENTO\n"
                + "12345678-5;77;Inés;Ñancupil;F;24-03-1983\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          http-prot: 1                       | :2: error setting-unknown | did you mean http-port?
          POSTA_SERVER_TOKEN: s3cret         | :2: error setting-unknown | did you mean server-token?
          http-port: s3cret                  | :2: error setting-value   | http-port: its value is not a port
          max-frame-bytes: s3cret            | :2: error setting-value   | is not a whole number
          http-port: [1, 2]                  | :2: error setting-value   | write one value
          http-port:                         | :2: error setting-value   | no value
          routes: ''                         | :2: error setting-value   | routes: write one value
          retention: soon                    | :2: error setting-value   | days, or forever
          mllp: [cl/adt=2575, 2576]          | :2: error setting-value   | MAPPING=[HOST:]PORT
          to: http://127.0.0.1:9             | :2: error setting-value   | already set on line 1
          server-token: [s3cret, s3cret]     | :2: error setting-value   | server-token: write one
          server-token: !s3cret              | :2: error setting-value   | quote
          server-token: *s3cret              | :2: error settings-file   | not valid YAML
          server-token: "s3cret\\q"          | :2: error settings-file   | not valid YAML
          server-token s3cret: x             | :2: error settings-file   | a colon and a space
          server-password: s3cret            | POSTA_SERVER_USER         | server-password is set by FILE:2
          server-token-file: absent          | cannot read the file      | server-token-file is set by FILE:2
          mllp-max-connections: 0            | 1 or more                 | mllp-max-connections is set by FILE:2
          mappings: absent                   | which is no folder        | mappings is set by FILE:2
          guide: nope                        | there is no guide nope    | guide is set by FILE:2
          set: {facilty: A}                  | did you mean facility?    | facilty is set by FILE:2
          """)
  void faultStopsTheStartWithItsNameAndLine(String line, String first, String second)
      throws IOException {
    Files.writeString(file, TO + line + "\n");

    Invocation run = posta("serve", "--config", file);

    assertThat(run.err())
        .hasLineCount(1)
        .contains(first, second.replace("FILE", file.toString()))
        .doesNotContain("s3cret");
    assertThat(run.status()).isEqualTo(2);
    assertThat(site.resolve("data")).doesNotExist();
  }

  /** A start that gets past its variables stops at the folder of routes, or at the ledger. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serve  | POSTA_SERVER_TOKN=s3cret             | did you mean POSTA_SERVER_TOKEN?
          status | POSTA_SERVER_TOKN=s3cret             | did you mean POSTA_SERVER_TOKEN?
          serve  | POSTA_COLOUR=s3cret                  | POSTA_COLOUR is no setting
          status | POSTA_COLOUR=s3cret                  | ledger-missing
          serve  | POSTA_HTTP_PORT=s3cret               | POSTA_HTTP_PORT: error setting-value
          serve  | POSTA_MLLP=cl/adt=2575,2576          | --mllp cannot be '2576'
          serve  | POSTA_HTTP_PORT=                     | mappings-folder
          serve  | POSTA_SFTP=s3cret                    | mappings-folder
          serve  | POSTA_HTTP_PORT=tcp://127.0.0.1:80   | mappings-folder
          serve  | POSTA_DB_SERVICE_HOST=127.0.0.1      | mappings-folder
          serve  | POSTA_PORT_8080_TCP_PROTO=tcp        | mappings-folder
          serve  | POSTA_CLASS_ARCHIVE=off              | mappings-folder
          """)
  void variablesAreSettingsOrOthersOrMistakes(String command, String variable, String expected)
      throws IOException {
    Files.writeString(file, TO + "routes: routes\nmappings: absent\n");
    Files.writeString(site.resolve("routes/sftp.yaml"), "- password: env:POSTA_SFTP\n");
    String[] pair = variable.split("=", 2);

    Invocation run = under(Map.of("POSTA_CONFIG", file.toString(), pair[0], pair[1]), command);

    assertThat(run.err()).hasLineCount(1).contains(expected).doesNotContain("s3cret");
  }

  @ParameterizedTest
  @CsvSource({
    ",,INFILE",
    "facility=INENV,,INENV",
    "facility=INENV,facility=INFLAG,INFLAG",
    "zone=UTC,zone=UTC,INFILE"
  })
  void flagOutranksVariableOutranksFile(String variable, String flag, String facility)
      throws IOException {
    Files.writeString(file, "mappings: mappings\nset:\n  facility: INFILE\n");
    Map<String, String> environment = new HashMap<>(Map.of("POSTA_CONFIG", site.toString()));
    if (variable != null) {
      environment.put("POSTA_SET", variable);
    }

    Invocation run =
        under(
            environment,
            "convert",
            "--mapping=example",
            flag == null ? "--" : "--set=" + flag,
            rows);

    assertThat(run.out()).as(run.err()).contains(facility);
  }

  @Test
  void mappingTakesOnlyTheSettingsThatItHas() throws IOException {
    Files.writeString(file, "mappings: mappings\nset: {ward: A}\n");
    Object[] convert = {"--config", file, "convert", "--mapping", "cl/patients", rows};
    assertThat(posta(convert).err()).contains(":2: error setting-unknown: no mapping has");

    Files.writeString(
        site.resolve("mappings/a.yaml"), "format: 1\nextends: cl/patients\nsettings: {ward: B}\n");
    Files.writeString(file, "mappings: mappings\nset: {ward: A, facility: F}\n");

    assertThat(posta(convert).status()).isZero();
  }

  @Test
  void secretInTheEnvironmentOutranksItsFileForm() throws IOException {
    Files.writeString(file, "id-secret-file: secret\nset: {facility: F}\n");
    Files.writeString(site.resolve("secret"), "one\n");
    Object[] convert = {"convert", "--config", file, "--mapping", "cl/patients", rows};

    String byFile = posta(convert).out();

    assertThat(byFile).isNotEmpty();
    assertThat(under(Map.of("POSTA_ID_SECRET", "one"), convert).out()).isEqualTo(byFile);
    assertThat(under(Map.of("POSTA_ID_SECRET", "two"), convert).out())
        .isNotEmpty()
        .isNotEqualTo(byFile);
  }

  @Test
  void commandsShareTheDataFolderBesideTheFile() throws IOException {
    Files.writeString(file, "\uFEFF" + TO.replace("\n", "\r\n") + "# 🏥\r\n");

    assertThat(posta("token", "add", "lab", "--role=intake", "--config", file).status()).isZero();

    assertThat(site.resolve("data/ledger/ledger.db")).exists();
    assertThat(posta("status", "--config", file).status()).isZero();
    assertThat(posta("status", "--config", file, "--data", site.resolve("other")).err())
        .contains("ledger-missing");
  }

  @Test
  void newSiteChecksAndIsNotMadeTwice() throws IOException {
    assertThat(posta("check", "example", "--config", file).status()).isZero();
    Path route = Files.writeString(site.resolve("routes/inbox.yaml"), "edited");

    assertThat(posta("init", site).err()).contains("site-exists");
    Files.delete(file);
    assertThat(posta("init", site).status()).isZero();

    assertThat(route).hasContent("edited");
  }

  @Test
  void demoSeesNothingOfTheSite() throws IOException {
    Files.writeString(file, "---\n# Nothing is set.\n");
    var variables = Map.of("POSTA_CONFIG", file.toString(), "POSTA_SERVER_TOKEN", "s3cret");
    var posta =
        new CommandLine(CommandSpec.create().name("posta"))
            .addSubcommand("demo", CommandSpec.create())
            .addSubcommand("import", CommandSpec.create());

    assertThat(new Launch(posta, variables, "import").variables()).containsValue("s3cret");
    assertThat(new Launch(posta, variables, "demo").variables()).containsOnlyKeys("POSTA_CONFIG");
  }

  @Test
  void missingFileIsRefusedButHelpNeedsNone() {
    Path absent = site.resolve("absent.yaml");

    assertThat(posta("status", "--config", absent).err())
        .contains("absent.yaml: error settings-file");
    assertThat(posta("status", "--config", absent, "--help").status()).isZero();
  }
}

package dev.posta.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each is refused before anything is connected to. */
class ClusterFlagsTest {
  private static final String CLUSTER =
      "--kafka=127.0.0.1:1 --ledger=jdbc:postgresql://127.0.0.1:1/posta";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --kafka=127.0.0.1:1                       | needs a ledger that the nodes share
          --kafka=127.0.0.1                         | --kafka takes HOST:PORT
          --kafka=127.0.0.1:70000                   | --kafka takes HOST:PORT
          --node=worker                             | need --kafka
          CLUSTER --node=boss                       | intake
          CLUSTER --kafka-topic=a?b                 | --kafka-topic takes
          CLUSTER --node=worker --mllp=cl/adt=0     | a worker opens no port
          CLUSTER --kafka-properties=no-such-file   | no such file
          """)
  void wrongFlagIsRefused(String flags, String message) {
    assertThat(serve(flags.replace("CLUSTER", CLUSTER).split(" "))).contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          security.protocl=hunter2   | 'security.protocol'
          security.protocol=hunter2  | does not accept the value of security.protocol
          enable.auto.commit=true    | Posta sets enable.auto.commit itself
          hunter2                    | a line names no setting
          """)
  void wrongClientSettingIsNamedWithoutItsValue(String line, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("kafka.properties"), line);
    String[] cluster = CLUSTER.split(" ");

    assertThat(serve(cluster[0], cluster[1], "--kafka-properties=" + file))
        .contains(message)
        .doesNotContain("hunter2");
  }

  private String serve(String... flags) {
    List<String> arguments =
        new ArrayList<>(List.of("serve", "--to=http://127.0.0.1:1/fhir", "--data=" + folder));
    arguments.addAll(List.of(flags));
    Invocation serve = Invocation.posta(arguments.toArray());
    assertThat(serve.status()).isEqualTo(2);
    return serve.err();
  }
}

package dev.posta.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.posta.delivery.FaultProxy;
import dev.posta.routing.Crashes.Moment;
import dev.posta.routing.mllp.Sender;
import dev.posta.sandbox.TestSandbox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills and starves the real process. {@code -Dposta.seed=N} moves the points of the kills. */
class CrashIT {
  private static final long SEED = Long.getLong("posta.seed", 3);

  @TempDir Path data;

  @Test
  void feedOutlivesKillsAndSigtermDrainsIt() throws Exception {
    try (var crashes = new Crashes(data, SEED)) {
      for (Moment moment :
          List.of(Moment.IN_THE_STREAM, Moment.AFTER_THE_COMMIT, Moment.IN_THE_STREAM)) {
        crashes.round(moment);
      }
      try (PostaProcess posta = crashes.serve();
          var sender = new Sender(posta.mllpPort())) {
        int sent = crashes.finish(sender);
        posta.terminate();

        assertThat(sender.next()).as("the connection is closed").isEmpty();
        posta.awaitExit();
        assertThat(posta.log()).endsWith("Stopped\n").doesNotContain(crashes.ward.surname());
        crashes.ward.assertAdmittedOnce(sent);
      }
    }
  }

  @Test
  void fullDiskGetsNegativeAcksUntilThereIsRoom() throws Exception {
    assumeTrue(Files.isExecutable(PostaProcess.PRLIMIT), "needs Linux's prlimit");
    var ward = new Ward();
    try (PostaProcess posta = PostaProcess.serve(PostaProcess.BRIEF, TestSandbox.url(), data);
        var sender = new Sender(posta.mllpPort())) {
      assertThat(sender.send(ward.admission(0))).startsWith("MSA|AA|0|");

      posta.limitFileSize("0");
      assertThat(sender.send(ward.admission(1))).startsWith("MSA|AR|1|ledger-unavailable");
      assertThat(sender.send(ward.admission(2).replace("2.5.1|||", "2.5.1|||AL")))
          .startsWith("MSA|CE|2|ledger-unavailable");

      posta.limitFileSize("unlimited");
      assertThat(sender.send(ward.admission(1))).isEqualTo("MSA|AA|1|stored");
      ward.awaitPatients(2);
      ward.assertAdmittedOnce(2);
    }
  }

  @Test
  void killedImportResumes() throws Exception {
    var ward = new Ward();
    var random = new Random(SEED);
    int rows = 700;
    Path file = ward.extract(data.resolve("patients.csv"), rows);
    try (var proxy = new FaultProxy(TestSandbox.url())) {
      String[] command = {
        "import", "--mapping=cl/patients", "--to=" + proxy.url(), "--data=" + data, file.toString()
      };
      for (Moment moment :
          List.of(Moment.AFTER_THE_COMMIT, Moment.BEFORE_THE_COMMIT, Moment.AFTER_THE_COMMIT)) {
        try (var posta = new PostaProcess(PostaProcess.BRIEF, command)) {
          Crashes.killAtWrite(proxy, posta, random.nextInt(2), moment);
          assertThat(posta.awaitExit()).as(posta.log()).isEqualTo(128 + 9);
        }
        proxy.heal();
      }
      assertThat(ward.patients().size()).isBetween(1, rows - 1);

      try (var posta = new PostaProcess(PostaProcess.BRIEF, command)) {
        assertThat(posta.awaitExit()).as(posta.log()).isZero();
        assertThat(posta.log()).contains(rows + " records read");
      }
      ward.assertExtractedOnce(rows);
    }
  }
}

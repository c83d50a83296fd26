package dev.posta.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.pipeline.PrivateFiles;
import dev.posta.routing.mllp.Sender;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A site is backed up in mid-stream, loses its disk, and carries on from the backup. */
class RestoreIT {
  private final Ward ward = new Ward();
  private final AtomicInteger acknowledged = new AtomicInteger();
  private final AtomicBoolean sending = new AtomicBoolean(true);

  @TempDir Path site;
  @TempDir Path vault;

  @Test
  void whatWasAcknowledgedBeforeTheBackupIsDeliveredAfterTheRestore() throws Exception {
    String config = "--config=" + site;
    String backup = vault.resolve("backup.zip").toString();
    try (var gate = new Gate(TestSandbox.url())) {
      Files.writeString(
          site.resolve("posta.yaml"), "to: " + gate.url() + "\nhttp-port: 0\nmllp: cl/adt=0\n");
      int before;
      try (var service = new PostaProcess(PostaProcess.BRIEF, "serve", config);
          var sender = new Sender(service.mllpPort())) {
        sendNext(sender);
        ward.awaitPatients(1);
        gate.shut = true;
        var stream = new FutureTask<>(() -> stream(sender));
        new Thread(stream).start();
        await().atMost(Duration.ofMinutes(1)).until(() -> acknowledged.get() >= 20);

        before = acknowledged.get();
        run(0, "backup", backup, config);
        sending.set(false);
        assertThat(stream.get()).as("the feed went on").isGreaterThan(before);
        assertThat(run(2, "restore", backup, config)).contains("folder-in-use");
      }
      assertThat(ward.patients()).hasSize(1);
      PrivateFiles.deleteTree(site.resolve("data"));

      run(0, "restore", backup, config);
      gate.shut = false;

      try (var service = new PostaProcess(PostaProcess.BRIEF, "serve", config);
          var sender = new Sender(service.mllpPort())) {
        ward.awaitPatients(before);
        for (int n = before; n < acknowledged.get(); n++) {
          assertThat(sender.send(ward.admission(n))).startsWith("MSA|AA|");
        }
        ward.awaitPatients(acknowledged.get());
        ward.assertAdmittedOnce(acknowledged.get());
      }
    }
  }

  private int stream(Sender sender) throws IOException, InterruptedException {
    while (sending.get()) {
      sendNext(sender);
      Thread.sleep(50);
    }
    return acknowledged.get();
  }

  private void sendNext(Sender sender) throws IOException {
    assertThat(sender.send(ward.admission(acknowledged.get()))).startsWith("MSA|AA|");
    acknowledged.incrementAndGet();
  }

  private static String run(int status, String... arguments) throws Exception {
    try (var posta = new PostaProcess(PostaProcess.BRIEF, arguments)) {
      assertThat(posta.awaitExit()).as(posta.log()).isEqualTo(status);
      return posta.log();
    }
  }
}

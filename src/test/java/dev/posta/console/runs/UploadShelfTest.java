package dev.posta.console.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.ledger.Ledger;
import dev.posta.ledger.StoredUploads;
import dev.posta.ledger.StoredUploads.Stored;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadShelfTest {
  private static final int MOST = 10;

  @TempDir Path data;
  private Path root;
  private Ledger ledger;
  private UploadShelf shelf;

  @BeforeEach
  void open() throws IOException {
    root = data.resolve("uploads");
    ledger = Ledger.open(data);
    shelf = new UploadShelf(ledger, root, MOST);
  }

  @AfterEach
  void close() {
    ledger.close();
  }

  @Test
  void oneByteOverTheLimitLeavesNothing() {
    assertThatThrownBy(() -> put(MOST + 1)).hasMessageContaining("larger than 10 bytes");

    assertThat(root).isEmptyDirectory();
    assertThat(put(MOST).file().bytes()).isEqualTo(MOST);
  }

  @Test
  void restartMarksWorkAsInterruptedAndDropsHalfAFile() throws IOException {
    Stored upload = put(1);
    Path half = Files.createFile(Files.createDirectory(root.resolve("half")).resolve("input"));

    var restarted = new UploadShelf(ledger, root, MOST);

    assertThat(restarted.get(upload.id()).state()).isEqualTo("interrupted");
    assertThat(restarted.folder(upload).input()).exists();
    assertThat(half).doesNotExist();
  }

  @Test
  void oldUploadGoesUnlessItIsBeingWorkedOn() {
    long busy = put(1).id();
    long idle = put(1).id();
    new StoredUploads(ledger).end(idle, "rehearsed", null);

    shelf.removeOld(Instant.now().plus(Duration.ofDays(6)));
    assertThat(shelf.views()).hasSize(2);
    shelf.removeOld(Instant.now().plus(Duration.ofDays(8)));

    assertThat(shelf.views()).map(UploadView::upload).containsExactly(busy);
    assertThat(root.toFile().list()).hasSize(1);
  }

  private Stored put(int bytes) {
    return shelf.put(
        "a.csv", Instant.now(), "cl/patients", "1", new ByteArrayInputStream(new byte[bytes]));
  }
}

package dev.posta.cli;

import static dev.posta.cli.Invocation.posta;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.pipeline.FolderLock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupCommandTest {
  private static final FileTime DATE = FileTime.from(Instant.parse("2024-03-01T10:00:01.234Z"));

  @TempDir private Path folder;
  private Path site;
  private Path data;
  private Path backup;
  private Path fresh;

  @BeforeEach
  void makeASiteWithALedger() {
    site = folder.resolve("a site");
    data = site.resolve("data");
    backup = folder.resolve("backup.zip");
    fresh = folder.resolve("fresh");
    posta("init", site);
    assertThat(posta("token", "add", "lab", "--role=intake", "--config", site).status()).isZero();
  }

  @Test
  void whatCannotBeRemadeComesBackPrivateAndDated() throws IOException {
    List<String> kept =
        List.of("inbox/cl/adt/ñ.hl7", "nightly/r/1-2/a.csv", "uploads/1/input", "archive/x/a.csv");
    List<String> left = List.of("first-password", "work/1/report.json", "inbox/cl/adt/.half");
    for (List<String> names : List.of(kept, left)) {
      for (String name : names) {
        write(name);
      }
    }

    assertThat(posta("backup", backup, "--config", site).out()).isEqualTo(backup + "\n");
    Invocation restore = posta("restore", backup, "--config", site, "--data", fresh);

    assertThat(restore.err()).contains("Restored").doesNotContain("warning");
    assertThat(posta("token", "list", "--data", fresh).out()).contains("lab");
    for (String name : kept) {
      assertThat(fresh.resolve(name)).content(UTF_8).isEqualTo(name);
      assertThat(Files.getLastModifiedTime(fresh.resolve(name))).isEqualTo(DATE);
    }
    left.forEach(name -> assertThat(fresh.resolve(name)).doesNotExist());
    for (String name : List.of("posta.yaml", "routes/inbox.yaml", "mappings/example.yaml")) {
      assertThat(fresh.resolve("restored-site/" + name)).hasSameBinaryContentAs(site.resolve(name));
    }
    for (Path path : List.of(backup, fresh, fresh.resolve("ledger/ledger.db"))) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
          .endsWith("------");
    }
    assertThat(folder.toFile().list()).containsOnly("a site", "backup.zip", "fresh");
  }

  @Test
  void archiveCanBeLeftOutAndMissingMappingsAreNoticed() throws IOException {
    write("archive/x/a.csv");
    write("refused/x/a.csv");

    String dated = posta("backup", folder, "--no-archive", "--config", site).out().strip();

    assertThat(posta("restore", dated, "--data", fresh).err()).contains("warning mappings-differ");
    assertThat(fresh.resolve("archive")).doesNotExist();
    assertThat(fresh.resolve("refused/x/a.csv")).exists();
  }

  @Test
  void fileThatIsStillBeingWrittenIsLeftOut() throws IOException {
    Path growing = Files.writeString(write("inbox/cl/adt/growing.hl7"), "MSH");
    var writer = Executors.newSingleThreadScheduledExecutor();
    var writing = writer.scheduleAtFixedRate(() -> append(growing), 0, 100, MILLISECONDS);
    try {
      assertThat(posta("backup", backup, "--data", data).err()).contains("warning file-growing");
    } finally {
      writing.cancel(false);
      writer.shutdown();
    }

    assertThat(posta("restore", backup, "--data", fresh).status()).isZero();
    assertThat(fresh.resolve("inbox")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"cut,cut short", "flipped,checksum", "foreign,did not write it"})
  void damagedBackupRestoresNothing(String damage, String reason) throws IOException {
    posta("backup", backup, "--data", data);
    byte[] sound = Files.readAllBytes(backup);
    byte[] bytes = sound.clone();
    // The ledger's checksum in the zip's directory, since some other bits mean nothing.
    var text = new String(sound, ISO_8859_1);
    bytes[text.lastIndexOf("PK\1\2", text.lastIndexOf("ledger.db")) + 16] ^= 1;
    Files.write(backup, damage.equals("cut") ? Arrays.copyOf(sound, sound.length / 2) : bytes);
    if (damage.equals("foreign")) {
      try (var zip = new ZipOutputStream(Files.newOutputStream(backup))) {
        zip.putNextEntry(new ZipEntry("a.csv"));
      }
    }

    Invocation run = posta("restore", backup, "--data", fresh);

    assertThat(run.err()).contains("backup-damaged", reason);
    assertThat(run.status()).isEqualTo(2);
    Files.write(backup, sound);
    assertThat(posta("restore", backup, "--data", fresh).status()).as("a second try").isZero();
  }

  @Test
  void damagedLedgerGivesNoBackup() throws IOException {
    try (var ledger = FileChannel.open(data.resolve("ledger/ledger.db"), WRITE)) {
      ledger.write(ByteBuffer.allocate(40_000), 4096);
    }

    assertThat(posta("backup", backup, "--data", data).err()).contains("damaged");
    assertThat(folder.toFile().list()).containsOnly("a site");
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    String postgres = "--ledger=jdbc:postgresql://127.0.0.1:9/posta";
    assertThat(posta("backup", backup, "--data", fresh).err()).contains("ledger-missing");
    assertThat(posta("backup", backup, "--data", data, postgres).err()).contains("pg_dump");
    assertThat(posta("backup", data, "--data", data).err()).contains("backup-inside");
    assertThat(posta("backup", backup, "--data", data).status()).isZero();
    assertThat(posta("backup", backup, "--data", data).err()).contains("backup-exists");

    assertThat(posta("restore", backup, "--data", fresh, postgres).err()).contains("pg_restore");
    assertThat(posta("restore", backup, "--data", data).err()).contains("folder-not-empty");
    FolderLock service = FolderLock.take(data.resolve("serve.lock"), data);
    try (service) {
      assertThat(posta("restore", backup, "--data", data).err()).contains("folder-in-use");
    }
  }

  private Path write(String name) throws IOException {
    Path file = data.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.setLastModifiedTime(Files.writeString(file, name), DATE);
  }

  private static void append(Path file) {
    try {
      Files.writeString(file, "|", CREATE, APPEND);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}

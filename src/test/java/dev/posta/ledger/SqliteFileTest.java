package dev.posta.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteFileTest {
  @TempDir Path folder;

  @Test
  void onlyItsOwnerCanReadItWhateverTheFolderIsCalled() throws IOException {
    Path data = folder.resolve("a b?c=d#e%20");

    try (Ledger ledger = Ledger.open(data)) {
      new Pauses(ledger).begin("inbox", "ana");

      try (Stream<Path> files = Files.walk(data.resolve("ledger"))) {
        assertThat(files.toList())
            .anyMatch(file -> file.endsWith("ledger.db-wal"))
            .allSatisfy(
                file ->
                    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                        .endsWith("------"));
      }
    }
  }

  @Test
  void damagedLedgerIsNamed() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("ledger")).resolve("ledger.db"), "x".repeat(999));

    assertThatThrownBy(() -> Ledger.open(folder)).hasMessageContaining("it is damaged");
  }
}

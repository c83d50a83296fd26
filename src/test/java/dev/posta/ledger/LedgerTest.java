package dev.posta.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.mapping.Mapping;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LedgerTest {
  @TempDir Path folder;

  @Test
  void onlyItsOwnerCanReadItWhateverTheFolderIsCalled() throws IOException {
    Path data = folder.resolve("a b?c=d#e%20");

    try (Ledger ledger = Ledger.open(data)) {
      addChannel(ledger, "one");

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
  void failedTransactionLeavesNothingAndQuotesNothing() {
    try (Ledger ledger = Ledger.open(folder)) {
      String insert = "insert into channel (server, mapping) values ('Muñoz', '')";

      assertThatThrownBy(() -> ledger.write(sql -> sql.update(insert) + sql.update(insert)))
          .hasMessageContaining("ledger-unavailable")
          .hasMessageNotContaining("Muñoz");

      addChannel(ledger, "one");
      assertThat(channels(ledger)).containsExactly("one");
    }
  }

  @Test
  void twoUsersOfOneFolderLoseNoWrite() {
    try (Ledger one = Ledger.open(folder);
        Ledger other = Ledger.open(folder)) {
      IntStream.range(0, 40).parallel().forEach(i -> addChannel(i % 2 == 0 ? one : other, "s" + i));

      assertThat(channels(one)).hasSize(40);
    }
  }

  @Test
  void runWhoseProcessIsGoneIsInterrupted() {
    var header =
        new RunHeader("import", "", "s", new MappingChoice("m", Mapping.Options.NONE), "v");
    try (Ledger ledger = Ledger.open(folder)) {
      new Runs(ledger).begin(header);
      new Runs(ledger).begin(header);
      ledger.write(sql -> sql.update("update run set process = '999999999@1' where id = 1"));
    }

    try (Ledger ledger = Ledger.open(folder)) {
      List<String> states =
          ledger.read(
              sql -> sql.list("select state from run order by id", row -> row.getString(1)));
      assertThat(states).containsExactly("interrupted", "running");
    }
  }

  @Test
  void knowsItsLastMigration() {
    try (Ledger ledger = Ledger.open(folder)) {
      String versions = "select cast(version as integer) from flyway_schema_history";
      List<Integer> applied = ledger.read(sql -> sql.list(versions, row -> row.getInt(1)));

      assertThat(applied).last().isEqualTo(Migrations.VERSION);
    }
  }

  @Test
  void ledgerOfALaterPostaIsRefused() {
    try (Ledger ledger = Ledger.open(folder)) {
      ledger.write(
          sql ->
              sql.update(
                  "insert into flyway_schema_history (installed_rank, version, description, type,"
                      + " script, installed_by, execution_time, success)"
                      + " values (999, '999', 'later', 'SQL', 'V999__later.sql', '', 0, 1)"));
    }

    assertThatThrownBy(() -> Ledger.open(folder)).hasMessageContaining("ledger-version");
  }

  @Test
  void damagedLedgerIsNamed() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("ledger")).resolve("ledger.db"), "x".repeat(999));

    assertThatThrownBy(() -> Ledger.open(folder)).hasMessageContaining("it is damaged");
  }

  private static void addChannel(Ledger ledger, String server) {
    ledger.write(sql -> sql.update("insert into channel (server, mapping) values (?, '')", server));
  }

  private static List<String> channels(Ledger ledger) {
    return ledger.read(sql -> sql.list("select server from channel", row -> row.getString(1)));
  }
}

package dev.posta.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.mapping.Mapping;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class LedgerTest {
  @Parameter TestDatabase database;

  @TempDir Path folder;

  @Test
  void failedTransactionLeavesNothingAndQuotesNothing() {
    try (Ledger ledger = database.open(folder)) {
      String insert = "insert into channel (server, mapping) values ('Muñoz', '')";

      assertThatThrownBy(() -> ledger.write(sql -> sql.update(insert) + sql.update(insert)))
          .hasMessageContaining("ledger-unavailable")
          .hasMessageNotContaining("Muñoz");

      addChannel(ledger, "one");
      assertThat(channels(ledger)).containsExactly("one");
    }
  }

  @Test
  void writersTakeTurns() {
    try (Ledger one = database.open(folder);
        Ledger other = database.open(folder)) {
      String next = "insert into channel (server, mapping) select count(*) || '', '' from channel";

      IntStream.range(0, 200)
          .parallel()
          .forEach(i -> (i % 2 == 0 ? one : other).write(sql -> sql.update(next)));

      assertThat(channels(one)).hasSize(200);
    }
  }

  @Test
  void runWhoseProcessIsGoneIsInterrupted() {
    var header =
        new RunHeader("import", "", "s", new MappingChoice("m", Mapping.Options.NONE), "v");
    try (Ledger ledger = database.open(folder)) {
      new Runs(ledger).begin(header);
      new Runs(ledger).begin(header);
      ledger.write(sql -> sql.update("update run set process = '999999999@1' where id = 1"));

      database.open(folder).close();

      List<String> states =
          ledger.read(
              sql -> sql.list("select state from run order by id", row -> row.getString(1)));
      assertThat(states).containsExactly("interrupted", "running");
    }
  }

  @Test
  void knowsItsLastMigration() {
    try (Ledger ledger = database.open(folder)) {
      String versions = "select cast(version as integer) from flyway_schema_history order by 1";
      List<Integer> applied = ledger.read(sql -> sql.list(versions, row -> row.getInt(1)));

      assertThat(applied).last().isEqualTo(Migrations.VERSION);
    }
  }

  @Test
  void ledgerOfALaterPostaIsRefused() {
    try (Ledger ledger = database.open(folder)) {
      ledger.write(
          sql ->
              sql.update(
                  "insert into flyway_schema_history (installed_rank, version, description, type,"
                      + " script, installed_by, execution_time, success)"
                      + " values (999, '999', 'later', 'SQL', 'V999__later.sql', '', 0, true)"));
    }

    assertThatThrownBy(() -> database.open(folder)).hasMessageContaining("ledger-version");
  }

  @Test
  void readSeesOneMoment() {
    try (Ledger ledger = database.open(folder)) {
      String all = "select server from channel";
      List<String> seen =
          ledger.read(
              sql -> {
                sql.list(all, row -> row.getString(1));
                addChannel(ledger, "meanwhile");
                return sql.list(all, row -> row.getString(1));
              });

      assertThat(seen).isEmpty();
    }
  }

  @Test
  void lockKeepsOthersOutUntilItIsGivenBack() {
    try (Ledger one = database.open(folder);
        Ledger other = database.open(folder)) {
      assertThat(one.exclusively(List.of("a", "b/.."), () -> other.tryExclusively("b/..")))
          .isEmpty();

      Hold hold = other.tryExclusively("b/..").orElseThrow();
      var waiter = CompletableFuture.supplyAsync(() -> one.exclusively("b/..", hold::isHeld));
      assertThat(hold.isHeld()).isTrue();
      hold.close();
      assertThat(waiter.join()).isFalse();
      assertThatThrownBy(() -> one.exclusively("a", () -> one.exclusively("a", () -> 0)))
          .isInstanceOf(IllegalStateException.class);
    }
  }

  private static void addChannel(Ledger ledger, String server) {
    ledger.write(sql -> sql.update("insert into channel (server, mapping) values (?, '')", server));
  }

  private static List<String> channels(Ledger ledger) {
    return ledger.read(sql -> sql.list("select server from channel", row -> row.getString(1)));
  }
}

package dev.posta.ledger;

import static dev.posta.ledger.MadeUpLedger.SERVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.posta.ledger.LedgerAddress.Postgres;
import dev.posta.problem.Refusal;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostgresDatabaseTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "jdbc:postgresql://127.0.0.1/posta?user=ana&password=hunter2",
        "jdbc:postgresql://127.0.0.1/posta?sslpassword=hunter2",
        "jdbc:postgresql://ana:hunter2@127.0.0.1/posta",
        "postgres://127.0.0.1/hunter2",
        "jdbc:postgresql://127.0.0.1:hunter2/posta",
        "jdbc:postgresql://127.0.0.1:5432",
        "jdbc:sqlite:hunter2.db"
      })
  void urlThatIsWrongOrHoldsAPasswordIsRefusedUnquoted(String url) {
    assertThatThrownBy(() -> new Postgres(url, "", ""))
        .hasMessageContaining("ledger-url")
        .hasMessageNotContaining("hunter2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                 | ''                       | nobody | refused the sign-in
          ''                                 | &currentSchema=absent    | ''     | no such schema
          ''                                 | &sslmode=require         | ''     | refused the sign-in
          ''                                 | &options=-c%20default_transaction_read_only=on | '' | read-only
          template template0 encoding LATIN1 | ''                       | ''     | must be UTF8
          """)
  void databaseThatCannotBeUsedIsNamedWithTheCause(
      String made, String parameters, String user, String cause) {
    var address = new Postgres(TestPostgres.newDatabase(made).url() + parameters, user, "hunter2");

    assertThatThrownBy(() -> Ledger.open(address))
        .hasMessageContainingAll("ledger-unavailable", "jdbc:postgresql://127.0.0.1", cause)
        .hasMessageNotContainingAny("hunter2", "?");
  }

  @Test
  void eachSchemaIsALedgerOfItsOwnAndAnotherProgramsIsLeftAlone() throws SQLException {
    Postgres address = TestPostgres.newDatabase();
    try (Connection connection = PostgresPools.direct(address).getConnection()) {
      new Sql(connection).execute("create schema a; create schema b; create table bill (n int)");
    }
    assertThatThrownBy(() -> Ledger.open(address)).hasMessageContaining("another program's tables");

    try (Ledger a = Ledger.open(new Postgres(address.url() + "&currentSchema=a", "", ""));
        Ledger b = Ledger.open(new Postgres(address.url() + "&currentSchema=b", "", ""))) {
      new Pauses(a).begin("inbox", "ana");

      assertThat(new Pauses(b).of("inbox")).isEmpty();
      assertThat(a.exclusively("file", () -> b.tryExclusively("file"))).isPresent();
    }
  }

  @Test
  void nodesThatStartAtOnceMakeOneLedger() {
    Postgres address = TestPostgres.newDatabase();
    assertThat(Ledger.existsIn(address)).isFalse();

    IntStream.range(0, 3).parallel().forEach(node -> Ledger.open(address).close());

    assertThat(Ledger.existsIn(address)).isTrue();
  }

  @Test
  void commitIsDurableWhateverTheServersDefault() {
    String careless = TestPostgres.newLedger().url() + "&options=-c%20synchronous_commit=off";
    try (Ledger ledger = Ledger.open(new Postgres(careless, "", ""))) {
      assertThat(texts(ledger, "show synchronous_commit")).containsExactly("on");
    }
  }

  @Test
  void workersDeliverSideBySideButNotBesideAnImport() {
    Postgres address = TestPostgres.newLedger();
    try (Ledger one = Ledger.open(address);
        Ledger other = Ledger.open(address)) {
      boolean importCouldStart =
          one.deliveringAlongside(
              SERVER,
              () ->
                  other.deliveringAlongside(
                      SERVER, () -> other.tryExclusively("delivery " + SERVER).isPresent()));

      assertThat(importCouldStart).isFalse();
    }
  }

  @Test
  void runLivesAsLongAsItsNodeOutagesNotwithstanding() {
    Postgres address = TestPostgres.newLedger();
    try (Ledger other = Ledger.open(address)) {
      try (var node = new MadeUpLedger(address)) {
        node.begin(SERVER);
        OpenRun endsInOutage = node.begin(SERVER);
        assertThat(runs(other)).containsExactly("running", "running");

        TestPostgres.takeAway(address);
        assertThatThrownBy(() -> new Runs(node.ledger).end(endsInOutage, "no ledger"))
            .hasMessageContaining("it does not answer");
        TestPostgres.bringBack(address);

        awaitRuns(other, "running", "stopped");
      }
      awaitRuns(other, "interrupted", "stopped");
    }
  }

  @Test
  void whoeverHasLostALockWritesNothing() {
    Postgres address = TestPostgres.newLedger();
    try (Ledger ledger = Ledger.open(address)) {
      var pauses = new Pauses(ledger);

      ledger.delivering(
          SERVER,
          () -> {
            TestPostgres.takeAway(address);
            TestPostgres.bringBack(address);
            awaitRuns(ledger);
            return assertThatThrownBy(() -> pauses.begin("inbox", "ana"))
                .hasMessageContaining("ledger-unavailable");
          });

      assertThat(pauses.of("inbox")).isEmpty();
      pauses.begin("inbox", "ana");
      assertThat(pauses.of("inbox")).isPresent();
    }
  }

  private static void awaitRuns(Ledger ledger, String... states) {
    await()
        .atMost(Duration.ofMinutes(1))
        .ignoreException(Refusal.class)
        .until(() -> runs(ledger), List.of(states)::equals);
  }

  private static List<String> runs(Ledger ledger) {
    new Runs(ledger).markInterrupted();
    return texts(ledger, "select state from run order by id");
  }

  private static List<String> texts(Ledger ledger, String query) {
    return ledger.read(sql -> sql.list(query, row -> row.getString(1)));
  }
}

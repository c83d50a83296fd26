package dev.posta.ledger;

import static dev.posta.ledger.MadeUpLedger.SERVER;
import static dev.posta.ledger.MadeUpLedger.arrival;
import static dev.posta.ledger.MadeUpLedger.delivered;
import static dev.posta.ledger.MadeUpLedger.ended;
import static dev.posta.ledger.MadeUpLedger.rejected;
import static dev.posta.ledger.MadeUpLedger.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.ledger.Retention.Purged;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class RetentionTest {
  @Parameter TestDatabase database;

  private MadeUpLedger made;

  @BeforeEach
  void open(@TempDir Path data) {
    made = new MadeUpLedger(database.at(data));
  }

  @AfterEach
  void close() {
    made.close();
  }

  @Test
  void waitingQueuedAndRejectedRecordsStayForEver() {
    made.run(
        SERVER,
        row(1, delivered("1")),
        row(2, ended("unchanged")),
        row(3, ended("skipped")),
        row(4, rejected("bad-date")),
        row(5, ended("waiting")));
    new Records(made.ledger).enqueue(made.begin(SERVER), List.of(arrival(6)));
    made.age(4000);

    assertThat(purge()).isEqualTo(new Purged(3, 0, 0));

    assertThat(made.numbers("select line from record")).containsExactlyInAnyOrder(4L, 5L, 6L);
    assertThat(made.numbers("select count(*) from content")).containsExactly(3L);
    assertThat(made.numbers("select count(*) from problem")).containsExactly(1L);
    assertThat(made.numbers("select count(*) from written")).containsExactly(0L);
  }

  @Test
  void recordThatCountsAsSentHasAWeekOfGrace() {
    made.run(SERVER, row(1, delivered("1")), row(2, delivered("2").notStanding()));

    made.age(29);
    assertThat(purge()).isEqualTo(new Purged(0, 0, 0));
    made.age(7);
    assertThat(purge()).isEqualTo(new Purged(1, 0, 0));
    assertThat(made.numbers("select line from record")).containsExactly(1L);
    made.age(2);
    assertThat(purge()).isEqualTo(new Purged(1, 0, 1));
  }

  @Test
  void rowThatIsReadUnchangedEveryNightIsNeverPurged() {
    made.run(SERVER, row(1, delivered("1")));

    for (int night = 0; night < 20; night++) {
      made.age(1);
      Retention.purge(made.ledger, Duration.ofDays(2));
      assertThat(new SentRecords(made.ledger, made.run(SERVER)).among(List.of("digest1"), false))
          .hasSize(1);
    }
  }

  @Test
  void oldAttemptsAndRunsGoButARecordKeepsItsLast() {
    made.run(SERVER, row(1, rejected("bad-date")));
    OpenRun last = made.run(SERVER, row(1, rejected("bad-date")));
    OpenRun running = made.begin(SERVER);
    made.age(31);
    OpenRun recent = made.run(SERVER);

    assertThat(purge()).isEqualTo(new Purged(0, 1, 1));

    assertThat(made.numbers("select run_id from attempt")).containsExactly(last.id());
    assertThat(made.numbers("select id from run"))
        .containsExactly(last.id(), running.id(), recent.id());
  }

  @Test
  void purgeGoesOnPastOneTransaction() {
    made.run(
        SERVER,
        IntStream.range(0, 900)
            .mapToObj(i -> row(i, i % 3 == 0 ? rejected("bad-date") : delivered("p" + i)))
            .toArray(Records.Read[]::new));
    made.age(40);

    assertThat(purge().records()).isEqualTo(600);
  }

  private Purged purge() {
    return Retention.purge(made.ledger, Duration.ofDays(30));
  }
}

package dev.posta.console.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.posta.ledger.Activity;
import dev.posta.ledger.MadeUpLedger;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
  @ParameterizedTest
  @CsvSource({"0, 1", "3, 3", "5, 6", "81, 100", "812440, 1000000"})
  void axisEndsAtARoundNumber(long records, long top) {
    Chart chart = Chart.of(List.of(new Activity.Day(LocalDate.EPOCH, records, 0, 0, 0, 0)));

    assertThat(chart.ticks()).endsWith(new Chart.Tick(top, 0));
  }

  @Test
  void runsOfADayAreStackedAndThoseBeforeThePeriodLeftOut(@TempDir Path data) {
    try (var made = new MadeUpLedger(data)) {
      made.run(MadeUpLedger.SERVER, MadeUpLedger.row(1, MadeUpLedger.delivered("old")));
      made.age(10);
      made.run(MadeUpLedger.SERVER, MadeUpLedger.row(2, MadeUpLedger.delivered("new")));
      made.run(MadeUpLedger.SERVER, MadeUpLedger.row(3, MadeUpLedger.rejected("bad")));
      made.age(2);
      LocalDate today = LocalDate.now(ZoneOffset.UTC);

      Chart chart = Chart.of(new Activity(made.ledger).days(today.minusDays(6), today));

      assertThat(chart.totals()).contains(entry("delivered", 1L), entry("rejected", 1L));
      assertThat(chart.bars()).hasSize(7);
      assertThat(chart.bars().get(4).parts())
          .containsExactly(
              new Chart.Part("delivered", 1, 50, 50), new Chart.Part("rejected", 1, 0, 50));
    }
  }
}

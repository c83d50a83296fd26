package dev.posta.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(TestDatabase.class)
class NightlyStatusTest {
  @Parameter TestDatabase database;

  private static final Timetable AT_TWO =
      new Timetable("0 0 2 * * ?", ZoneId.of("UTC"), Duration.ofHours(1));
  private static final Map<String, String> PATIENTS = Map.of("p*.csv", "cl/patients");

  private Ledger ledger;
  private Schedules schedules;

  @BeforeEach
  void declare(@TempDir Path data) {
    ledger = database.open(data);
    schedules = new Schedules(ledger);
    schedules.declare("his", AT_TWO, PATIENTS, at("01T12:00"));
  }

  @AfterEach
  void close() {
    ledger.close();
  }

  @Test
  void nightsWithoutTheirFileShowThoughNoServiceRan() {
    new FetchedFiles(ledger, "his").add(arrival("02T02:00"));
    schedules.close("his", at("03T02:00"));
    assertThat(missingAt("05T02:59")).containsExactly("4 not looked", "3 looked");
    assertThat(missingAt("05T03:00")).containsExactly("5 not looked", "4 not looked", "3 looked");
    assertThat(missingAt("30T12:00")).hasSize(7);
  }

  @Test
  void restartKeepsWhatIsOwedButNewTimesAndPatternsOweNothing() {
    schedules.declare(
        "his", AT_TWO, Map.of("p*.csv", "cl/patients", "new.csv", "cl/adt"), at("02T12:00"));
    assertThat(missingAt("02T13:00")).containsExactly("2 not looked");
    var atFive = new Timetable("0 0 5 * * ?", ZoneId.of("UTC"), Duration.ZERO);
    schedules.declare("his", atFive, PATIENTS, at("02T12:00"));
    assertThat(missingAt("02T13:00")).isEmpty();
  }

  @Test
  void routeThatIsGoneExpectsNothing() {
    schedules.keepOnly(Set.of("another"));
    assertThat(missingAt("09T12:00")).isEmpty();
  }

  @Test
  void refusalShowsUntilTheFileComesAgain() {
    var arrivals = new FetchedFiles(ledger, "his");
    arrivals.add(arrival("02T02:00"));
    arrivals.finish(arrival("02T02:00"), "too many rejects");
    assertThat(new NightlyStatus(ledger).troubles())
        .containsExactly(new NightlyStatus.Trouble("his", "too many rejects"));
    arrivals.add(arrival("03T02:00"));
    assertThat(new NightlyStatus(ledger).troubles()).isEmpty();
  }

  private List<String> missingAt(String time) {
    return new NightlyStatus(ledger)
        .missing(at(time)).stream()
            .map(file -> file.due().getDayOfMonth() + (file.looked() ? " looked" : " not looked"))
            .toList();
  }

  private static FetchedFile arrival(String night) {
    return new FetchedFile("p.csv", 1, at(night), "p*.csv", at(night));
  }

  private static Instant at(String dayAndTime) {
    return Instant.parse("2024-07-" + dayAndTime + ":00Z");
  }
}

package dev.posta.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** What has been going on, from the totals that runs keep. It reads no record. */
public final class Activity {
  /** The totals of the runs that began on one UTC day. */
  public record Day(
      LocalDate date, long delivered, long unchanged, long skipped, long rejected, long waiting) {}

  private static final String DAYS =
      """
      select started / 86400000,
        sum(delivered), sum(unchanged), sum(skipped), sum(rejected), sum(waiting)
      from run where started >= ? group by 1\
      """;

  private final Ledger ledger;

  public Activity(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Oldest first, with zeros for a day without a run. */
  public List<Day> days(LocalDate first, LocalDate last) {
    var start = first.atStartOfDay(ZoneOffset.UTC).toInstant();
    Map<LocalDate, Day> busy =
        ledger.read(sql -> sql.list(DAYS, Activity::day, start)).stream()
            .collect(Collectors.toMap(Day::date, Function.identity()));
    return first
        .datesUntil(last.plusDays(1))
        .map(date -> busy.getOrDefault(date, new Day(date, 0, 0, 0, 0, 0)))
        .toList();
  }

  public Optional<RunSummary> lastRun(String route) {
    String query = RunSummary.WHERE + "u.id = (select max(id) from run where route = ?)";
    return ledger.read(sql -> sql.first(query, RunSummary::of, route));
  }

  private static Day day(ResultSet row) throws SQLException {
    return new Day(
        LocalDate.ofEpochDay(row.getLong(1)),
        row.getLong(2),
        row.getLong(3),
        row.getLong(4),
        row.getLong(5),
        row.getLong(6));
  }
}

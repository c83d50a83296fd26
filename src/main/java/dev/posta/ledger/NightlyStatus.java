package dev.posta.ledger;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What is amiss with the scheduled routes. It needs no running service. */
public final class NightlyStatus {
  private static final int NIGHTS = 7;

  private final Ledger ledger;

  /**
   * An expected file that did not come for a due time.
   *
   * @param looked false if that run is still owed: the service was off, or the origin down
   */
  public record Missing(
      String route, String pattern, String mapping, ZonedDateTime due, boolean looked) {}

  /** Why a route's last try did not finish, or why its file was refused, as a problem's line. */
  public record Trouble(String route, String reason) {}

  private record Expected(
      String route,
      String pattern,
      String mapping,
      Timetable times,
      long since,
      long closedUntil) {}

  public NightlyStatus(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Over each route's last seven due times, newest first, without files that are merely late. */
  public List<Missing> missing(Instant now) {
    List<Missing> missing = new ArrayList<>();
    for (Expected file : ledger.read(NightlyStatus::expected)) {
      Timetable times = file.times();
      Stream.iterate(
              times.latest(now),
              Optional::isPresent,
              due -> due.flatMap(time -> times.latest(time.minusSeconds(1))))
          .flatMap(Optional::stream)
          .limit(NIGHTS)
          .filter(due -> due.toEpochMilli() >= file.since())
          .filter(due -> !now.isBefore(times.deadline(due)) && !came(file, due))
          .map(
              due ->
                  new Missing(
                      file.route(),
                      file.pattern(),
                      file.mapping(),
                      due.atZone(times.zone()),
                      due.toEpochMilli() <= file.closedUntil()))
          .forEach(missing::add);
    }
    missing.sort(Comparator.comparing((Missing file) -> file.due().toInstant()).reversed());
    return missing;
  }

  /** Each pattern's newest missing file, unless one has come for a later due time. */
  public List<Missing> stillMissing(Instant now) {
    String later = "select id from arrival where route = ? and night > ? and pattern = ? limit 1";
    Map<List<String>, Missing> newest = new LinkedHashMap<>();
    missing(now).forEach(file -> newest.putIfAbsent(List.of(file.route, file.pattern), file));
    return newest.values().stream()
        .filter(
            file ->
                ledger
                    .read(
                        sql ->
                            sql.first(
                                later, row -> true, file.route, file.due.toInstant(), file.pattern))
                    .isEmpty())
        .toList();
  }

  /** A refusal stays until the file comes again, or another for a later night. */
  public List<Trouble> troubles() {
    return ledger.read(
        sql ->
            sql.list(
                """
                select route, trouble from schedule where trouble is not null
                union all
                select a.route, a.refusal from arrival a join schedule s on s.route = a.route
                where a.state = 'refused' and not exists (
                  select 1 from arrival later
                  where later.route = a.route and later.pattern = a.pattern and later.id > a.id
                    and (later.name = a.name or later.night > a.night))
                order by 1, 2
                """,
                row -> new Trouble(row.getString(1), row.getString(2))));
  }

  private static List<Expected> expected(Sql sql) throws SQLException {
    return sql.list(
        "select s.route, pattern, mapping, cron, zone, patience, e.since, closed_until"
            + " from schedule s join expected_file e on e.route = s.route order by 1, 2",
        row ->
            new Expected(
                row.getString(1),
                row.getString(2),
                row.getString(3),
                new Timetable(
                    row.getString(4),
                    ZoneId.of(row.getString(5)),
                    Duration.ofMillis(row.getLong(6))),
                row.getLong(7),
                row.getLong(8)));
  }

  private boolean came(Expected file, Instant due) {
    return ledger
        .read(
            sql ->
                sql.first(
                    "select id from arrival where route = ? and night = ? and pattern = ?",
                    row -> row.getLong(1),
                    file.route(),
                    due,
                    file.pattern()))
        .isPresent();
  }
}

package dev.posta.ledger;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The scheduled routes, what each expects, and how far each has got. */
public final class Schedules {
  private final Ledger ledger;

  public Schedules(Ledger ledger) {
    this.ledger = ledger;
  }

  /**
   * Records a route as it is now. What is new or has new times owes nothing from before.
   *
   * @param expected the mapping of each pattern that must match a file every time
   */
  public void declare(String route, Timetable times, Map<String, String> expected, Instant now) {
    String zone = times.zone().getId();
    long patience = times.patience().toMillis();
    ledger.write(
        sql -> {
          sql.update(
              "delete from schedule where route = ? and (cron <> ? or zone <> ?)",
              route,
              times.cron(),
              zone);
          sql.update(
              "insert into schedule (route, cron, zone, patience, since, closed_until)"
                  + " values (?, ?, ?, ?, ?, ?)"
                  + " on conflict (route) do update set patience = excluded.patience",
              route,
              times.cron(),
              zone,
              patience,
              now,
              now);
          Map<String, Long> since = new HashMap<>();
          sql.list(
                  "select pattern, since from expected_file where route = ?",
                  row -> Map.entry(row.getString(1), row.getLong(2)),
                  route)
              .forEach(known -> since.put(known.getKey(), known.getValue()));
          sql.update("delete from expected_file where route = ?", route);
          for (Map.Entry<String, String> file : expected.entrySet()) {
            sql.update(
                "insert into expected_file (route, pattern, mapping, since) values (?, ?, ?, ?)",
                route,
                file.getKey(),
                file.getValue(),
                since.getOrDefault(file.getKey(), now.toEpochMilli()));
          }
          return true;
        });
  }

  /** Forgets the schedules of all other routes. Their arrivals stay. */
  public void keepOnly(Set<String> routes) {
    ledger.write(
        sql -> {
          for (String route : sql.list("select route from schedule", row -> row.getString(1))) {
            if (!routes.contains(route)) {
              sql.update("delete from schedule where route = ?", route);
            }
          }
          return true;
        });
  }

  public Optional<Timetable> timetable(String route) {
    return ledger.read(
        sql ->
            sql.first(
                "select cron, zone, patience from schedule where route = ?",
                row ->
                    new Timetable(
                        row.getString(1),
                        ZoneId.of(row.getString(2)),
                        Duration.ofMillis(row.getLong(3))),
                route));
  }

  /** Nothing was due before this. */
  public Instant since(String route) {
    return time("select since from schedule where route = ?", route);
  }

  /** The runs that were due up to this time are over. */
  public Instant closedUntil(String route) {
    return time("select closed_until from schedule where route = ?", route);
  }

  public void close(String route, Instant due) {
    ledger.write(
        sql ->
            sql.update(
                "update schedule set closed_until = ? where route = ? and closed_until < ?",
                due,
                route,
                due));
  }

  /** Says why the route's last try did not finish, or with null that it did. */
  public void noteTrouble(String route, @Nullable String trouble) {
    ledger.write(
        sql -> sql.update("update schedule set trouble = ? where route = ?", trouble, route));
  }

  private Instant time(String query, String route) {
    return Instant.ofEpochMilli(
        ledger.read(sql -> sql.first(query, row -> row.getLong(1), route)).orElseThrow());
  }
}

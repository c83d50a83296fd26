package dev.posta.ledger;

import java.time.Instant;
import java.util.Optional;

/** The routes that are paused. */
public final class Pauses {
  /** Who paused a route, and when. */
  public record Pause(Instant since, String by) {}

  private final Ledger ledger;

  public Pauses(Ledger ledger) {
    this.ledger = ledger;
  }

  public Optional<Pause> of(String route) {
    return ledger.read(
        sql ->
            sql.first(
                "select since, who from pause where route = ?",
                row -> new Pause(Instant.ofEpochMilli(row.getLong(1)), row.getString(2)),
                route));
  }

  /** A route that is paused already keeps its first pause. */
  public void begin(String route, String by) {
    String insert = "insert into pause (route, since, who) values (?, ?, ?) on conflict do nothing";
    ledger.write(sql -> sql.update(insert, route, Instant.now(), by));
  }

  public void end(String route) {
    ledger.write(sql -> sql.update("delete from pause where route = ?", route));
  }
}

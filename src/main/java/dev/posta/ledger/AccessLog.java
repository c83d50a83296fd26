package dev.posta.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Who viewed or changed what. */
public final class AccessLog {
  /**
   * Someone who acts.
   *
   * @param via how Posta knows the name
   * @param address empty for a command
   */
  public record Actor(String name, String via, String address) {}

  /** {@code subject} is such as {@code record 12}, or empty. */
  public record Entry(long id, Instant at, Actor actor, String action, String subject) {}

  private final Ledger ledger;

  public AccessLog(Ledger ledger) {
    this.ledger = ledger;
  }

  public void add(Actor actor, String action, String subject) {
    ledger.write(
        sql ->
            sql.update(
                "insert into access_entry (at, who, via, address, action, subject)"
                    + " values (?, ?, ?, ?, ?, ?)",
                Instant.now(),
                IndexedText.of(actor.name),
                actor.via,
                actor.address,
                action,
                IndexedText.of(subject)));
  }

  /** The latest first. An empty {@code who} or {@code subject} matches all. */
  public Page<Entry> page(String who, String subject, long before, int most) {
    var query =
        new StringBuilder(
            "select id, at, who, via, address, action, subject from access_entry where id < ?");
    List<Object> arguments = new ArrayList<>();
    arguments.add(before == Page.FIRST ? Long.MAX_VALUE : before);
    if (!who.isEmpty()) {
      query.append(" and who = ?");
      arguments.add(IndexedText.of(who));
    }
    if (!subject.isEmpty()) {
      query.append(" and subject = ?");
      arguments.add(IndexedText.of(subject));
    }
    arguments.add(most);
    List<Entry> entries =
        ledger.read(
            sql ->
                sql.list(
                    query + " order by id desc limit ?", AccessLog::read, arguments.toArray()));
    return Page.of(entries, most, Entry::id);
  }

  private static Entry read(ResultSet row) throws SQLException {
    return new Entry(
        row.getLong(1),
        Instant.ofEpochMilli(row.getLong(2)),
        new Actor(row.getString(3), row.getString(4), row.getString(5)),
        row.getString(6),
        row.getString(7));
  }
}

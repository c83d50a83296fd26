package dev.posta.ledger;

import dev.posta.mapping.result.Key;
import dev.posta.problem.Position;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the ledger believes to be on a server, so that the belief can be checked and corrected. */
public final class Deliveries {
  /**
   * A record whose last attempt reached the server.
   *
   * @param keys of the resources that it writes; they are patient values
   */
  public record Delivery(
      long attempt,
      long record,
      Position source,
      List<Attempt.Write> writes,
      List<RecordKey> keys) {}

  /** One attempt's write to a resource. */
  public record Touch(long attempt, String change) {}

  /**
   * Leaves out a row if later rows have replaced every type that it has keys for, and it has some:
   * no import would send it again, so it could never be repaired. A message is an event, which no
   * other replaces.
   */
  private static final String DELIVERED =
      """
      select a.id, r.id, r.file, r.line
      from attempt a cross join run u cross join channel c cross join record r
      where a.id > ? and a.state in ('delivered', 'unchanged')
        and u.id = a.run_id and c.id = u.channel_id and c.server = ? and r.id = a.record_id
        and a.id = (select max(id) from attempt where record_id = r.id)
        and (r.standing is not null or r.control_id is not null or (
          select count(distinct k.type) from record_key k
          where k.record_id = r.id and k.role = 'own'
        ) <> coalesce(nullif((
          select count(distinct k.type) from record_key k
          where k.record_id = r.id and k.role = 'own' and exists (
            select 1 from record_key o cross join record other
            where o.value = k.value and o.system = k.system and o.type = k.type and o.role = 'own'
              and other.id = o.record_id and other.channel_id = r.channel_id
              and other.state in ('delivered', 'unchanged')
              and a.id < (select max(id) from attempt where record_id = other.id))
        ), 0), -1))
      """;

  private final Ledger ledger;

  public Deliveries(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Those to which a run has got a record. */
  public List<String> servers() {
    String query =
        """
        select distinct c.server from run u join channel c on c.id = u.channel_id
        where u.delivered + u.unchanged > 0 order by 1\
        """;
    return ledger.read(sql -> sql.list(query, row -> row.getString(1)));
  }

  /**
   * Oldest first.
   *
   * @param run keeps to the records that this run tried, whichever run tried them last
   */
  public Page<Delivery> to(String server, @Nullable Long run, long from, int most) {
    String ofRun =
        run == null ? "" : "and ? in (select run_id from attempt where record_id = r.id) ";
    Object[] arguments =
        run == null ? new Object[] {from, server, most} : new Object[] {from, server, run, most};
    List<Delivery> found =
        ledger.read(
            sql ->
                sql.list(
                    DELIVERED + ofRun + "order by a.id limit ?",
                    row ->
                        new Delivery(
                            row.getLong(1),
                            row.getLong(2),
                            Position.of(row.getString(3), row.getLong(4)),
                            RecordHistory.writes(sql, row.getLong(1)),
                            keys(sql, row.getLong(2))),
                    arguments));
    return Page.of(found, most, Delivery::attempt);
  }

  private static List<RecordKey> keys(Sql sql, long record) throws SQLException {
    return sql.list(
        "select type, system, coalesce(long_value, value) from record_key"
            + " where record_id = ? and role = 'own'",
        row ->
            new RecordKey(
                RecordKey.Role.OWN, row.getString(1), new Key(row.getString(2), row.getString(3))),
        record);
  }

  /** The writes to one id on a server by the records that own any of these keys. */
  public List<Touch> touches(String server, String type, String id, Collection<Key> keys) {
    return ledger.read(
        sql -> {
          List<Touch> touches = new ArrayList<>();
          for (Key key : keys) {
            touches.addAll(
                sql.list(
                    """
                    select a.id, w.change from record_key k cross join attempt a
                      cross join written w cross join run u cross join channel c
                    where k.value = ? and k.system = ? and k.type = ? and k.role = 'own'
                      and a.record_id = k.record_id and w.attempt_id = a.id and w.type = k.type
                      and w.resource_id = ? and u.id = a.run_id and c.id = u.channel_id
                      and c.server = ?\
                    """,
                    row -> new Touch(row.getLong(1), row.getString(2)),
                    IndexedText.of(key.value()),
                    key.system(),
                    type,
                    id,
                    server));
          }
          return touches;
        });
  }

  /** These no longer count as sent, but for any that has been tried again since it was read. */
  public void forget(Collection<Delivery> lost) {
    if (lost.isEmpty()) {
      return;
    }
    ledger.write(
        sql -> {
          for (Delivery delivery : lost) {
            sql.update(
                """
                update record set standing = null
                where id = ? and ? = (select max(id) from attempt where record_id = record.id)\
                """,
                delivery.record,
                delivery.attempt);
          }
          return lost.size();
        });
  }
}

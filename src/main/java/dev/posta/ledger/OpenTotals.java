package dev.posta.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;

/** Counts the records that are waiting or rejected, without reading those that are settled. */
public final class OpenTotals {
  /**
   * The records that wait for one server.
   *
   * @param queued those of them that a running service delivers by itself
   * @param since when the oldest came
   */
  public record Waiting(String server, long records, long queued, Instant since) {}

  /**
   * The rejected records.
   *
   * @param codes commonest first; a record with several counts under each
   */
  public record Rejects(long records, List<Code> codes) {}

  /** The rejected records that have an error of one code, and the newest of them. */
  public record Code(String code, long records, long newestRecord) {}

  /** SQLite uses a partial index only for a query that repeats the index's condition. */
  private static final String OPEN = " where r.state in ('rejected', 'waiting') and r.state = ";

  private static final String WAITING =
      """
      select c.server, sum(w.records), sum(w.queued), min(w.since) from (
        select channel_id, count(*) as records, sum(queued) as queued, min(received) as since
        from record where state = 'waiting' group by channel_id
      ) w join channel c on c.id = w.channel_id group by c.server order by c.server\
      """;

  private final Ledger ledger;

  public OpenTotals(Ledger ledger) {
    this.ledger = ledger;
  }

  public List<Waiting> waiting() {
    return ledger.read(
        sql ->
            sql.list(
                WAITING,
                row ->
                    new Waiting(
                        row.getString(1),
                        row.getLong(2),
                        row.getLong(3),
                        Instant.ofEpochMilli(row.getLong(4)))));
  }

  public long rejected() {
    return ledger.read(OpenTotals::rejected);
  }

  private static long rejected(Sql sql) throws SQLException {
    return sql.list("select count(*) from record r" + OPEN + "'rejected'", r -> r.getLong(1))
        .get(0);
  }

  public Rejects rejects() {
    return ledger.read(
        sql ->
            new Rejects(
                rejected(sql),
                sql.list(
                    "select p.code, count(distinct r.id), max(r.id)"
                        + " from record r cross join problem p"
                        + OPEN
                        + "'rejected' and p.record_id = r.id and p.severity = 'error'"
                        + " group by p.code order by 2 desc, 1",
                    row -> new Code(row.getString(1), row.getLong(2), row.getLong(3)))));
  }
}

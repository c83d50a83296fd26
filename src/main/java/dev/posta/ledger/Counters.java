package dev.posta.ledger;

import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The figures that monitoring reads. They cover every process that shares the ledger. */
public final class Counters {
  /** The states that a record ends in. */
  public static final List<String> OUTCOMES =
      List.of("delivered", "unchanged", "skipped", "rejected");

  /** The upper bounds, in milliseconds, by which waits in the queue are counted. */
  public static final List<Long> BUCKETS =
      List.of(
          100L,
          250L,
          500L,
          1_000L,
          2_500L,
          5_000L,
          15_000L,
          60_000L,
          300_000L,
          3_600_000L,
          Long.MAX_VALUE);

  /**
   * Records that reached one outcome.
   *
   * @param route the run's kind, such as {@code import}, if it had no route
   * @param bucket one of {@link #BUCKETS}, or 0 for records that were never queued
   * @param waited milliseconds, by all of them together
   */
  public record Count(
      String route, String mapping, String outcome, long bucket, long records, long waited) {}

  /** The records that the service owes to one server, and when the oldest came. */
  public record Queue(String server, long records, Instant since) {}

  /** A feed's run lasts a day whatever happens, so its successes are those of its messages. */
  private static final String SUCCESSES =
      """
      select route, coalesce(max(success), min(known)) from (
        select coalesce(nullif(route, ''), kind) as route, started as known,
          case when state = 'finished' and kind <> 'feed' then finished end as success from run
        union all
        select route, latest, latest from tally where bucket > 0 and outcome <> 'rejected'
        union all
        select route, since, null from schedule
      ) times group by route\
      """;

  private static final String QUEUES =
      """
      select c.server, sum(q.records), min(q.since) from (
        select channel_id, count(*) as records, min(received) as since
        from record where state = 'waiting' and queued = 1 group by channel_id
      ) q join channel c on c.id = q.channel_id group by c.server\
      """;

  private final Ledger ledger;

  public Counters(Ledger ledger) {
    this.ledger = ledger;
  }

  public List<Count> counts() {
    return ledger.read(
        sql ->
            sql.list(
                "select route, mapping, outcome, bucket, records, waited from tally",
                row ->
                    new Count(
                        row.getString(1),
                        row.getString(2),
                        row.getString(3),
                        row.getLong(4),
                        row.getLong(5),
                        row.getLong(6))));
  }

  /** By route. For one that has had no success, the time since when it is known. */
  public Map<String, Instant> lastSuccesses() {
    return ledger
        .read(sql -> sql.list(SUCCESSES, row -> Map.entry(row.getString(1), row.getLong(2))))
        .stream()
        .collect(toMap(Map.Entry::getKey, time -> Instant.ofEpochMilli(time.getValue())));
  }

  public List<Queue> queues() {
    return ledger.read(
        sql ->
            sql.list(
                QUEUES,
                row ->
                    new Queue(
                        row.getString(1), row.getLong(2), Instant.ofEpochMilli(row.getLong(3)))));
  }
}

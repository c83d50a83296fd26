package dev.posta.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** What one transaction adds to the {@link Counters}. */
final class Tally {
  private static final String ADD =
      """
      insert into tally (route, mapping, outcome, bucket, records, waited, latest)
      select coalesce(nullif(u.route, ''), u.kind), c.mapping, ?, ?, ?, ?, ?
      from run u join channel c on c.id = u.channel_id where u.id = ?
      on conflict (route, mapping, outcome, bucket) do update set
        records = tally.records + excluded.records, waited = tally.waited + excluded.waited,
        latest = excluded.latest\
      """;

  private record Key(long run, String outcome, long bucket) {}

  private record Sum(long records, long waited) {
    Sum plus(Sum other) {
      return new Sum(records + other.records, waited + other.waited);
    }
  }

  private final Instant now = Instant.now();
  private final Map<Key, Sum> sums = new HashMap<>();

  void add(long run, String state, long records) {
    add(new Key(run, state, 0), new Sum(records, 0));
  }

  /** One record that leaves the queue. */
  void addQueued(long run, String state, long received) {
    // Another node's clock may be ahead.
    long waited = Math.max(0, now.toEpochMilli() - received);
    long bucket =
        Counters.BUCKETS.stream().filter(most -> waited <= most).findFirst().orElseThrow();
    add(new Key(run, state, bucket), new Sum(1, waited));
  }

  void save(Sql sql) throws SQLException {
    for (Map.Entry<Key, Sum> entry : sums.entrySet()) {
      Key key = entry.getKey();
      Sum sum = entry.getValue();
      sql.update(ADD, key.outcome, key.bucket, sum.records, sum.waited, now, key.run);
    }
  }

  private void add(Key key, Sum sum) {
    if (sum.records > 0 && Counters.OUTCOMES.contains(key.outcome)) {
      sums.merge(key, sum, Sum::plus);
    }
  }
}

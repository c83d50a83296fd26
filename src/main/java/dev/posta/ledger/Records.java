package dev.posta.ledger;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes records and the outcomes of their attempts. Each call is one transaction. */
public final class Records {
  /** A record that a run has read, and what came of it. */
  public record Read(Arrival arrival, Attempt attempt) {}

  /**
   * Where a message of a live feed is kept.
   *
   * @param resend whether it was there already, and so is not delivered again
   */
  public record Receipt(long record, boolean resend) {}

  private record Known(long id, long run, boolean queued, boolean standing, long received) {}

  private static final String KNOWN =
      "select id, run_id, queued, standing, received from record where ";

  private final Ledger ledger;

  public Records(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Records a batch of a file. {@code remembered} more of its records were not sent again. */
  public void save(OpenRun run, List<Read> batch, int remembered) {
    ledger.write(
        sql -> {
          Map<String, Long> totals = new HashMap<>(Map.of("unchanged", (long) remembered));
          for (Read read : batch) {
            Known known = find(sql, run, read.arrival);
            leaveQueue(sql, known, read.attempt);
            long id = store(sql, run, read.arrival, known, false);
            if (!read.attempt.accepted()) {
              RecordSearch.index(sql, id, read.arrival);
            }
            Attempts.save(
                sql, id, known == null, run.id(), run.header().mappingVersion(), read.attempt);
            totals.merge(read.attempt.state(), 1L, Long::sum);
          }
          var tally = new Tally();
          for (Map.Entry<String, Long> total : totals.entrySet()) {
            Runs.count(sql, run.id(), total.getKey(), total.getValue());
            tally.add(run.id(), total.getKey(), total.getValue());
          }
          tally.save(sql);
          return batch.size();
        });
  }

  /** Puts messages in the service's queue, but for those that it has delivered or will. */
  public List<Receipt> enqueue(OpenRun run, List<Arrival> messages) {
    return ledger.write(
        sql -> {
          List<Receipt> receipts = new ArrayList<>();
          for (Arrival message : messages) {
            Known known = find(sql, run, message);
            receipts.add(
                known != null && (known.queued || known.standing)
                    ? new Receipt(known.id, true)
                    : new Receipt(store(sql, run, message, known, true), false));
          }
          long resends = receipts.stream().filter(Receipt::resend).count();
          Runs.count(sql, run.id(), "unchanged", resends);
          Runs.count(sql, run.id(), "waiting", receipts.size() - resends);
          var tally = new Tally();
          tally.add(run.id(), "unchanged", resends);
          tally.save(sql);
          return receipts;
        });
  }

  /**
   * Records further attempts at stored records.
   *
   * @param replay the run that made them, or null if it was the service working off its queue
   */
  public void settle(Map<Long, Attempt> attempts, String mappingVersion, @Nullable OpenRun replay) {
    ledger.write(
        sql -> {
          var tally = new Tally();
          for (Map.Entry<Long, Attempt> attempt : attempts.entrySet()) {
            Known known =
                sql.first(KNOWN + "id = ?", Records::known, attempt.getKey()).orElseThrow();
            leaveQueue(sql, known, attempt.getValue());
            long run = replay == null ? known.run : replay.id();
            Attempts.save(sql, known.id, false, run, mappingVersion, attempt.getValue());
            if (replay != null) {
              Runs.count(sql, run, attempt.getValue().state(), 1);
            }
            if (known.queued) {
              tally.addQueued(known.run, attempt.getValue().state(), known.received);
            } else {
              tally.add(run, attempt.getValue().state(), 1);
            }
          }
          tally.save(sql);
          return attempts.size();
        });
  }

  private static @Nullable Known find(Sql sql, OpenRun run, Arrival arrival) throws SQLException {
    return sql.first(
            KNOWN + "channel_id = ? and digest = ?",
            Records::known,
            run.channel(),
            arrival.digest())
        .orElse(null);
  }

  private static Known known(ResultSet row) throws SQLException {
    return new Known(
        row.getLong(1), row.getLong(2), row.getInt(3) == 1, row.getLong(4) != 0, row.getLong(5));
  }

  private static void leaveQueue(Sql sql, @Nullable Known known, Attempt attempt)
      throws SQLException {
    if (known != null && known.queued && !attempt.state().equals("waiting")) {
      sql.update("update record set queued = 0, published = 0, tries = 0 where id = ?", known.id);
      sql.update("delete from queue_key where record_id = ?", known.id);
      Runs.count(sql, known.run, "waiting", -1);
      Runs.count(sql, known.run, attempt.state(), 1);
    }
  }

  private static long store(
      Sql sql, OpenRun run, Arrival arrival, @Nullable Known known, boolean queue)
      throws SQLException {
    Instant now = Instant.now();
    String controlId = arrival.controlId();
    long id =
        sql.insert(
            """
            insert into record (channel_id, digest, run_id, file, line, as_of, received, sender,
              control_id, state, mapping_version, queued, seen)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, 'waiting', ?, ?, ?)
            on conflict (digest, channel_id) do update set
              run_id = case when record.queued = 1 then record.run_id else excluded.run_id end,
              file = excluded.file, line = excluded.line, as_of = excluded.as_of,
              received = excluded.received, state = excluded.state, seen = excluded.seen,
              queued = case when record.queued = 1 then 1 else excluded.queued end\
            """,
            run.channel(),
            arrival.digest(),
            run.id(),
            arrival.position().file(),
            arrival.position().line(),
            arrival.asOf(),
            now,
            arrival.sender(),
            controlId == null ? null : IndexedText.of(controlId),
            run.header().mappingVersion(),
            queue ? 1 : 0,
            now);
    sql.send(
        known == null
            ? "insert into content (original, standalone, record_id) values (?, ?, ?)"
            : "update content set original = ?, standalone = ? where record_id = ?",
        arrival.original(),
        arrival.standalone(),
        id);
    if (queue) {
      RecordSearch.index(sql, id, arrival);
    }
    return id;
  }
}

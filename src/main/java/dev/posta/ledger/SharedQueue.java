package dev.posta.ledger;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** One server's queue, as several workers see it: what must go first, and what has been tried. */
public final class SharedQueue {
  private static final int PER_QUERY = 500;

  /** A queued record, with the hashes of its patient's keys. */
  public record Task(long record, OpenRecords.Group group, Set<Long> keys) {}

  /** A queued record, and how many tries at it began and never ended. */
  public record Tries(long record, int unfinished) {}

  private record Row(long record, long key, OpenRecords.Group group) {}

  private final Ledger ledger;
  private final String server;

  public SharedQueue(Ledger ledger, String server) {
    this.ledger = ledger;
    this.server = server;
  }

  /**
   * Those of the records that are still queued, oldest first, with every queued record up to the
   * newest of them that a chain of shared keys leads to.
   */
  public List<Task> withEarlier(Collection<Long> records) {
    return records.isEmpty() ? List.of() : tied(records, Collections.max(records), 0);
  }

  /** The same among the records whose try never ended, and with later ones too. */
  public List<Task> cutShortWith(Collection<Long> records) {
    return tied(records, Long.MAX_VALUE, 1);
  }

  private List<Task> tied(Collection<Long> records, long newest, int leastTries) {
    return ledger.read(
        sql -> {
          SortedMap<Long, Task> tasks = new TreeMap<>();
          Set<Long> followed = new HashSet<>();
          List<Long> found = List.copyOf(records);
          while (!found.isEmpty()) {
            List<Row> rows = rows(sql, "k.record_id", found, newest, leastTries);
            for (Row row : rows) {
              tasks
                  .computeIfAbsent(row.record, id -> new Task(id, row.group, new HashSet<>()))
                  .keys
                  .add(row.key);
            }
            List<Long> keys = rows.stream().map(Row::key).filter(followed::add).toList();
            found =
                rows(sql, "k.hash", keys, newest, leastTries).stream()
                    .map(Row::record)
                    .filter(id -> !tasks.containsKey(id))
                    .distinct()
                    .toList();
          }
          return List.copyOf(tasks.values());
        });
  }

  /** Those of the records that are still queued, oldest first. */
  public List<Tries> tries(List<Long> records) {
    String query =
        "select id, tries from record where queued = 1 and id in %s order by id"
            .formatted(Sql.marks(records.size()));
    return ledger.read(
        sql -> sql.list(query, row -> new Tries(row.getLong(1), row.getInt(2)), records.toArray()));
  }

  /** Counts a try before it is made, since a worker that dies can count nothing. */
  public void beginTry(List<Long> records) {
    count("tries + 1", records);
  }

  /** Takes that back, for a try that ended and left the records queued. */
  public void endTry(List<Long> records) {
    count("case when tries > 0 then tries - 1 else 0 end", records);
  }

  private void count(String tries, List<Long> records) {
    String update =
        "update record set tries = %s where queued = 1 and id in %s"
            .formatted(tries, Sql.marks(records.size()));
    ledger.write(sql -> sql.update(update, records.toArray()));
  }

  private List<Row> rows(Sql sql, String column, List<Long> values, long newest, int leastTries)
      throws SQLException {
    List<Row> rows = new ArrayList<>();
    for (int from = 0; from < values.size(); from += PER_QUERY) {
      List<Long> some = values.subList(from, Math.min(values.size(), from + PER_QUERY));
      List<Object> arguments = new ArrayList<>(List.of(server, newest, leastTries));
      arguments.addAll(some);
      rows.addAll(
          sql.list(
              """
              select c.server, c.mapping, u.options, %s, k.record_id, k.hash
              from queue_key k join record r on r.id = k.record_id
                join channel c on c.id = r.channel_id join run u on u.id = r.run_id
              where c.server = ? and k.record_id <= ? and r.tries >= ? and %s in %s\
              """
                  .formatted(Long.MAX_VALUE, column, Sql.marks(some.size())),
              row -> new Row(row.getLong(5), row.getLong(6), OpenRecords.group(row)),
              arguments.toArray()));
    }
    return rows;
  }
}

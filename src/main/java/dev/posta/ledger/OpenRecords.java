package dev.posta.ledger;

import dev.posta.problem.Position;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The records that are rejected or waiting, oldest first. */
public final class OpenRecords {
  /** Records that were read for one server with one mapping and options, and the last of them. */
  public record Group(String server, MappingChoice mapping, long lastRecord) {}

  /** How the note of a dismissed record begins. The rest is a person's words. */
  public static final String DISMISSED = "dismissed: ";

  private static final String FROM =
      " from record r join channel c on c.id = r.channel_id join run u on u.id = r.run_id where ";

  /** Keeps a batch of very large messages within the heap. */
  private static final long BATCH_BYTES = 4L << 20;

  private final Ledger ledger;

  public OpenRecords(Ledger ledger) {
    this.ledger = ledger;
  }

  public List<Group> groups(Selection selection) {
    return ledger.read(
        sql ->
            sql.list(
                "select c.server, c.mapping, u.options, max(r.id)"
                    + FROM
                    + selection.condition
                    + " group by c.server, c.mapping, u.options order by min(r.id)",
                OpenRecords::group,
                selection.arguments.toArray()));
  }

  /** The group of the oldest record, however many there are. It has no last record. */
  public Optional<Group> firstGroup(Selection selection) {
    return ledger.read(
        sql ->
            sql.first(
                "select c.server, c.mapping, u.options, "
                    + Long.MAX_VALUE
                    + FROM
                    + selection.condition
                    + " order by r.id limit 1",
                OpenRecords::group,
                selection.arguments.toArray()));
  }

  /** At most {@code most} of a group's records whose number is above {@code after}. */
  public List<StoredRecord> next(Selection selection, Group group, long after, int most) {
    List<Object> arguments = new ArrayList<>(selection.arguments);
    arguments.addAll(List.of(group.server, group.mapping.reference(), group.mapping.optionsJson()));
    arguments.addAll(List.of(after, group.lastRecord, most));
    return ledger.read(
        sql -> {
          List<Long> ids =
              sql.list(
                  "select r.id"
                      + FROM
                      + selection.condition
                      + " and c.server = ? and c.mapping = ? and u.options = ?"
                      + " and r.id > ? and r.id <= ? order by r.id limit ?",
                  row -> row.getLong(1),
                  arguments.toArray());
          return records(sql, ids);
        });
  }

  /**
   * Closes rejected records as skipped, and returns how many. One that comes again is tried anew.
   */
  public int dismiss(Selection selection, String reason) {
    List<Object> arguments =
        new ArrayList<>(List.of(DISMISSED + reason, Instant.now().toEpochMilli()));
    arguments.addAll(selection.arguments);
    return ledger.write(
        sql ->
            sql.update(
                "update record set state = 'skipped', note = ?, seen = ?"
                    + " where state = 'rejected' and id in (select r.id"
                    + FROM
                    + selection.condition
                    + ")",
                arguments.toArray()));
  }

  /** A number that grows with every attempt, by any process. */
  public long lastAttempt() {
    return ledger
        .read(sql -> sql.first("select max(id) from attempt", row -> row.getLong(1)))
        .orElse(0L);
  }

  /** The first of them, as many as make a batch. */
  static List<StoredRecord> records(Sql sql, List<Long> ids) throws SQLException {
    List<StoredRecord> batch = new ArrayList<>();
    long bytes = 0;
    for (int i = 0; i < ids.size() && bytes < BATCH_BYTES; i++) {
      batch.add(record(sql, ids.get(i)));
      bytes += batch.get(i).bytes().length;
    }
    return batch;
  }

  static Group group(ResultSet row) throws SQLException {
    return new Group(
        row.getString(1), MappingChoice.parse(row.getString(2), row.getString(3)), row.getLong(4));
  }

  private static StoredRecord record(Sql sql, long id) throws SQLException {
    return sql.first(
            """
            select r.file, r.line, r.as_of,
              coalesce(
                (select standalone from correction where record_id = r.id order by id desc limit 1),
                b.standalone, b.original),
              exists (select 1 from problem p where p.record_id = r.id
                and p.code = 'hl7-truncated' and p.severity = 'error')
            from record r join content b on b.record_id = r.id where r.id = ?\
            """,
            row ->
                new StoredRecord(
                    id,
                    Position.of(row.getString(1), row.getLong(2)),
                    Instant.ofEpochMilli(row.getLong(3)),
                    row.getBytes(4),
                    row.getBoolean(5)),
            id)
        .orElseThrow();
  }
}

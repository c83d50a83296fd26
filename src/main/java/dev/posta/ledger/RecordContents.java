package dev.posta.ledger;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a record holds of a patient: its bytes, its corrections, and the details of its problems.
 */
public final class RecordContents {
  /**
   * A record's bytes, and what it takes to read them.
   *
   * @param original with its header, unless it is a row that was accepted as it came
   * @param correction the newest, which a replay sends
   * @param problems those of its last attempt, with their detail
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Content(
      String server,
      MappingChoice mapping,
      byte[] original,
      @Nullable Correction correction,
      List<Problem> problems) {

    /** What a replay sends. */
    public byte[] current() {
      return correction == null ? original : correction.bytes;
    }
  }

  /** A record as a person has rewritten it, as a file of its own. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Correction(long number, String author, Instant made, byte[] bytes) {}

  private final Ledger ledger;

  public RecordContents(Ledger ledger) {
    this.ledger = ledger;
  }

  public Optional<Content> of(long record) {
    return ledger.read(
        sql ->
            sql.first(
                """
                select c.server, c.mapping, u.options, coalesce(b.standalone, b.original), r.file, r.line
                from record r join content b on b.record_id = r.id
                  join channel c on c.id = r.channel_id join run u on u.id = r.run_id
                where r.id = ?\
                """,
                row ->
                    new Content(
                        row.getString(1),
                        MappingChoice.parse(row.getString(2), row.getString(3)),
                        row.getBytes(4),
                        newest(sql, record).orElse(null),
                        detailed(sql, record, Position.of(row.getString(5), row.getLong(6)))),
                record));
  }

  /**
   * Keeps a correction, and returns whether it did. It does not if the record is no longer
   * rejected, or if its newest correction is not the one that this is based on (0 for none).
   */
  public boolean correct(long record, String server, long basedOn, String author, byte[] bytes) {
    // A replay that has read the earlier bytes must finish first, or its outcome would pass for
    // ours.
    return ledger.delivering(
        server,
        () ->
            ledger.write(
                sql -> {
                  String rejected = "select id from record where id = ? and state = 'rejected'";
                  if (sql.first(rejected, row -> row.getLong(1), record).isEmpty()
                      || newest(sql, record).map(Correction::number).orElse(0L) != basedOn) {
                    return false;
                  }
                  sql.update(
                      "insert into correction (record_id, author, made, standalone) values (?, ?,"
                          + " ?, ?)",
                      record,
                      author,
                      Instant.now(),
                      bytes);
                  return true;
                }));
  }

  private static Optional<Correction> newest(Sql sql, long record) throws SQLException {
    return sql.first(
        "select id, author, made, standalone from correction where record_id = ? order by id desc"
            + " limit 1",
        row ->
            new Correction(
                row.getLong(1),
                row.getString(2),
                Instant.ofEpochMilli(row.getLong(3)),
                row.getBytes(4)),
        record);
  }

  private static List<Problem> detailed(Sql sql, long record, Position source) throws SQLException {
    List<Problem> problems = RecordHistory.problems(sql, record, source);
    return sql.list(
        "select ordinal, detail from problem where record_id = ? order by ordinal",
        row -> problems.get(row.getInt(1)).withDetail(row.getString(2)),
        record);
  }
}

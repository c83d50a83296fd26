package dev.posta.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rejected records by their first error, so that each counts once. It gives no patient value.
 */
public final class RejectCauses {
  /**
   * The records whose first error has one code and one field.
   *
   * @param field or {@code ""}
   * @param message that of the newest record, as is the {@code rule}
   */
  public record Cause(
      String code,
      String field,
      long records,
      long newestRecord,
      String message,
      @Nullable String rule) {}

  /** A rejected record, and its first error. */
  public record Reject(
      long record,
      long run,
      String file,
      long line,
      Instant received,
      String mapping,
      String code,
      String field,
      String message) {}

  private record Words(String message, @Nullable String rule) {}

  private final Ledger ledger;

  public RejectCauses(Ledger ledger) {
    this.ledger = ledger;
  }

  /** Commonest first. The selection must not name a server. */
  public List<Cause> causes(Selection selection) {
    return ledger.read(
        sql ->
            sql.list(
                "select r.cause, r.cause_field, count(*), max(r.id) from record r where "
                    + selection.condition
                    + " group by r.cause, r.cause_field order by 3 desc, 1, 2",
                row -> {
                  Words words = firstError(sql, row.getLong(4));
                  return new Cause(
                      row.getString(1),
                      row.getString(2),
                      row.getLong(3),
                      row.getLong(4),
                      words.message,
                      words.rule);
                },
                selection.arguments.toArray()));
  }

  /** Oldest first. */
  public Page<Reject> records(Selection selection, long from, int most) {
    List<Object> arguments = new ArrayList<>(selection.arguments);
    arguments.addAll(List.of(from, most));
    List<Reject> found =
        ledger.read(
            sql ->
                sql.list(
                    "select r.id, r.run_id, r.file, r.line, r.received, c.mapping, r.cause,"
                        + " r.cause_field from record r cross join channel c where c.id ="
                        + " r.channel_id and "
                        + selection.condition
                        + " and r.id > ? order by r.id limit ?",
                    row ->
                        new Reject(
                            row.getLong(1),
                            row.getLong(2),
                            row.getString(3),
                            row.getLong(4),
                            Instant.ofEpochMilli(row.getLong(5)),
                            row.getString(6),
                            row.getString(7),
                            row.getString(8),
                            firstError(sql, row.getLong(1)).message),
                    arguments.toArray()));
    return Page.of(found, most, Reject::record);
  }

  private static Words firstError(Sql sql, long record) throws SQLException {
    return sql.first(
            """
            select message, rule_file || ':' || rule_line from problem
            where record_id = ? and severity = 'error' order by ordinal limit 1\
            """,
            row -> new Words(row.getString(1), row.getString(2)),
            record)
        .orElse(new Words("", null));
  }
}

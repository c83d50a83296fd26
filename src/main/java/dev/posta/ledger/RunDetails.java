package dev.posta.ledger;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How far a run is, and why it rejected records. Nothing here is a patient value. */
public final class RunDetails {
  /** The file that an import is reading, and how much of it has been read. */
  public record Progress(String file, int percent) {}

  /**
   * The records whose first error in a run had one code.
   *
   * @param example the words of one, unless a later attempt has replaced them
   */
  public record Rejections(String code, @Nullable String example, long records) {}

  private static final String REJECTIONS =
      """
      select code, count(distinct record_id) as records, max(record_id) from attempt
      where run_id = ? and state = 'rejected' and code is not null
      group by code order by records desc, code\
      """;

  private static final String EXAMPLE =
      """
      select coalesce(field || ': ', '') || message from problem
      where record_id = ? and code = ? order by ordinal\
      """;

  private final Ledger ledger;

  public RunDetails(Ledger ledger) {
    this.ledger = ledger;
  }

  public void advance(long run, Progress progress) {
    String update = "update run set reading = ?, percent = ? where id = ?";
    ledger.write(sql -> sql.update(update, progress.file, progress.percent, run));
  }

  /** Empty unless the run is an import that is under way. */
  public Optional<Progress> progress(long run) {
    String query =
        "select reading, percent from run where id = ? and state = 'running' and reading is not"
            + " null";
    return ledger.read(
        sql -> sql.first(query, row -> new Progress(row.getString(1), row.getInt(2)), run));
  }

  /** The commonest first. */
  public List<Rejections> rejections(long run) {
    return ledger.read(
        sql ->
            sql.list(
                REJECTIONS,
                row ->
                    new Rejections(
                        row.getString(1),
                        example(sql, row.getLong(3), row.getString(1)),
                        row.getLong(2)),
                run));
  }

  private static @Nullable String example(Sql sql, long record, String code) throws SQLException {
    return sql.first(EXAMPLE, row -> row.getString(1), record, code).orElse(null);
  }
}

package dev.posta.ledger;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Copies a ledger in SQLite as it is, of whichever version, and holds up no writer. */
public final class SqliteCopy {
  private SqliteCopy() {}

  /**
   * Writes the ledger of a data folder, as of one moment, to a file that is absent or empty.
   *
   * @throws Refusal if it cannot be read
   */
  public static void take(Path data, Path copy) throws IOException {
    var ledger = new SqliteFile(data);
    try {
      Sql sql = ledger.borrow();
      try {
        sql.update("vacuum into ?", copy.toAbsolutePath().toString());
      } finally {
        sql.close();
      }
    } catch (SQLException e) {
      if (e.getErrorCode() == SQLiteErrorCode.SQLITE_FULL.code) {
        throw new IOException("the disk is full; make room", e);
      }
      throw ledger.failure(e);
    }
  }

  /** Whether the file is a ledger whose pages and indexes are all in order. */
  public static boolean isSound(Path copy) {
    try {
      var sql = new Sql(new SQLiteConfig().createConnection("jdbc:sqlite:" + copy.toUri()));
      try {
        return sql.list("pragma integrity_check(1)", row -> row.getString(1)).equals(List.of("ok"))
            && sql.first("select 1 from flyway_schema_history", row -> true).isPresent();
      } finally {
        sql.close();
      }
    } catch (SQLException e) {
      return false;
    }
  }
}

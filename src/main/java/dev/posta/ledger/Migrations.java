package dev.posta.ledger;

import dev.posta.problem.Refusal;
import java.sql.SQLException;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.exception.FlywayValidateException;

/** The ledger's tables, which one set of scripts makes in either database. */
final class Migrations {
  /** The number of the last migration. */
  static final int VERSION = 4;

  private Migrations() {}

  /** Flyway takes a second to find that out. Its table must exist. */
  static boolean areApplied(Sql sql) throws SQLException {
    String version =
        "select max(cast(version as integer)) from flyway_schema_history where success";
    return sql.first(version, row -> row.getInt(1)).orElse(0) == VERSION;
  }

  /** Applies those that are missing, with a database's own words for the scripts' placeholders. */
  static void apply(DataSource source, Map<String, String> dialect, Object where) {
    try {
      Flyway.configure(Migrations.class.getClassLoader())
          .dataSource(source)
          .locations("classpath:dev/posta/ledger")
          .placeholders(dialect)
          .ignoreMigrationPatterns(new String[0])
          .load()
          .migrate();
    } catch (FlywayValidateException e) {
      throw new Refusal(
          "ledger-version",
          "the ledger in " + where + " was made by a later Posta; use that one, or another ledger");
    }
  }
}

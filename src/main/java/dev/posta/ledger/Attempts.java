package dev.posta.ledger;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;

/** Writes one attempt, and makes its outcome the state of its record. */
final class Attempts {
  private Attempts() {}

  static void save(Sql sql, long record, boolean first, long run, String version, Attempt attempt)
      throws SQLException {
    Instant now = Instant.now();
    Optional<Problem> cause = attempt.problems().stream().filter(Problem::isError).findFirst();
    sql.send(
        "update record set state = ?, note = ?, mapping_version = ?, standing = ?, seen = ?,"
            + " cause = ?, cause_field = ? where id = ?",
        attempt.state(),
        attempt.note(),
        version,
        attempt.stands() ? run : null,
        now,
        cause.map(Problem::code).orElse(""),
        cause.map(Problem::field).map(IndexedText::of).orElse(""),
        record);
    if (!first) {
      sql.send("delete from problem where record_id = ?", record);
      sql.send("delete from record_key where record_id = ?", record);
    }
    if (!first && attempt.accepted()) {
      sql.send(
          "update content set standalone = null where record_id = ?"
              + " and not exists (select 1 from correction where record_id = ?)",
          record,
          record);
    }
    sql.send(
        "insert into attempt (record_id, run_id, ended, mapping_version, state, code) values "
            + Sql.marks(6),
        record,
        run,
        now,
        version,
        attempt.state(),
        cause.map(Problem::code).orElse(null));
    // Writers take turns, so the newest attempt is this one.
    for (Attempt.Write write : attempt.writes()) {
      sql.send(
          "insert into written values ((select max(id) from attempt), ?, ?, ?, ?)",
          write.type(),
          write.id(),
          write.version(),
          write.change());
    }
    for (RecordKey key : attempt.keys()) {
      String value = key.key().value();
      String indexed = IndexedText.of(value);
      sql.send(
          "insert into record_key values (?, ?, ?, ?, ?, ?)",
          record,
          key.role().name().toLowerCase(Locale.ROOT),
          key.type(),
          key.key().system(),
          indexed,
          indexed.equals(value) ? null : value);
    }
    for (int i = 0; i < attempt.problems().size(); i++) {
      save(sql, record, i, attempt.problems().get(i));
    }
  }

  private static void save(Sql sql, long record, int ordinal, Problem problem) throws SQLException {
    Position rule = problem.rule();
    sql.send(
        "insert into problem values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        record,
        ordinal,
        problem.severity().toString(),
        problem.code(),
        problem.message(),
        problem.field(),
        rule == null ? null : rule.file(),
        rule == null ? null : rule.line(),
        problem.path(),
        problem.detail());
  }
}

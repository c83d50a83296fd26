package dev.posta.ledger;

import dev.posta.ledger.Incident.Subject;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The incidents, and which of their beginnings and ends have yet to be told. */
public final class Incidents {
  /** An incident's beginning or, if it has a time for that, its end. */
  public record Notice(long id, Incident incident, @Nullable Instant ended) {}

  /** What the end of a run means. */
  public sealed interface Verdict {
    /** An incident begins, unless its subject has one. */
    record Failed(Incident incident) implements Verdict {}

    /** The subject's incident ends, if it has one. */
    record Succeeded(Subject subject) implements Verdict {}
  }

  private static final int RUNS_AT_ONCE = 200;

  private static final String UNWATCHED =
      RunSummary.WHERE
          + "u.watched = 0 and u.state <> 'running'"
          + " order by coalesce(u.finished, u.started), u.id limit ?";

  private static final String OPEN =
      " where event = ? and route = ? and mapping = ? and server = ? and pattern = ?"
          + " and ended is null";

  private final Ledger ledger;

  public Incidents(Ledger ledger) {
    this.ledger = ledger;
  }

  public List<Subject> open() {
    return ledger.read(
        sql -> sql.list("select * from incident where ended is null", Incidents::subject));
  }

  public void apply(Verdict verdict) {
    ledger.write(sql -> apply(sql, verdict));
  }

  /** Takes each run once, in the order of their ends, so no success hides an earlier failure. */
  public void judgeEndedRuns(Function<RunSummary, Optional<Verdict>> judge) {
    int judged = RUNS_AT_ONCE;
    while (judged == RUNS_AT_ONCE) {
      judged =
          ledger.write(
              sql -> {
                List<RunSummary> runs = sql.list(UNWATCHED, RunSummary::of, RUNS_AT_ONCE);
                for (RunSummary run : runs) {
                  Optional<Verdict> verdict = judge.apply(run);
                  if (verdict.isPresent()) {
                    apply(sql, verdict.get());
                  }
                  sql.update("update run set watched = 1 where id = ?", run.run());
                }
                return runs.size();
              });
    }
  }

  /** The oldest that is owed. An incident's beginning comes before its end. */
  public Optional<Notice> nextNotice() {
    String query = "select * from incident where announced = 0 or ended is not null order by id";
    return ledger.read(sql -> sql.first(query + " limit 1", Incidents::notice));
  }

  public void told(Notice notice) {
    String change =
        notice.ended == null ? "update incident set announced = 1" : "delete from incident";
    ledger.write(sql -> sql.update(change + " where id = ?", notice.id));
  }

  private static int apply(Sql sql, Verdict verdict) throws SQLException {
    if (verdict instanceof Verdict.Failed failed) {
      return begin(sql, failed.incident);
    }
    Optional<Long> open = find(sql, ((Verdict.Succeeded) verdict).subject);
    return open.isEmpty()
        ? 0
        : sql.update("update incident set ended = ? where id = ?", Instant.now(), open.get());
  }

  private static int begin(Sql sql, Incident incident) throws SQLException {
    Subject what = incident.subject();
    if (find(sql, what).isPresent()) {
      return 0;
    }
    return sql.update(
        "insert into incident (event, route, mapping, server, pattern, code, run, began) values "
            + Sql.marks(8),
        what.event(),
        what.route(),
        what.mapping(),
        what.server(),
        what.pattern(),
        incident.code(),
        incident.run(),
        incident.began());
  }

  private static Optional<Long> find(Sql sql, Subject what) throws SQLException {
    return sql.first(
        "select id from incident" + OPEN,
        row -> row.getLong(1),
        what.event(),
        what.route(),
        what.mapping(),
        what.server(),
        what.pattern());
  }

  private static Subject subject(ResultSet row) throws SQLException {
    return new Subject(
        row.getString("event"),
        row.getString("route"),
        row.getString("mapping"),
        row.getString("server"),
        row.getString("pattern"));
  }

  private static Notice notice(ResultSet row) throws SQLException {
    long run = row.getLong("run");
    Instant began = Instant.ofEpochMilli(row.getLong("began"));
    return new Notice(
        row.getLong("id"),
        new Incident(subject(row), row.getString("code"), run == 0 ? null : run, began),
        row.getInt("announced") == 0 ? null : Instant.ofEpochMilli(row.getLong("ended")));
  }
}

package dev.posta.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Begins and ends runs, and keeps their totals. */
public final class Runs {
  private static final List<String> STATES =
      List.of("delivered", "unchanged", "skipped", "rejected", "waiting");

  private final Ledger ledger;

  public Runs(Ledger ledger) {
    this.ledger = ledger;
  }

  public OpenRun begin(RunHeader header) {
    Instant now = Instant.now();
    String process = ledger.process();
    return ledger.write(
        sql -> {
          sql.update(
              "insert into channel (server, mapping) values (?, ?) on conflict do nothing",
              header.server(),
              header.mapping().reference());
          long channel = channel(sql, header).orElseThrow();
          long id =
              sql.insert(
                  """
                  insert into run
                    (channel_id, kind, route, options, mapping_version, process, state, started)
                  values (?, ?, ?, ?, ?, ?, 'running', ?)\
                  """,
                  channel,
                  header.kind(),
                  header.route(),
                  header.mapping().optionsJson(),
                  header.mappingVersion(),
                  process,
                  now);
          return new OpenRun(id, channel, header, now);
        });
  }

  /** A run that is not recorded, through which a rehearsal reads what its channel remembers. */
  public OpenRun unrecorded(RunHeader header) {
    return new OpenRun(
        0, ledger.read(sql -> channel(sql, header)).orElse(0L), header, Instant.now());
  }

  /** Ends a run: as finished, or as stopped if there is a reason. */
  public void end(OpenRun run, @Nullable String reason) {
    Instant now = Instant.now();
    ledger.writeNowOrLater(
        sql ->
            sql.update(
                "update run set state = ?, finished = ?, note = ? where id = ?",
                reason == null ? "finished" : "stopped",
                now,
                reason,
                run.id()));
  }

  public long total(OpenRun run, String state) {
    String query = "select " + column(state) + " from run where id = ?";
    return ledger.read(sql -> sql.first(query, row -> row.getLong(1), run.id())).orElse(0L);
  }

  static void count(Sql sql, long run, String state, long records) throws SQLException {
    String column = column(state);
    sql.send("update run set " + column + " = " + column + " + ? where id = ?", records, run);
  }

  /** Marks the runs whose process is gone. */
  public void markInterrupted() {
    if (ledger.read(this::gone).isEmpty()) {
      return;
    }
    ledger.write(
        sql -> {
          for (String process : gone(sql)) {
            sql.update(
                "update run set state = 'interrupted' where state = 'running' and process = ?",
                process);
          }
          return true;
        });
  }

  /** Undoes that for a process that was only cut off. */
  static int resume(Sql sql, String process) throws SQLException {
    return sql.update(
        "update run set state = 'running' where state = 'interrupted' and process = ?", process);
  }

  private List<String> gone(Sql sql) throws SQLException {
    String running = "select distinct process from run where state = 'running'";
    List<String> gone = new ArrayList<>();
    for (String process : sql.list(running, row -> row.getString(1))) {
      if (!ledger.isAlive(sql, process)) {
        gone.add(process);
      }
    }
    return gone;
  }

  private static Optional<Long> channel(Sql sql, RunHeader header) throws SQLException {
    return sql.first(
        "select id from channel where server = ? and mapping = ?",
        row -> row.getLong(1),
        header.server(),
        header.mapping().reference());
  }

  private static String column(String state) {
    return STATES.get(STATES.indexOf(state));
  }
}

package dev.posta.ledger;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Begins and ends runs, and keeps their totals. */
public final class Runs {
  private static final List<String> STATES =
      List.of("delivered", "unchanged", "skipped", "rejected", "waiting");

  /** The system derives a process's start from its clock, which may be set meanwhile. */
  private static final long CLOCK_SLACK_MILLIS = 10_000;

  private final Ledger ledger;

  public Runs(Ledger ledger) {
    this.ledger = ledger;
  }

  public OpenRun begin(RunHeader header) {
    Instant now = Instant.now();
    ProcessHandle self = ProcessHandle.current();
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
                  self.pid() + "@" + start(self),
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
    ledger.write(
        sql ->
            sql.update(
                "update run set state = ?, finished = ?, note = ? where id = ?",
                reason == null ? "finished" : "stopped",
                Instant.now(),
                reason,
                run.id()));
  }

  public long total(OpenRun run, String state) {
    String query = "select " + column(state) + " from run where id = ?";
    return ledger.read(sql -> sql.first(query, row -> row.getLong(1), run.id())).orElse(0L);
  }

  static void count(Sql sql, long run, String state, long records) throws SQLException {
    String column = column(state);
    sql.update("update run set " + column + " = " + column + " + ? where id = ?", records, run);
  }

  /** Marks the runs whose process is gone. */
  public void markInterrupted() {
    String running = "select distinct process from run where state = 'running'";
    for (String process : ledger.read(sql -> sql.list(running, row -> row.getString(1)))) {
      if (!isAlive(process)) {
        ledger.write(
            sql ->
                sql.update(
                    "update run set state = 'interrupted' where state = 'running' and process = ?",
                    process));
      }
    }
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

  private static boolean isAlive(String process) {
    String[] parts = process.split("@", 2);
    return ProcessHandle.of(Long.parseLong(parts[0]))
        .filter(found -> Math.abs(start(found) - Long.parseLong(parts[1])) < CLOCK_SLACK_MILLIS)
        .isPresent();
  }

  private static long start(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
  }
}

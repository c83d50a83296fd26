package dev.posta.cli;

import static dev.posta.cli.StatusPrinter.records;
import static dev.posta.cli.StatusPrinter.time;

import dev.posta.ledger.NightlyStatus;
import dev.posta.ledger.OpenTotals;
import dev.posta.ledger.Overview;
import dev.posta.ledger.RunSummary;
import java.util.ArrayList;
import java.util.List;

/** Plain {@code status}: the latest runs, then each thing that is amiss with what to do. */
final class OverviewText {
  private static final String RUN_COLUMNS =
      "RUN STARTED SOURCE MAPPING STATE READ DELIVERED UNCHANGED SKIPPED REJECTED WAITING";

  private final StatusPrinter out;

  OverviewText(StatusPrinter out) {
    this.out = out;
  }

  void print(Overview overview) {
    runs(overview.runs());
    unfinished(overview.unfinished());
    overview.waiting().forEach(this::waiting);
    rejects(overview.rejected());
    missing(overview.missingFiles());
    for (NightlyStatus.Trouble trouble : overview.routeTroubles()) {
      out.heading("Route " + trouble.route() + " did not finish its last try");
      out.line("  " + trouble.reason());
    }
    if (!overview.needsAttention()) {
      out.heading("Nothing needs attention.");
    }
  }

  private void runs(List<RunSummary> runs) {
    if (runs.isEmpty()) {
      out.line("No runs yet.");
    }
    List<String> servers = runs.stream().map(RunSummary::server).distinct().toList();
    for (String server : servers) {
      if (!server.equals(servers.get(0))) {
        out.line("");
      }
      out.line("Latest runs to " + server);
      List<List<?>> rows = new ArrayList<>();
      rows.add(List.of(RUN_COLUMNS.split(" ")));
      runs.stream().filter(run -> run.server().equals(server)).forEach(run -> rows.add(row(run)));
      out.table(rows);
    }
  }

  private static List<?> row(RunSummary run) {
    return List.<Object>of(
        run.run(),
        time(run.started()),
        StatusPrinter.source(run.kind(), run.route()),
        run.mapping(),
        run.state(),
        run.read(),
        run.delivered(),
        run.unchanged(),
        run.skipped(),
        run.rejected(),
        run.waiting());
  }

  private void unfinished(List<RunSummary> runs) {
    for (RunSummary run : runs) {
      out.heading(
          "Run %s (%s) was %s, and has not been run again"
              .formatted(run.run(), run.mapping(), run.state()));
      out.line("  " + (run.note() == null ? "Its process ended before it did." : run.note()));
      out.line("  Start it again: what it has delivered is not sent twice.");
    }
  }

  private void waiting(OpenTotals.Waiting waiting) {
    out.heading(
        "Waiting for %s: %s, since %s"
            .formatted(waiting.server(), records(waiting.records()), time(waiting.since())));
    if (waiting.queued() > 0) {
      out.line(
          "  %s from feeds, delivered while this runs: %s"
              .formatted(waiting.queued(), out.command("serve", "--to", waiting.server())));
    }
    if (waiting.queued() < waiting.records()) {
      out.line(
          "  %s from files; import them again, or: %s"
              .formatted(waiting.records() - waiting.queued(), out.command("replay")));
    }
    out.line(
        "  If that server has moved: "
            + out.command("replay", "--from", waiting.server(), "--to", "NEW-URL"));
  }

  private void rejects(OpenTotals.Rejects rejects) {
    if (rejects.records() == 0) {
      return;
    }
    out.heading("Rejected: " + records(rejects.records()));
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("PROBLEM", "RECORDS", "NEWEST", "ONCE THE CAUSE IS MENDED"));
    for (OpenTotals.Code code : rejects.codes()) {
      rows.add(
          List.<Object>of(
              code.code(),
              code.records(),
              "--record " + code.newestRecord(),
              out.command("replay", "--code", code.code())));
    }
    out.table(rows);
  }

  private void missing(List<NightlyStatus.Missing> files) {
    if (files.isEmpty()) {
      return;
    }
    out.heading("Expected files that never came");
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("ROUTE", "FILE", "MAPPING", "DUE", ""));
    for (NightlyStatus.Missing file : files) {
      rows.add(
          List.of(
              file.route(),
              file.pattern(),
              file.mapping(),
              file.due().toOffsetDateTime().toString(),
              file.looked() ? "" : "not looked for: serve was off, or the source was down"));
    }
    out.table(rows);
  }
}

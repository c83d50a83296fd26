package dev.posta.cli;

import static dev.posta.cli.StatusPrinter.records;
import static dev.posta.cli.StatusPrinter.time;

import dev.posta.delivery.Verification;
import dev.posta.ledger.Attempt;
import dev.posta.ledger.Overview;
import dev.posta.ledger.RecordHistory;
import dev.posta.ledger.RunHistory;
import dev.posta.ledger.RunSummary;
import dev.posta.problem.Position;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answers of {@code status} for people. */
final class StatusText implements StatusView {
  private final StatusPrinter out;

  StatusText(StatusPrinter out) {
    this.out = out;
  }

  @Override
  public void overview(Overview overview) {
    new OverviewText(out).print(overview);
  }

  @Override
  public void run(
      RunSummary run, Stream<RunHistory.Accepted> accepted, Stream<RunHistory.Rejected> rejected) {
    out.line("Run " + run.run() + ": " + run.state());
    fact("reason", run.note());
    fact("source", StatusPrinter.source(run.kind(), run.route()));
    fact("mapping", run.mapping() + ", version " + run.mappingVersion());
    fact("server", run.server());
    fact("started", time(run.started()));
    fact("ended", run.finished() == null ? null : time(run.finished()));
    fact(
        "records",
        "%s read: %s delivered, %s unchanged, %s skipped, %s rejected, %s waiting"
            .formatted(
                run.read(),
                run.delivered(),
                run.unchanged(),
                run.skipped(),
                run.rejected(),
                run.waiting()));
    section("On the server", accepted, this::accepted);
    if (section("Rejected", rejected, this::rejected)) {
      out.heading("Once the cause is mended: " + out.command("replay", "--run", run.run()));
    }
  }

  private void accepted(RunHistory.Accepted one) {
    for (Attempt.Write write : one.writes()) {
      out.line("  " + written(write) + "  " + origin(one.record(), one.source()));
    }
  }

  private void rejected(RunHistory.Rejected one) {
    if (one.errors().isEmpty()) {
      out.line(
          "  %s: %s; now %s"
              .formatted(origin(one.record(), one.source()), one.code(), one.stateNow()));
    }
    one.errors().forEach(error -> out.line("  record " + one.record() + "  " + error));
  }

  @Override
  public void record(RecordHistory.Summary record, Stream<RecordHistory.Try> attempts) {
    out.line("Record " + record.record() + ": " + record.state());
    fact("rule", record.note());
    fact("source", record.source().toString());
    fact("read", time(record.received()) + ", by run " + record.run());
    fact("sender", record.sender());
    fact("MSH-10", record.controlId());
    fact("mapping", record.mapping() + ", version " + record.mappingVersion());
    fact("server", record.server());
    section("Problems", record.problems().stream(), problem -> out.line("  " + problem));
    section("Attempts", attempts, this::attempt);
    String replay = out.command("replay", "--record", record.record());
    if (record.queued()) {
      out.heading("It is in the queue of: " + out.command("serve", "--to", record.server()));
    } else if (record.state().equals("rejected") || record.state().equals("waiting")) {
      out.heading("To try it again: " + replay);
    } else if (!record.state().equals("skipped") && !record.countsAsSent()) {
      out.heading("It does not count as sent: if it comes again, it is sent again.");
    }
  }

  private void attempt(RecordHistory.Try attempt) {
    out.line(
        "  %s  run %s  mapping version %s  %s%s"
            .formatted(
                time(attempt.ended()),
                attempt.run(),
                attempt.mappingVersion(),
                attempt.state(),
                attempt.code() == null ? "" : " (" + attempt.code() + ")"));
    attempt.writes().forEach(write -> out.line("    " + written(write)));
  }

  @Override
  public Verification.Result verification(
      String server, Function<Consumer<Verification.Finding>, Verification.Result> check) {
    Verification.Result result = check.apply(this::finding);
    String checked = "Checked " + records(result.checked()) + " against " + server + ": ";
    if (result.checked() == 0) {
      out.line(checked + "there was nothing to look for.");
    } else if (result.lacking() == 0) {
      out.line(checked + "nothing is missing.");
    } else {
      out.line(checked + result.lacking() + " missing in whole or in part.");
      out.line("These no longer count as sent: import or send them again to repair the server.");
    }
    return result;
  }

  private void finding(Verification.Finding finding) {
    String fault =
        switch (finding.fault()) {
          case ABSENT -> "is missing";
          case REPLACED -> "is missing, and its id now belongs to something else";
          case OUTDATED ->
              "is missing version %s; the server has %s"
                  .formatted(finding.version(), finding.versionOnServer());
        };
    out.line(
        "%s: %s/%s %s"
            .formatted(
                origin(finding.record(), finding.source()), finding.type(), finding.id(), fault));
  }

  /** Prints nothing, and returns false, if there are no items. */
  private <T> boolean section(String heading, Stream<T> items, Consumer<T> print) {
    Iterator<T> each = items.iterator();
    boolean any = each.hasNext();
    if (any) {
      out.heading(heading);
      each.forEachRemaining(print);
    }
    return any;
  }

  private void fact(String name, @Nullable String value) {
    if (value != null) {
      out.line("  %-8s %s".formatted(name, value));
    }
  }

  private static String written(Attempt.Write write) {
    return "%-9s %s/%s  version %s"
        .formatted(
            write.change(),
            write.type(),
            write.id(),
            Objects.requireNonNullElse(write.version(), "unknown"));
  }

  private static String origin(long record, Position source) {
    return "record " + record + "  " + source;
  }
}

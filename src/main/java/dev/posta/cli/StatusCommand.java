package dev.posta.cli;

import dev.posta.delivery.FhirServer;
import dev.posta.delivery.Verification;
import dev.posta.ledger.Deliveries;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Overview;
import dev.posta.ledger.Page;
import dev.posta.ledger.RecordHistory;
import dev.posta.ledger.RunHistory;
import dev.posta.ledger.RunSummary;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "status",
    description = {
      "Show what the ledger holds: runs, and what is waiting, rejected or missing.",
      "It prints no patient value, except with --original."
    },
    exitCodeList = {
      "0:nothing is amiss",
      "1:something is rejected, stuck, unfinished or missing",
      "2:could not run"
    },
    footer = "%nExamples:%n  posta status%n  posta status --run 12%n  posta status --verify")
final class StatusCommand implements Callable<Integer> {
  static final String DEFAULT_DATA = "data";
  private static final int PAGE = 1000;
  private static final int USUAL_RUNS = 10;

  private final Terminal terminal;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = DEFAULT_DATA,
      description = "Where Posta keeps its own files (default: ./data).")
  private Path data;

  @Mixin private LedgerOption ledgerOption;

  @Option(names = "--last", paramLabel = "N", description = "Show this many runs (default: 10).")
  private @Nullable Integer last;

  @Option(
      names = "--run",
      paramLabel = "N",
      description = "List what this run wrote, with ids and versions, and what it rejected.")
  private @Nullable Long run;

  @Option(
      names = "--record",
      paramLabel = "N",
      description = "Show this record's state, problems and attempts.")
  private @Nullable Long record;

  @Option(names = "--original", description = "With --record: write its bytes as they came.")
  private boolean original;

  @Option(
      names = "--verify",
      description = "Read the server back. What is missing is listed, and stops counting as sent.")
  private boolean verify;

  @Option(
      names = "--to",
      paramLabel = "URL",
      description = "With --verify: which server, if the ledger knows several.")
  private @Nullable String to;

  @Mixin private FormatOption format;

  StatusCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    checkOptions();
    StatusView view =
        format.isJson()
            ? new StatusJson(terminal)
            : new StatusText(new StatusPrinter(terminal, ledgerOption.address(data), data));
    try (Ledger ledger = ledgerOption.openExisting(data)) {
      return show(ledger, view) ? 1 : 0;
    }
  }

  private void checkOptions() {
    format.check();
    refuseIf(record != null && (run != null || verify), "--record excludes --run and --verify");
    refuseIf(original && record == null, "--original needs --record");
    refuseIf(original && format.isJson(), "--original writes bytes, not JSON");
    refuseIf(to != null && !verify, "--to needs --verify");
    refuseIf(last != null && last < 1, "--last must be at least 1");
    refuseIf(
        last != null && (run != null || record != null || verify),
        "--last excludes --run, --record and --verify");
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new Refusal("usage", message + "; see posta status --help");
    }
  }

  /** This and the three below return whether anything is amiss. */
  private boolean show(Ledger ledger, StatusView view) {
    if (verify) {
      return verify(ledger, view);
    }
    if (record != null) {
      return showRecord(new RecordHistory(ledger), record, view);
    }
    if (run != null) {
      return showRun(new RunHistory(ledger), run, view);
    }
    Overview overview = Overview.of(ledger, last == null ? USUAL_RUNS : last, Instant.now());
    view.overview(overview);
    return overview.needsAttention();
  }

  private static boolean showRun(RunHistory history, long number, StatusView view) {
    RunSummary summary = history.run(number).orElseThrow(() -> unknown("run", number));
    view.run(
        summary,
        Page.all(from -> history.accepted(number, from, PAGE)),
        Page.all(from -> history.rejected(number, from, PAGE)));
    return summary.rejected() > 0 || List.of("stopped", "interrupted").contains(summary.state());
  }

  private boolean showRecord(RecordHistory history, long number, StatusView view) {
    if (original) {
      terminal.write(history.original(number).orElseThrow(() -> unknown("record", number)));
      return false;
    }
    var summary = history.summary(number).orElseThrow(() -> unknown("record", number));
    view.record(summary, Page.all(from -> history.attempts(number, from, PAGE)));
    return summary.state().equals("rejected");
  }

  private boolean verify(Ledger ledger, StatusView view) {
    var deliveries = new Deliveries(ledger);
    Long number = run;
    List<String> known =
        number == null
            ? deliveries.servers()
            : List.of(
                new RunHistory(ledger)
                    .run(number)
                    .orElseThrow(() -> unknown("run", number))
                    .server());
    String server = serverAmong(known);
    var check = new Verification(FhirServer.connect(server), deliveries);
    return view.verification(server, findings -> check.run(number, findings)).lacking() > 0;
  }

  /** One at a time, because the credentials in the environment are meant for only one. */
  private String serverAmong(List<String> known) {
    if (known.isEmpty()) {
      throw new Refusal("nothing-to-verify", "the ledger knows of no delivery to any server");
    }
    if (to == null && known.size() == 1) {
      return known.get(0);
    }
    String chosen = to == null ? "" : FhirServer.at(to).baseUrl();
    if (!known.contains(chosen)) {
      throw new Refusal(
          "which-server",
          "the records went to %s; name %s with --to"
              .formatted(String.join(" and ", known), known.size() == 1 ? "that" : "one"));
    }
    return chosen;
  }

  private static Refusal unknown(String what, long number) {
    return new Refusal(
        "no-such-" + what,
        "the ledger has no %s %s; check the number and --data, or it was purged"
            .formatted(what, number));
  }
}

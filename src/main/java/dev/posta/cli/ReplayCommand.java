package dev.posta.cli;

import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.OpenRecords;
import dev.posta.ledger.Selection;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.SiteFolder;
import dev.posta.pipeline.ProblemLines;
import dev.posta.pipeline.Replay;
import dev.posta.pipeline.RunResult;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "replay",
    description = {
      "Send rejected and waiting records through their mappings again, as those are today.",
      "Without --run, --code or --record it takes all of them. Given together, all must fit."
    },
    footer = "%nExample:%n  posta replay --code patient-unknown")
final class ReplayCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(names = "--run", paramLabel = "N", description = "Those of this run. May be repeated.")
  private List<Long> runs = new ArrayList<>();

  @Option(
      names = "--code",
      paramLabel = "CODE",
      description = "Those rejected with this problem code. May be repeated.")
  private List<String> codes = new ArrayList<>();

  @Option(
      names = "--record",
      paramLabel = "N",
      description = "The record that status gives this number. May be repeated.")
  private List<Long> records = new ArrayList<>();

  @Option(
      names = "--to",
      paramLabel = "URL",
      description = "Only those meant for this server (default: each goes to its own).")
  private @Nullable String to;

  @Option(
      names = "--from",
      paramLabel = "URL",
      description = "Take those meant for this server and send them to --to, as after a move.")
  private @Nullable String from;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = "data",
      description = "Where Posta keeps its own files (default: ./data).")
  private Path data;

  @Mixin private LedgerOption ledgerOption;

  @Option(
      names = "--mapping",
      paramLabel = "MAPPING",
      description = "Use this mapping in place of the one that read them.")
  private @Nullable String mapping;

  @Option(
      names = "--dismiss",
      paramLabel = "REASON",
      description =
          "Send nothing, and close the rejected ones, as when they were corrected at the source.")
  private @Nullable String dismiss;

  @Mixin private MappingOptions options;

  @Option(
      names = "--all-problems",
      description = "Print every problem, not only the first 20 of each code.")
  private boolean allProblems;

  ReplayCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    if (from != null && to == null) {
      throw new Refusal("usage", "--from needs --to; see posta replay --help");
    }
    SiteFolder.defaultTo(data);
    Selection any = Selection.OPEN.ofRuns(runs).withErrors(codes).numbered(records);
    String meantFor = from == null ? to : from;
    Selection selection = meantFor == null ? any : any.forServer(FhirServer.at(meantFor).baseUrl());
    try (Ledger ledger = ledgerOption.openExisting(data)) {
      if (dismiss != null) {
        int closed = new OpenRecords(ledger).dismiss(selection, dismiss);
        terminal.err().println(closed + (closed == 1 ? " record dismissed" : " records dismissed"));
        return 0;
      }
      var lines = new ProblemLines(terminal.err()::println, allProblems);
      RunResult result =
          new Replay(ledger, own -> FhirServer.at(to == null ? own : to), this::load, lines)
              .run(selection, "replay");
      lines.finish("--all-problems shows them");
      if (result.totals().read() > 0) {
        terminal.err().println(result.summary());
      } else if (result.complete()) {
        boolean elsewhere = !new OpenRecords(ledger).groups(any).isEmpty();
        terminal
            .err()
            .println(
                "No rejected or waiting record fits"
                    + (elsewhere ? " for this server; --from takes those of another" : ""));
      }
      return result.exitStatus();
    }
  }

  /** What is given now, over what was given then. */
  private Mapping load(MappingChoice then) {
    Mapping.Options now = options.get();
    Map<String, String> settings = new HashMap<>(then.options().settings());
    settings.putAll(now.settings());
    return Mapping.load(
        mapping == null ? then.reference() : mapping,
        new Mapping.Options(
            now.guide() == null ? then.options().guide() : now.guide(),
            now.packages().isEmpty() ? then.options().packages() : now.packages(),
            settings));
  }
}

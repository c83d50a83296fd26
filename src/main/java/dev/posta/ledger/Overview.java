package dev.posta.ledger;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * The ledger at a glance, without patient values.
 *
 * @param needsAttention whether anything is amiss that will not mend by itself
 * @param runs the latest, newest first
 * @param unfinished the past week's runs that ended early and have had no successor
 */
public record Overview(
    boolean needsAttention,
    List<RunSummary> runs,
    List<RunSummary> unfinished,
    List<OpenTotals.Waiting> waiting,
    OpenTotals.Rejects rejected,
    List<NightlyStatus.Missing> missingFiles,
    List<NightlyStatus.Trouble> routeTroubles) {

  /** A busy feed always has a few messages on their way. */
  private static final Duration USUAL_WAIT = Duration.ofMinutes(5);

  /** A run that nobody means to repeat must not raise an alarm for ever. */
  public static final Duration UNFINISHED_MATTERS = Duration.ofDays(7);

  public static Overview of(Ledger ledger, int runs, Instant now) {
    var history = new RunHistory(ledger);
    var open = new OpenTotals(ledger);
    var nightly = new NightlyStatus(ledger);
    List<RunSummary> unfinished = history.unfinishedSince(now.minus(UNFINISHED_MATTERS));
    List<OpenTotals.Waiting> waiting = open.waiting();
    OpenTotals.Rejects rejected = open.rejects();
    List<NightlyStatus.Missing> missing = nightly.missing(now);
    List<NightlyStatus.Trouble> troubles = nightly.troubles();
    boolean stuck =
        waiting.stream()
            .anyMatch(w -> w.queued() < w.records() || w.since().isBefore(now.minus(USUAL_WAIT)));
    boolean needsAttention =
        stuck
            || rejected.records() > 0
            || !unfinished.isEmpty()
            || !missing.isEmpty()
            || !troubles.isEmpty();
    List<RunSummary> latest = history.runs(Page.FIRST, runs).items();
    return new Overview(needsAttention, latest, unfinished, waiting, rejected, missing, troubles);
  }
}

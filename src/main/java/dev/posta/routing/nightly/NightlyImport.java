package dev.posta.routing.nightly;

import dev.posta.ledger.Schedules;
import dev.posta.ledger.Timetable;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Problem;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One scheduled route's work. A pass does what the ledger says is owed and never waits, so any
 * number of passes, in this process or the next, add up to one night's run.
 */
final class NightlyImport {
  private static final Logger LOG = LoggerFactory.getLogger(NightlyImport.class);

  /** Quartz gets this long to fire by itself. */
  private static final Duration HEAD_START = Duration.ofSeconds(2);

  private final String route;
  private final NightlyPlan plan;
  private final Timetable timetable;
  private final Schedules schedules;
  private final Fetcher fetcher;
  private final Loader loader;
  private volatile boolean stopping;
  private String lastSaid = "";

  NightlyImport(
      String route,
      NightlyPlan plan,
      Timetable timetable,
      Schedules schedules,
      Fetcher fetcher,
      Loader loader) {
    this.route = route;
    this.plan = plan;
    this.timetable = timetable;
    this.schedules = schedules;
    this.fetcher = fetcher;
    this.loader = loader;
  }

  /** Fetches and imports what it can, and says when the next pass is needed. */
  Instant pass(Instant now) {
    Instant next = timetable.after(now).map(due -> due.plus(HEAD_START)).orElse(Instant.MAX);
    List<Problem> troubles = new ArrayList<>();
    Optional<Duration> pause = Optional.of(plan.retry);
    try {
      pause = fetch(now);
    } catch (IOException | RuntimeException e) {
      troubles.addAll(problems(e));
    }
    // What was fetched earlier does not need the origin to be up.
    try {
      boolean more = true;
      while (more && !stopping) {
        fetcher.restoreNext();
        more = loader.loadNext();
      }
    } catch (IOException | RuntimeException e) {
      troubles.addAll(problems(e));
      pause = Optional.of(plan.retry);
    }
    // Only now is it known whether an expected file was refused, and may come again corrected.
    if (pause.isEmpty() && lastDue(now).filter(due -> isWorthAnotherLook(due, now)).isPresent()) {
      pause = Optional.of(plan.retry);
    }
    schedules.noteTrouble(route, troubles.isEmpty() ? null : troubles.get(0).toString());
    if (!troubles.isEmpty()) {
      sayOnce(troubles.get(0) + "; trying again every " + plan.retry.toSeconds() + " s");
    } else if (pause.isEmpty()) {
      lastSaid = "";
    }
    return pause.map(now::plus).filter(next::isAfter).orElse(next);
  }

  /** Lets the file at hand finish, and starts no other. */
  void stop() {
    stopping = true;
  }

  /** Gives the pause before another look, if the night needs one. */
  private Optional<Duration> fetch(Instant now) throws IOException {
    Optional<Instant> latest = lastDue(now);
    if (latest.isEmpty()) {
      return Optional.empty();
    }
    Instant due = latest.get();
    Instant closedUntil = schedules.closedUntil(route);
    boolean closed = !due.isAfter(closedUntil);
    if (closed && !isWorthAnotherLook(due, now)) {
      return Optional.empty();
    }
    Instant first = closed ? due : timetable.after(closedUntil).orElse(due);
    if (!fetcher.fetch(new Night(due, first, closed), now)) {
      return Optional.of(plan.quiet);
    }
    List<String> absent = fetcher.absent(due).stream().map(FileRule::pattern).toList();
    if (!absent.isEmpty()) {
      sayOnce(
          "warning file-missing: no usable file %s has come for %s"
              .formatted(String.join(" or ", absent), due.atZone(timetable.zone())));
    }
    if (absent.isEmpty() || !now.isBefore(timetable.deadline(due))) {
      schedules.close(route, due);
      return Optional.empty();
    }
    return Optional.of(plan.retry);
  }

  private Optional<Instant> lastDue(Instant now) {
    return timetable.latest(now).filter(due -> !due.isBefore(schedules.since(route)));
  }

  private boolean isWorthAnotherLook(Instant due, Instant now) {
    return now.isBefore(timetable.dusk(due)) && !fetcher.absent(due).isEmpty();
  }

  private List<Problem> problems(Exception failure) {
    return failure instanceof IOException e
        ? List.of(Problem.error("cannot-write", "cannot use --data: " + Failures.reason(e)))
        : Failures.problems(failure);
  }

  private void sayOnce(String line) {
    if (!line.equals(lastSaid)) {
      LOG.warn("{}: {}", route, line);
    }
    lastSaid = line;
  }
}

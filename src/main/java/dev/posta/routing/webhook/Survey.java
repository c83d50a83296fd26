package dev.posta.routing.webhook;

import dev.posta.ledger.Counters;
import dev.posta.ledger.Incident;
import dev.posta.ledger.Incident.Subject;
import dev.posta.ledger.Incidents;
import dev.posta.ledger.Incidents.Verdict;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.NightlyStatus;
import dev.posta.ledger.Nodes;
import dev.posta.ledger.Overview;
import dev.posta.ledger.RunSummary;
import dev.posta.ledger.Runs;
import dev.posta.problem.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Compares the ledger with its open incidents, and begins and ends them. */
final class Survey {
  /** A feed and its retries fail as stuck delivery, and a nightly run as its schedule. */
  private static final Set<String> TOLD_OTHERWISE = Set.of("feed", "retry", "nightly");

  private final Ledger ledger;
  private final Incidents incidents;
  private final Duration patience;
  private final Supplier<List<Problem>> whyStuck;

  Survey(Ledger ledger, Duration patience, Supplier<List<Problem>> whyStuck) {
    this.ledger = ledger;
    this.incidents = new Incidents(ledger);
    this.patience = patience;
    this.whyStuck = whyStuck;
  }

  void make(Instant now) {
    new Runs(ledger).markInterrupted();
    incidents.judgeEndedRuns(run -> verdict(run, now));

    List<Subject> open = incidents.open();
    List<Incident> present = new ArrayList<>(ofSchedules(now));
    present.addAll(ofQueues(open, now));
    present.stream()
        .filter(incident -> !open.contains(incident.subject()))
        .forEach(incident -> incidents.apply(new Verdict.Failed(incident)));
    open.stream()
        .filter(subject -> Event.of(subject) != Event.RUN_FAILED)
        .filter(subject -> present.stream().map(Incident::subject).noneMatch(subject::equals))
        .forEach(subject -> incidents.apply(new Verdict.Succeeded(subject)));
  }

  private static Optional<Verdict> verdict(RunSummary run, Instant now) {
    String route = run.route().isEmpty() ? run.kind() : run.route();
    Subject subject = Event.RUN_FAILED.about(route, run.mapping(), run.server(), "");
    if (run.state().equals("finished")) {
      return Optional.of(new Verdict.Succeeded(subject));
    }
    Instant ended = Objects.requireNonNullElse(run.finished(), run.started());
    // A webhook that is new must not be told the ledger's whole history.
    boolean old = ended.isBefore(now.minus(Overview.UNFINISHED_MATTERS));
    if (old || TOLD_OTHERWISE.contains(run.kind())) {
      return Optional.empty();
    }
    String code = Optional.ofNullable(run.note()).flatMap(Problem::codeIn).orElse(run.state());
    return Optional.of(new Verdict.Failed(new Incident(subject, code, run.run(), ended)));
  }

  private List<Incident> ofSchedules(Instant now) {
    var nightly = new NightlyStatus(ledger);
    List<Incident> found = new ArrayList<>();
    for (NightlyStatus.Trouble trouble : nightly.troubles()) {
      Subject subject = Event.SCHEDULE_FAILED.about(trouble.route(), "", "", "");
      found.add(new Incident(subject, Problem.codeIn(trouble.reason()).orElse(null), null, now));
    }
    for (NightlyStatus.Missing file : nightly.stillMissing(now)) {
      Subject subject = Event.FILE_MISSING.about(file.route(), file.mapping(), "", file.pattern());
      found.add(new Incident(subject, null, null, file.due().toInstant()));
    }
    return found;
  }

  private List<Incident> ofQueues(List<Subject> open, Instant now) {
    List<Incident> found = new ArrayList<>();
    for (Counters.Queue queue : new Counters(ledger).queues()) {
      Subject subject = Event.DELIVERY_STUCK.about("", "", queue.server(), "");
      // With one limit for both ways, a backlog that hovers around it would fire again and again.
      Duration limit = open.contains(subject) ? patience.dividedBy(2) : patience;
      if (queue.since().isBefore(now.minus(limit))) {
        found.add(new Incident(subject, codeOfStuck().orElse(null), null, queue.since()));
      }
    }
    return found;
  }

  /** The node that looks may be one that delivers nothing itself. */
  private Optional<String> codeOfStuck() {
    Stream<String> others =
        new Nodes(ledger).alive().stream().map(Nodes.Node::stuck).filter(Objects::nonNull);
    return Stream.concat(whyStuck.get().stream().map(Problem::toString), others)
        .findFirst()
        .flatMap(Problem::codeIn);
  }
}

package dev.posta.routing.nightly;

import dev.posta.ledger.FetchedFile;
import dev.posta.ledger.FetchedFiles;
import dev.posta.ledger.Timetable;
import dev.posta.routing.nightly.Origin.Listed;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Copies a route's new files to its spool, each once it is complete and its turn has come. */
final class Fetcher {
  private final NightlyPlan plan;
  private final Origin origin;
  private final List<FileRule> rules;
  private final Timetable timetable;
  private final FetchedFiles fetched;
  private final Spool spool;

  /** Since when each file has been as it is. A file's own date may be old, or another clock's. */
  private final Map<Listed, Instant> unchangedSince = new HashMap<>();

  private record Candidate(Listed file, FileRule rule) {}

  Fetcher(
      NightlyPlan plan,
      Origin origin,
      List<FileRule> rules,
      Timetable timetable,
      FetchedFiles fetched,
      Spool spool) {
    this.plan = plan;
    this.origin = origin;
    this.rules = rules;
    this.timetable = timetable;
    this.fetched = fetched;
    this.spool = spool;
  }

  /** Looks at the origin once. False if it stopped at a file that may still be being written. */
  boolean fetch(Night night, Instant now) throws IOException {
    try (origin) {
      List<Candidate> fresh = fresh(night);
      unchangedSince.keySet().retainAll(Set.copyOf(fresh.stream().map(Candidate::file).toList()));
      fresh.forEach(candidate -> unchangedSince.putIfAbsent(candidate.file(), now));
      for (Candidate next : fresh) {
        if (now.isBefore(timetable.deadline(night.due())) && awaitsEarlier(next, night)) {
          break;
        }
        Instant since = unchangedSince.getOrDefault(next.file(), now);
        boolean moving = now.isBefore(since.plus(plan.quiet));
        if (next.rule().foretells(next.file().name())) {
          // One that was abandoned must not hold up the others for ever.
          if (moving || now.isBefore(since.plus(plan.patience))) {
            return false;
          }
        } else if (moving || !take(next, night, now)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Fetches the next file to import again, if its copy is on another node's disk or gone. */
  void restoreNext() throws IOException {
    FetchedFile next = fetched.nextWaiting().filter(file -> !spool.knows(file)).orElse(null);
    if (next == null) {
      return;
    }
    try (origin) {
      var listed = new Listed(next.name(), next.size(), next.modified());
      if (origin.list().contains(listed)) {
        spool.fetch(origin, next);
        if (!origin.list().contains(listed)) {
          spool.discard(next);
        }
      }
    }
  }

  /** The expected files that have not come for a night. */
  List<FileRule> absent(Instant due) {
    Set<String> came = fetched.patternsOf(due);
    return rules.stream()
        .filter(rule -> rule.expected() && !came.contains(rule.pattern()))
        .toList();
  }

  private List<Candidate> fresh(Night night) {
    List<FileRule> wanted = night.closed() ? absent(night.due()) : rules;
    List<Candidate> fresh = new ArrayList<>();
    for (Listed file : origin.list()) {
      Optional<FileRule> rule =
          rules.stream()
              .filter(r -> r.matches(file.name()) || r.foretells(file.name()))
              .findFirst();
      if (rule.isEmpty()) {
        continue;
      }
      if (fetched.has(file.name(), file.size(), file.modified())) {
        if (plan.delete) {
          // An earlier process was stopped between fetching and deleting.
          origin.delete(file.name());
        }
      } else if (wanted.contains(rule.get())) {
        fresh.add(new Candidate(file, rule.get()));
      }
    }
    fresh.sort(
        Comparator.<Candidate>comparingInt(candidate -> candidate.rule().rank())
            .thenComparing(candidate -> candidate.file().modified())
            .thenComparing(candidate -> candidate.file().name()));
    return fresh;
  }

  private boolean awaitsEarlier(Candidate next, Night night) {
    return absent(night.due()).stream().anyMatch(rule -> rule.rank() < next.rule().rank());
  }

  /** False if the file changed while it was copied. */
  private boolean take(Candidate next, Night night, Instant now) throws IOException {
    Listed file = next.file();
    String pattern = next.rule().pattern();
    var arrival =
        new FetchedFile(
            file.name(), file.size(), file.modified(), pattern, nightOf(file, pattern, night, now));
    spool.fetch(origin, arrival);
    if (!origin.list().contains(file)) {
      if (!fetched.has(file.name(), file.size(), file.modified())) {
        spool.discard(arrival);
      }
      return false;
    }
    fetched.add(arrival);
    if (plan.delete) {
      origin.delete(file.name());
    }
    return true;
  }

  /**
   * When several nights are caught up at once, only its date tells which one a file was meant for.
   * A file that was written after a night had got its own is the next night's.
   */
  private Instant nightOf(Listed file, String pattern, Night night, Instant now) {
    Instant nearest = timetable.nearest(file.modified()).orElse(night.due());
    Instant due = nearest.isBefore(night.first()) ? night.first() : nearest;
    if (due.isAfter(night.due())) {
      // Tonight's file from a clock that is ahead, unless tonight is long over.
      return night.closed() || file.modified().isAfter(now) ? night.due() : due;
    }
    boolean surplus =
        file.modified().isAfter(timetable.deadline(due))
            && fetched.patternsOf(due).contains(pattern);
    return surplus ? timetable.after(due).orElse(due) : due;
  }
}

package dev.posta.pipeline;

import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.OpenRecords;
import dev.posta.ledger.SharedQueue;
import dev.posta.ledger.SharedQueue.Task;
import dev.posta.ledger.SharedQueue.Tries;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Delivers the records that it is told of, while other workers deliver theirs. It first delivers
 * the earlier records of the same patients, whoever was told of those. For one thread.
 */
public final class SharedWorker {
  /** Each takes a lock, and PostgreSQL has room for a few thousand. */
  private static final int MOST_AT_ONCE = 100;

  private static final int CRASHES_IN_COMPANY = 2;
  private static final int MOST_CRASHES = 4;

  private static final Problem CRASHED =
      Problem.error(
          "worker-crashed",
          "a worker died or failed on this record %s times; mend the cause, and replay it"
              .formatted(MOST_CRASHES));

  private final Ledger ledger;
  private final FhirServer server;
  private final QueueWorker steps;
  private final SharedQueue queue;
  private final RunListener listener;

  /** Records whose try ended, while the ledger may have been out of reach. */
  private final List<Long> blameless = new ArrayList<>();

  private volatile List<Problem> stuck = List.of();

  SharedWorker(Ledger ledger, FhirServer server, QueueWorker steps, RunListener listener) {
    this.ledger = ledger;
    this.server = server;
    this.steps = steps;
    this.queue = new SharedQueue(ledger, server.baseUrl());
    this.listener = listener;
  }

  /** Returns whether each record's outcome is in the ledger. If not, call it again later. */
  public boolean deliver(Collection<Long> records) {
    try {
      acquit();
      deliverInTurn(queue.withEarlier(records), false);
      stuck = List.of();
      return true;
    } catch (RuntimeException | Error e) {
      List<Problem> reasons = Failures.problems(e);
      if (!Thread.currentThread().isInterrupted() && !reasons.toString().equals(stuck.toString())) {
        reasons.forEach(listener::problem);
      }
      stuck = reasons;
      return false;
    }
  }

  List<Problem> stuck() {
    return stuck;
  }

  /** Removes the oldest records of one mapping that need not wait for those of another. */
  static List<Long> takeBatch(Deque<Task> tasks) {
    OpenRecords.Group group = tasks.getFirst().group();
    Set<Long> passed = new HashSet<>();
    List<Long> batch = new ArrayList<>();
    for (Iterator<Task> all = tasks.iterator(); all.hasNext() && batch.size() < MOST_AT_ONCE; ) {
      Task task = all.next();
      if (task.group().equals(group) && Collections.disjoint(passed, task.keys())) {
        batch.add(task.record());
        all.remove();
      } else {
        passed.addAll(task.keys());
      }
    }
    return batch;
  }

  /**
   * @param whole whether the tasks hold all that a dead worker may have written together with them
   */
  private void deliverInTurn(List<Task> tasks, boolean whole) {
    Deque<Task> left = new ArrayDeque<>(tasks);
    while (!left.isEmpty()) {
      OpenRecords.Group group = left.getFirst().group();
      List<Long> batch = takeBatch(left);
      while (true) {
        List<Task> first = locked(batch, () -> settle(group, batch, whole));
        if (first.isEmpty()) {
          break;
        }
        deliverInTurn(first, true);
      }
      stuck = List.of();
    }
  }

  /** Two workers with records of one patient both have the earlier one, so its lock parts them. */
  private <T> T locked(List<Long> batch, Supplier<T> work) {
    List<String> locks = batch.stream().map(record -> "record " + record).toList();
    return ledger.deliveringAlongside(server.baseUrl(), () -> ledger.exclusively(locks, work));
  }

  /** Returns nothing, or else, with the batch untouched, the tasks that must be done first. */
  private List<Task> settle(OpenRecords.Group group, List<Long> batch, boolean whole) {
    // The server may have all of a dead worker's batch. A part alone would take a patient back.
    List<Task> cutShort = whole ? List.of() : queue.cutShortWith(batch);
    if (!cutShort.isEmpty()) {
      return cutShort;
    }
    for (var left = queue.tries(batch); !left.isEmpty(); left = queue.tries(batch)) {
      step(group, left);
    }
    return List.of();
  }

  /** Records that saw several workers die go alone, so that only the culprit is rejected. */
  private void step(OpenRecords.Group group, List<Tries> left) {
    Tries first = left.get(0);
    List<Long> records =
        first.unfinished() >= CRASHES_IN_COMPANY
            ? List.of(first.record())
            : left.stream()
                .takeWhile(one -> one.unfinished() < CRASHES_IN_COMPANY)
                .map(Tries::record)
                .toList();
    var redelivery = Redelivery.alongside(ledger, server, records, group);
    if (first.unfinished() >= MOST_CRASHES) {
      steps.report(redelivery.reject(List.of(CRASHED)));
      return;
    }
    Mapping mapping = steps.prepare(group, redelivery, !stuck.isEmpty()).orElse(null);
    if (mapping == null) {
      return;
    }
    // A heap too small for the validator is no record's fault.
    Pipeline.delivery(mapping, server, ledger).close();
    try {
      queue.beginTry(records);
      steps.deliver(redelivery, mapping);
    } catch (Refusal outage) {
      acquit(records);
      throw outage;
    }
    acquit(queue.tries(records).stream().map(Tries::record).toList());
  }

  private void acquit(List<Long> records) {
    blameless.addAll(records);
    acquit();
  }

  private void acquit() {
    if (blameless.isEmpty()) {
      return;
    }
    // A stop interrupts this thread, and is no crash.
    boolean interrupted = Thread.interrupted();
    try {
      queue.endTry(blameless);
      blameless.clear();
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

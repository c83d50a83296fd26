package dev.posta.pipeline;

import dev.posta.delivery.FhirServer;
import dev.posta.delivery.State;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.RunHeader;
import dev.posta.ledger.Runs;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/**
 * Delivers what the feeds have stored, also in earlier processes, oldest first and on a thread of
 * its own. It holds one batch in memory, however much is waiting.
 */
public final class Backlog implements AutoCloseable {
  /** How much of the queue this process delivers. */
  public enum Share {
    ALL,
    /** What its {@link #sharedWorker} is told of. */
    SOME,
    NONE
  }

  private static final Duration IDLE = Duration.ofSeconds(1);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(3);
  private static final Duration DRAIN = Duration.ofSeconds(25);

  private final Ledger ledger;
  private final FhirServer server;
  private final RunListener listener;
  private final QueueWorker worker;
  private final SharedWorker sharedWorker;
  private final List<Feed> feeds = new CopyOnWriteArrayList<>();
  private final Semaphore stored = new Semaphore(0);
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(task -> daemon(task, "posta-ledger"));
  private final ScheduledExecutorService housekeeper =
      Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "posta-retention"));
  private final Thread thread = daemon(this::work, "posta-backlog");
  private volatile Share share = Share.ALL;
  private volatile boolean closing;
  private volatile List<Problem> stuck = List.of();

  /** The listener hears each record's problems, and once for each time that delivery stops, why. */
  public Backlog(Ledger ledger, FhirServer server, RunListener listener) {
    this.ledger = ledger;
    this.server = server;
    this.listener = listener;
    this.worker = new QueueWorker(ledger, server, listener);
    this.sharedWorker = new SharedWorker(ledger, server, worker, listener);
  }

  /** {@code kind}, such as {@code mllp}, and {@code route} name its runs in the ledger. */
  public Feed feed(String kind, String route, Mapping mapping) {
    RunHeader header = Importer.header(kind, route, mapping, server);
    var feed = new Feed(ledger, header, mapping, writer, stored::release);
    worker.use(mapping);
    feeds.add(feed);
    return feed;
  }

  /** Starts to deliver, and to apply the retention once a day. */
  public void start(RetentionPeriod retention) {
    start(retention, Share.ALL);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  public void start(RetentionPeriod retention, Share share) {
    this.share = share;
    thread.start();
    housekeeper.scheduleWithFixedDelay(
        () -> retention.apply(ledger, listener), 0, 1, TimeUnit.DAYS);
  }

  public Outbox outbox() {
    return new Outbox(ledger, server.baseUrl());
  }

  public SharedWorker sharedWorker() {
    return sharedWorker;
  }

  /** Puts a mapping in the place of its earlier version, from the next batch on. */
  public void reload(Mapping mapping) {
    worker.use(mapping);
    feeds.forEach(feed -> feed.reload(mapping));
  }

  /** Why nothing is being delivered, or nothing. */
  public List<Problem> stuck() {
    return stuck.isEmpty() ? sharedWorker.stuck() : stuck;
  }

  /** Takes no more messages, and delivers for up to 25 seconds. The rest stays in the ledger. */
  @Override
  public void close() {
    housekeeper.shutdownNow();
    writer.shutdown();
    try {
      boolean written = writer.awaitTermination(DRAIN.toSeconds(), TimeUnit.SECONDS);
      closing = true;
      stored.release();
      thread.join(written && stuck.isEmpty() ? DRAIN.toMillis() : 1);
      thread.interrupt();
      thread.join(DRAIN.toMillis());
      endRuns(true);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (Refusal e) {
      e.problems().forEach(listener::problem);
    }
  }

  private void work() {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        boolean last = closing;
        stored.drainPermits();
        if (turn()) {
          continue;
        }
        if (last) {
          return;
        } else if (!stuck.isEmpty()) {
          Thread.sleep(AFTER_FAILURE.toMillis());
        } else if (stored.tryAcquire(IDLE.toMillis(), TimeUnit.MILLISECONDS)) {
          // A few more messages make a fuller transaction, and leave the disk to the senders.
          Thread.sleep(20);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns whether there may be more to do at once. */
  private boolean turn() {
    try {
      boolean delivered = share == Share.ALL && worker.deliverBatch(!stuck.isEmpty());
      stuck = List.of();
      if (!closing && share != Share.NONE) {
        worker.retryAwaiting();
      }
      if (!delivered) {
        endRuns(false);
      }
      return delivered;
    } catch (RuntimeException | OutOfMemoryError e) {
      List<Problem> reasons = Failures.problems(e);
      if (!closing && !reasons.toString().equals(stuck.toString())) {
        reasons.forEach(listener::problem);
      }
      stuck = reasons;
      return false;
    }
  }

  private void endRuns(boolean all) {
    var runs = new Runs(ledger);
    for (Feed feed : feeds) {
      for (OpenRun run : feed.takeEnded(all)) {
        var totals = new Totals();
        for (State state : State.values()) {
          totals.add(state, runs.total(run, Totals.label(state)));
        }
        var result = new RunResult(totals, List.of(), List.of());
        runs.end(run, null);
        if (stuck.isEmpty()) {
          Audit.record(server, feed.mapping(), run.id(), run.header().kind(), result, run.started())
              .forEach(listener::problem);
        }
      }
    }
  }

  private static Thread daemon(Runnable task, String name) {
    var thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}

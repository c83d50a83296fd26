package dev.posta.routing.nightly;

import dev.posta.ledger.Hold;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Nodes;
import dev.posta.ledger.Schedules;
import dev.posta.pipeline.Failures;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.camel.Exchange;
import org.apache.camel.Route;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.EventListener;

/**
 * The bean {@code nightly} of the routes. Quartz fires a route when it is due, on one node. Every
 * node where the route runs then makes passes while work is owed, one node at a time, so that each
 * can finish what another began.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Its timers end with the clock, and give nothing.
public final class Nightly implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Nightly.class);
  private static final ThreadFactory THREADS =
      BasicThreadFactory.builder().namingPattern("posta-nightly").daemon(true).build();

  /** Less than Camel waits for a route, and Quartz would wait for ever. */
  private static final Duration DRAIN = Duration.ofSeconds(15);

  private static final Duration AFTER_FAILURE = Duration.ofSeconds(30);
  private static final Duration WHILE_ELSEWHERE = Duration.ofSeconds(3);

  private final Ledger ledger;
  private final Map<String, Job> jobs = new ConcurrentHashMap<>();
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(THREADS);
  private final ExecutorService passes = Executors.newCachedThreadPool(THREADS);

  private static final class Job {
    final Route route;
    final Runnable declaration;
    final NightlyImport work;
    final AtomicReference<@Nullable Thread> worker = new AtomicReference<>();
    volatile Instant nextPass = Instant.MIN;

    Job(Route route, Runnable declaration, NightlyImport work) {
      this.route = route;
      this.declaration = declaration;
      this.work = work;
    }
  }

  Nightly(Ledger ledger) {
    this.ledger = ledger;
  }

  /** {@code declaration} records the route's schedule in the ledger. */
  void add(Route route, Runnable declaration, NightlyImport work) {
    declaration.run();
    jobs.put(route.getId(), new Job(route, declaration, work));
  }

  /**
   * To be called once all routes are loaded: the ledger then forgets schedules that no node has.
   */
  public void start() {
    Set<String> kept = new HashSet<>(jobs.keySet());
    new Nodes(ledger).alive().forEach(node -> node.routes().forEach(one -> kept.add(one.id())));
    new Schedules(ledger).keepOnly(kept);
    clock.scheduleWithFixedDelay(this::catchUp, 0, 500, TimeUnit.MILLISECONDS);
  }

  /** Does what the calling route owes. */
  public void run(Exchange exchange) {
    Job job = jobs.get(exchange.getFromRouteId());
    if (job != null) {
      pass(job);
    }
  }

  private void catchUp() {
    for (Job job : jobs.values()) {
      var routes = job.route.getCamelContext().getRouteController();
      var status = routes.getRouteStatus(job.route.getId());
      boolean started = status != null && status.isStarted();
      if (started && job.worker.get() == null && !Instant.now().isBefore(job.nextPass)) {
        passes.execute(() -> pass(job));
      }
    }
  }

  private void pass(Job job) {
    if (!job.worker.compareAndSet(null, Thread.currentThread())) {
      return;
    }
    try {
      job.nextPass = passAlone(job);
    } catch (RuntimeException | OutOfMemoryError e) {
      job.nextPass = Instant.now().plus(AFTER_FAILURE);
      Failures.problems(e).forEach(problem -> LOG.error("{}: {}", job.route.getId(), problem));
    } finally {
      job.worker.set(null);
    }
  }

  private Instant passAlone(Job job) {
    Optional<Hold> turn = ledger.tryExclusively("schedule " + job.route.getId());
    if (turn.isEmpty()) {
      return Instant.now().plus(WHILE_ELSEWHERE);
    }
    Hold hold = turn.get();
    try (hold) {
      if (new Schedules(ledger).timetable(job.route.getId()).isEmpty()) {
        // A node without this route started before it could hear of this one.
        job.declaration.run();
      }
      return job.work.pass(Instant.now());
    }
  }

  /** An import that is cut short resumes on another node, or at the next start. */
  @EventListener(ContextClosedEvent.class)
  void drain() {
    jobs.values().forEach(job -> job.work.stop());
    clock.schedule(
        () ->
            jobs.values()
                .forEach(job -> Optional.ofNullable(job.worker.get()).ifPresent(Thread::interrupt)),
        DRAIN.toSeconds(),
        TimeUnit.SECONDS);
    clock.shutdown();
    passes.shutdown();
  }

  /** Camel waits only for the passes that Quartz began. */
  @Override
  public void close() {
    try {
      passes.awaitTermination(DRAIN.plusSeconds(5).toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

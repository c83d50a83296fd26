package dev.posta.routing.control;

import dev.posta.ledger.Ledger;
import dev.posta.ledger.Nodes;
import dev.posta.ledger.Nodes.Node;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Problem;
import java.lang.management.ManagementFactory;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** On a shared ledger, follows the pauses made on other nodes and tells them how this one is. */
public final class NodeWatch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(NodeWatch.class);
  private static final int SECONDS_BETWEEN_LOOKS = 2;

  private final Ledger ledger;
  private final RouteSwitch routes;
  private final Supplier<List<Problem>> stuck;
  private final Instant started = Instant.now().truncatedTo(ChronoUnit.MILLIS);
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("posta-node").daemon(true).build());
  private String lastSaid = "";

  NodeWatch(Ledger ledger, RouteSwitch routes, Supplier<List<Problem>> stuck) {
    this.ledger = ledger;
    this.routes = routes;
    this.stuck = stuck;
  }

  /** To be called once all routes are loaded. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  public NodeWatch start() {
    if (ledger.postgres().isPresent()) {
      thread.scheduleWithFixedDelay(this::look, 0, SECONDS_BETWEEN_LOOKS, TimeUnit.SECONDS);
    }
    return this;
  }

  private void look() {
    try {
      routes.followPauses();
      String reason = stuck.get().stream().findFirst().map(Problem::toString).orElse(null);
      String name = ManagementFactory.getRuntimeMXBean().getName();
      var self = new Node(name, started, reason, routes.own());
      var nodes = new Nodes(ledger);
      if (!nodes.alive().contains(self)) {
        nodes.report(self);
      }
      lastSaid = "";
    } catch (RuntimeException | OutOfMemoryError e) {
      String line = Failures.problems(e).get(0).toString();
      if (!line.equals(lastSaid)) {
        LOG.warn("{}", line);
      }
      lastSaid = line;
    }
  }

  /** Waits, so that no route is started while the service stops. */
  @Override
  public void close() {
    thread.shutdown();
    try {
      thread.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

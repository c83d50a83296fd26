package dev.posta.routing.health;

import dev.posta.pipeline.Failures;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks one condition. Probes share a question that is still open, so a hung one holds one thread.
 */
final class Check {
  private static final Logger LOG = LoggerFactory.getLogger(Check.class);

  private final Condition condition;
  private final Executor threads;
  private CompletableFuture<Boolean> open = CompletableFuture.completedFuture(false);
  private volatile String lastFailure = "";

  Check(Condition condition, Executor threads) {
    this.condition = condition;
    this.threads = threads;
  }

  String name() {
    return condition.name();
  }

  synchronized CompletableFuture<Boolean> ask(Duration patience) {
    if (open.isDone()) {
      open = CompletableFuture.supplyAsync(this::holds, threads);
    }
    return open.exceptionally(error -> false)
        .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS);
  }

  private boolean holds() {
    try {
      boolean holds = condition.holds().getAsBoolean();
      lastFailure = "";
      return holds;
    } catch (RuntimeException e) {
      String failure = Failures.problems(e).get(0).toString();
      if (!failure.equals(lastFailure)) {
        LOG.warn("Not ready ({}): {}", name(), failure);
      }
      lastFailure = failure;
      return false;
    }
  }
}

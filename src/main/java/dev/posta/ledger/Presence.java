package dev.posta.ledger;

import dev.posta.ledger.Database.Claim;
import dev.posta.problem.Refusal;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/**
 * A lock under a name of its own, by which other machines see that a process lives. An outage takes
 * it away, so it is taken again, and the runs that were given up meanwhile go on.
 */
final class Presence {
  private final String name = UUID.randomUUID().toString();
  private final Database database;
  private final Consumer<String> onReturn;
  private final ScheduledExecutorService keeper =
      new ScheduledThreadPoolExecutor(
          1, BasicThreadFactory.builder().namingPattern("posta-presence").daemon(true).build());

  private volatile Hold hold;
  private volatile boolean lapsed;

  @SuppressWarnings("FutureReturnValueIgnored") // The rounds have no result.
  Presence(Database database, Consumer<String> onReturn) {
    this.onReturn = onReturn;
    this.database = database;
    hold = database.lock(List.of(name), Claim.EXCLUSIVE).orElseThrow();
    keeper.scheduleWithFixedDelay(this::keep, 2, 2, TimeUnit.SECONDS);
  }

  /** Work that begins just after an outage must not look abandoned until the next round. */
  String name() {
    retake();
    return name;
  }

  private synchronized void retake() {
    if (!hold.isHeld()) {
      hold.close();
      hold = database.lock(List.of(name), Claim.EXCLUSIVE).orElseThrow();
      lapsed = true;
    }
  }

  private void keep() {
    try {
      retake();
      if (lapsed) {
        onReturn.accept(name);
        lapsed = false;
      }
    } catch (Refusal ignored) {
      // Whoever needs the ledger reports the outage, and the next round tries again.
    }
  }

  void close() {
    keeper.shutdownNow();
    hold.close();
  }
}

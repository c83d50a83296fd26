package dev.posta.routing.webhook;

import dev.posta.ledger.Incidents;
import dev.posta.ledger.Incidents.Notice;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Pulse;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Problem;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks for incidents every few seconds, and sends the notices that are owed. */
public final class Watch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Watch.class);
  private static final long LONGEST_REST_MILLIS = 10_000;

  private final Ledger ledger;
  private final Webhook webhook;
  private final Survey survey;
  private final Pulse pulse;
  private final LedgerOutage outage;
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(
          BasicThreadFactory.builder().namingPattern("posta-watch").daemon(true).build());

  public Watch(Ledger ledger, Webhook webhook, Supplier<List<Problem>> whyStuck) {
    this.ledger = ledger;
    this.webhook = webhook;
    this.survey = new Survey(ledger, webhook.patience(), whyStuck);
    this.pulse = new Pulse(ledger);
    this.outage = new LedgerOutage(webhook);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A look reports its own failures.
  public void start() {
    long rest = Math.min(LONGEST_REST_MILLIS, webhook.patience().toMillis() / 2);
    clock.scheduleWithFixedDelay(() -> look(Instant.now()), 0, rest, TimeUnit.MILLISECONDS);
  }

  void look(Instant now) {
    try {
      pulse.beat();
      ledger.exclusively("webhook", () -> surveyAndTell(now));
      outage.worked(now);
    } catch (RuntimeException | OutOfMemoryError e) {
      Problem problem = Failures.problems(e).get(0);
      if (outage.failed(problem.code(), now)) {
        LOG.warn("Cannot look for incidents: {}", problem);
      }
    }
  }

  private boolean surveyAndTell(Instant now) {
    survey.make(now);
    var incidents = new Incidents(ledger);
    Optional<Notice> next = incidents.nextNotice();
    while (next.isPresent() && !clock.isShutdown() && webhook.send(next.get())) {
      incidents.told(next.get());
      next = incidents.nextNotice();
    }
    return next.isEmpty();
  }

  /** Lets a notice that is under way be recorded, or the next start would send it again. */
  @Override
  public void close() {
    clock.shutdown();
    try {
      clock.awaitTermination(15, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

package dev.posta.console.overview;

import dev.posta.delivery.FhirServer;
import dev.posta.pipeline.Failures;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Whether the FHIR server answers. A page gets the last finding, and never waits for the next. */
@Component
final class ServerHealth {
  private static final Duration FRESH = Duration.ofSeconds(15);
  private static final Duration STALE = Duration.ofMinutes(2);

  /**
   * What a check found.
   *
   * @param state up, down, or unknown while there is no recent finding
   */
  record ServerFinding(
      String url, String state, @Nullable Instant checked, @Nullable String reason) {
    boolean isOlderThan(Duration age) {
      return checked == null || checked.plus(age).isBefore(Instant.now());
    }
  }

  private final FhirServer server;
  private final ServerFinding unknown;
  private final AtomicBoolean checking = new AtomicBoolean();
  private volatile ServerFinding last;

  ServerHealth(FhirServer server) {
    this.server = server;
    unknown = new ServerFinding(server.baseUrl(), "unknown", null, null);
    last = unknown;
  }

  /** The server is asked only while somebody is looking. */
  ServerFinding latest() {
    ServerFinding finding = last;
    if (finding.isOlderThan(FRESH) && checking.compareAndSet(false, true)) {
      var thread = new Thread(this::check, "posta-health");
      thread.setDaemon(true);
      thread.start();
    }
    return finding.isOlderThan(STALE) ? unknown : finding;
  }

  private void check() {
    try {
      server.check();
      last = new ServerFinding(server.baseUrl(), "up", Instant.now(), null);
    } catch (RuntimeException e) {
      String reason = Failures.problems(e).get(0).message();
      last = new ServerFinding(server.baseUrl(), "down", Instant.now(), reason);
    } finally {
      checking.set(false);
    }
  }
}

package dev.posta.console.rejects;

import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.Selection;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.Replay;
import dev.posta.pipeline.RunResult;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.stereotype.Component;

/**
 * Replays records as {@code posta replay} does: each to its own server, by today's mapping files.
 */
@Component
public final class Replays implements DisposableBean {
  private static final Logger LOG = LoggerFactory.getLogger(Replays.class);

  private final Replay replay;
  private final ExecutorService threads =
      Executors.newCachedThreadPool(task -> new Thread(task, "posta-replay"));

  Replays(Ledger ledger, FhirServer server) {
    // The ledger has each record's problems, and a run's note says why it stopped.
    replay =
        new Replay(
            ledger,
            url -> url.equals(server.baseUrl()) ? server : FhirServer.at(url),
            MappingChoice::load,
            problem -> {});
  }

  /**
   * Replays in the background, and returns the run's number once it has begun; or nothing, if no
   * record fits. Records of other servers or mappings follow in runs of their own.
   *
   * @throws Refusal if no run can begin, as when the server is down or the mapping is faulty
   */
  public Optional<Long> start(Selection selection) {
    var first = new CompletableFuture<Optional<Long>>();
    threads.execute(
        () -> {
          List<Problem> stops = stops(selection, run -> first.complete(Optional.of(run)));
          if (stops.isEmpty()) {
            first.complete(Optional.empty());
          } else if (!first.completeExceptionally(new Refusal(stops))) {
            stops.forEach(problem -> LOG.warn("{}", problem));
          }
        });
    try {
      return first.join();
    } catch (CompletionException e) {
      throw new Refusal(Failures.problems(e.getCause() == null ? e : e.getCause()));
    }
  }

  /**
   * Replays a few records, and returns when their outcomes are in the ledger.
   *
   * @throws Refusal if delivery stops
   */
  public void await(Selection selection) {
    RunResult result = replay.run(selection, "replay");
    if (!result.complete()) {
      throw new Refusal(result.stops());
    }
  }

  private List<Problem> stops(Selection selection, LongConsumer begun) {
    try {
      return replay.run(selection, "replay", begun).stops();
    } catch (RuntimeException | OutOfMemoryError e) {
      return Failures.problems(e);
    }
  }

  /** What has not been tried yet stays as it was. */
  @Override
  public void destroy() throws InterruptedException {
    threads.shutdownNow();
    if (!threads.awaitTermination(25, TimeUnit.SECONDS)) {
      LOG.warn("A replay is cut short; its remaining records stay rejected");
    }
  }
}

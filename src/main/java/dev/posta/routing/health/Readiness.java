package dev.posta.routing.health;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** Whether senders should come to this node. */
public final class Readiness {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final List<Check> checks;
  private volatile boolean serving;

  Readiness(List<Condition> conditions) {
    ExecutorService threads =
        Executors.newCachedThreadPool(
            BasicThreadFactory.builder().namingPattern("posta-probe").daemon(true).build());
    checks = conditions.stream().map(condition -> new Check(condition, threads)).toList();
  }

  /** Marks the end of the start. Closing the result marks the beginning of the stop. */
  public AutoCloseable serve() {
    serving = true;
    return () -> serving = false;
  }

  /** Whether each condition holds, by its name. */
  public Map<String, Boolean> findings() {
    Map<String, CompletableFuture<Boolean>> answers = new TreeMap<>();
    checks.forEach(check -> answers.put(check.name(), check.ask(PATIENCE)));
    Map<String, Boolean> findings = new TreeMap<>(Map.of("service", serving));
    answers.forEach((name, answer) -> findings.put(name, answer.join()));
    return findings;
  }
}

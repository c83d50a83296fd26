package dev.posta.routing.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.problem.Refusal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReadinessTest {
  @Test
  void conditionThatFailsIsNotMetAndServiceCountsBetweenStartAndStop() throws Exception {
    var readiness =
        new Readiness(
            List.of(
                new Condition("yes", () -> true),
                new Condition("no", () -> false),
                new Condition(
                    "fails",
                    () -> {
                      throw new Refusal("ledger-unavailable", "it is away");
                    })));

    assertThat(readiness.findings())
        .isEqualTo(Map.of("service", false, "yes", true, "no", false, "fails", false));
    AutoCloseable serving = readiness.serve();
    assertThat(readiness.findings()).containsEntry("service", true);
    serving.close();
    assertThat(readiness.findings()).containsEntry("service", false);
  }

  @Test
  void conditionThatHangsIsAskedOnceAndCountsWhenItAnswers() {
    var asked = new AtomicInteger();
    var answer = new CompletableFuture<Boolean>();
    var readiness =
        new Readiness(
            List.of(new Condition("slow", () -> asked.incrementAndGet() > 0 && answer.join())));

    assertThat(readiness.findings()).containsEntry("slow", false);
    assertThat(readiness.findings()).containsEntry("slow", false);
    assertThat(asked).hasValue(1);
    answer.complete(true);
    await().until(() -> readiness.findings().get("slow"));
  }
}

package dev.posta.ledger;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Something that is or was amiss. It holds no patient value, and no file's name, which may be one.
 *
 * @param code of the problem that it began with
 * @param run the one that failed
 */
public record Incident(Subject subject, @Nullable String code, @Nullable Long run, Instant began) {
  /** What is amiss. A subject has one open incident at most. What does not apply is empty. */
  public record Subject(
      String event, String route, String mapping, String server, String pattern) {}
}

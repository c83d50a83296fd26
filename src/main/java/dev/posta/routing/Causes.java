package dev.posta.routing;

import dev.posta.problem.Refusal;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Finds Posta's own words inside the exceptions that Spring and Camel wrap them in. */
public final class Causes {
  private Causes() {}

  public static Optional<Refusal> refusal(Throwable failure) {
    return Optional.ofNullable(ExceptionUtils.throwableOfType(failure, Refusal.class));
  }
}

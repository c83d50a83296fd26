package dev.posta.delivery;

import dev.posta.problem.Problem;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A request that did not succeed. Its message is ours; what the server said is kept apart. */
final class Failure extends RuntimeException {

  /** What can be done about it. */
  enum Kind {
    /** The server asks for patience, or nothing listens. Never a record's fault. */
    UNAVAILABLE,
    /** An error or no usable answer: the server's fault or a record's. It may have been written. */
    UNSURE,
    /** Somebody else wrote first. */
    CONTENDED,
    REFUSED,
    /** No further request can succeed. */
    FATAL
  }

  private final Kind kind;
  private final int status;
  private final @Nullable String serverWords;
  private final Duration retryAfter;
  private final transient @Nullable Problem reason;

  /** One without an HTTP status. */
  Failure(Kind kind, String message) {
    this(kind, 0, message, null, Duration.ZERO);
  }

  Failure(
      Kind kind, int status, String message, @Nullable String serverWords, Duration retryAfter) {
    this(kind, status, message, serverWords, retryAfter, null);
  }

  private Failure(
      Kind kind,
      int status,
      String message,
      @Nullable String serverWords,
      Duration retryAfter,
      @Nullable Problem reason) {
    super(message);
    this.reason = reason;
    this.kind = kind;
    this.status = status;
    this.serverWords = serverWords;
    this.retryAfter = retryAfter;
  }

  static Failure of(int status, @Nullable String serverWords, Duration retryAfter) {
    Kind kind =
        switch (status) {
          case 401, 403 -> Kind.FATAL;
          case 408 -> Kind.UNSURE;
          case 409, 412 -> Kind.CONTENDED;
          case 429, 503 -> Kind.UNAVAILABLE;
          default -> status >= 500 ? Kind.UNSURE : status >= 400 ? Kind.REFUSED : Kind.FATAL;
        };
    return new Failure(kind, status, "it answered HTTP " + status, serverWords, retryAfter);
  }

  /** One that stops delivery for a reason other than an answer of the server. */
  static Failure stopping(Problem reason) {
    return new Failure(Kind.FATAL, 0, reason.message(), null, Duration.ZERO, reason);
  }

  Failure as(Kind other) {
    return new Failure(
        other, status, String.valueOf(getMessage()), serverWords, retryAfter, reason);
  }

  /** Whether the same request may succeed later. */
  boolean mayPass() {
    return kind != Kind.FATAL && kind != Kind.REFUSED;
  }

  Kind kind() {
    return kind;
  }

  int status() {
    return status;
  }

  Duration retryAfter() {
    return retryAfter;
  }

  /** Why nothing more goes to the server at this URL. */
  Problem stop(String baseUrl) {
    if (reason != null) {
      return reason;
    }
    Problem problem;
    if (Thread.currentThread().isInterrupted()) {
      problem =
          Problem.error("interrupted", "delivery was cut short by a pause or a stop of Posta");
    } else if (status == 401 || status == 403) {
      problem =
          Problem.error(
              "server-access",
              "%s denies access: %s; check %s"
                  .formatted(
                      baseUrl,
                      getMessage(),
                      status == 401
                          ? "the credentials in POSTA_SERVER_* or POSTA_OAUTH_*"
                          : "what the server allows Posta to do"));
    } else if (kind == Kind.FATAL || kind == Kind.REFUSED) {
      problem =
          Problem.error(
              "server-not-fhir",
              "%s is not the base URL of a FHIR R4 server with search and transactions: %s; check the URL"
                  .formatted(baseUrl, getMessage()));
    } else {
      problem =
          Problem.error(
              "server-unreachable",
              "cannot reach the FHIR server at %s: %s; check that it is up, then run again"
                  .formatted(baseUrl, getMessage()));
    }
    return problem.withDetail(serverWords);
  }

  /** Why the one record that a request carried is rejected. */
  Problem rejection() {
    Problem problem;
    if (kind != Kind.REFUSED) {
      problem =
          Problem.error(
              "server-failed",
              "the server keeps failing on this record, though it is healthy otherwise: "
                  + getMessage()
                  + "; see the report and the server's log, then import the record again");
    } else if (status == 412) {
      problem =
          Problem.error(
              KeyProblems.AMBIGUOUS,
              "the server finds more than one resource under this record's key; review them");
    } else {
      problem =
          Problem.error(
              "server-refused",
              "the server refused this record: " + getMessage() + "; the report has its reason");
    }
    return problem.withDetail(serverWords);
  }
}

package dev.posta.console.web;

import dev.posta.problem.Refusal;
import org.springframework.http.HttpStatus;

/** A refusal with the HTTP status that fits it. Any other refusal is a 422. */
public final class Rebuff extends Refusal {
  private static final long serialVersionUID = 1;

  private final HttpStatus status;

  public Rebuff(HttpStatus status, String code, String message) {
    super(code, message);
    this.status = status;
  }

  /** {@code what} is such as {@code run 12}. */
  public static Rebuff notFound(String what) {
    return new Rebuff(HttpStatus.NOT_FOUND, "not-found", "there is no " + what);
  }

  public HttpStatus status() {
    return status;
  }
}

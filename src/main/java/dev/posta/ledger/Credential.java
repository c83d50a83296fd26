package dev.posta.ledger;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A person's account or a program's token.
 *
 * @param hash of the password or the token
 * @param expires null for never
 */
public record Credential(
    Kind kind, String name, String role, String hash, Instant created, @Nullable Instant expires) {
  /** Each kind has names of its own. */
  public enum Kind {
    USER,
    TOKEN;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean holdsAt(Instant time) {
    return expires == null || time.isBefore(expires);
  }
}

package dev.posta.console.access;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * Someone who has signed in, or shown a token.
 *
 * @param stamp changes with an account's password and role, which ends its sessions
 */
record Visitor(String name, Role role, Via via, String stamp, Instant since)
    implements Serializable {
  enum Via {
    PASSWORD,
    TOKEN,
    OIDC;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Optional<Visitor> current() {
    Authentication known = SecurityContextHolder.getContext().getAuthentication();
    Object principal = known == null ? null : known.getPrincipal();
    if (principal instanceof OidcVisitor federated) {
      return Optional.of(federated.visitor());
    }
    return principal instanceof Visitor visitor ? Optional.of(visitor) : Optional.empty();
  }

  Authentication authentication() {
    return UsernamePasswordAuthenticationToken.authenticated(this, null, List.of());
  }
}

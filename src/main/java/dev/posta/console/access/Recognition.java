package dev.posta.console.access;

import dev.posta.problem.Refusal;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.filter.OncePerRequestFilter;

/** Settles who is asking: a token's holder, the owner of a session that still holds, or no one. */
final class Recognition extends OncePerRequestFilter {
  private static final String BEARER = "Bearer ";

  /** A page that refreshes itself never lets its session go idle. */
  private static final Duration LONGEST_SESSION = Duration.ofHours(12);

  private final Accounts accounts;
  private final Tokens tokens;

  Recognition(Accounts accounts, Tokens tokens) {
    this.accounts = accounts;
    this.tokens = tokens;
  }

  static Optional<String> token(HttpServletRequest request) {
    return Optional.ofNullable(request.getHeader("Authorization"))
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(header -> header.substring(BEARER.length()).strip());
  }

  /** A probe that carries a token must not fail for want of the ledger that would know it. */
  @Override
  protected boolean shouldNotFilter(HttpServletRequest request) {
    return List.of("/health/live", "/health/ready").contains(request.getRequestURI());
  }

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain next)
      throws IOException, ServletException {
    try {
      recognise(request);
    } catch (Refusal ledgerFailed) {
      Refusals.send(request, response, ledgerFailed);
      return;
    }
    next.doFilter(request, response);
  }

  private void recognise(HttpServletRequest request) {
    Optional<String> token = token(request);
    if (token.isPresent()) {
      // A request with a token is spared the CSRF check, so its session must count for nothing.
      var context = new SecurityContextImpl();
      token
          .flatMap(tokens::verify)
          .map(Visitor::authentication)
          .ifPresent(context::setAuthentication);
      SecurityContextHolder.setContext(context);
    } else if (Visitor.current().filter(this::hasLapsed).isPresent()) {
      SecurityContextHolder.clearContext();
      Optional.ofNullable(request.getSession(false)).ifPresent(HttpSession::invalidate);
    }
  }

  private boolean hasLapsed(Visitor visitor) {
    return visitor.since().plus(LONGEST_SESSION).isBefore(Instant.now())
        || (visitor.via() == Visitor.Via.PASSWORD && !accounts.isUnchanged(visitor));
  }
}

package dev.posta.console.access;

import dev.posta.ledger.Ledger;
import dev.posta.ledger.SignInTries;
import java.time.Instant;
import java.util.Optional;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.stereotype.Component;

/** Checks a name and a password, within the limit on failures. Spring Security finds it by type. */
@Component
final class PasswordCheck implements AuthenticationProvider {
  private final Accounts accounts;
  private final SignInTries tries;
  private final Access access;

  PasswordCheck(Accounts accounts, Ledger ledger, Access access) {
    this.accounts = accounts;
    tries = new SignInTries(ledger);
    this.access = access;
  }

  @Override
  public boolean supports(Class<?> type) {
    return type == UsernamePasswordAuthenticationToken.class;
  }

  @Override
  public Authentication authenticate(Authentication form) {
    return verify(Names.folded(form.getName()), String.valueOf(form.getCredentials()))
        .authentication();
  }

  Visitor verify(String name, String password) {
    String key = Secrets.sha256(name);
    if (!tries.take(key, access.address(), Instant.now())) {
      throw new LockedException("too many failed sign-ins");
    }
    Optional<Visitor> visitor = accounts.verify(name, password);
    if (visitor.isEmpty()) {
      // What is no account's name may be a password, typed in the wrong field.
      access.note(accounts.exists(name) ? name : "", Visitor.Via.PASSWORD, "fail-sign-in", "");
      throw new BadCredentialsException("wrong name or password");
    }
    tries.forget(key);
    return visitor.get();
  }
}

package dev.posta.console.access;

import dev.posta.console.web.Rebuff;
import dev.posta.routing.ServiceOptions;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.stereotype.Component;

/** What callers can learn and change about themselves. */
@Component
final class OwnAccount {
  /** {@code via} is password, token or oidc. */
  public record Account(String name, String role, String via) {}

  private final Accounts accounts;
  private final PasswordCheck check;
  private final FirstAccount first;
  private final Access access;

  OwnAccount(Accounts accounts, PasswordCheck check, ServiceOptions options, Access access) {
    this.accounts = accounts;
    this.check = check;
    first = new FirstAccount(options.data());
    this.access = access;
  }

  Account describe() {
    Visitor visitor = Visitor.current().orElseThrow();
    return new Account(visitor.name(), visitor.role().word(), visitor.via().word());
  }

  /** Ends every session of the account, this one too. */
  void changePassword(String current, String chosen) {
    Visitor visitor = Visitor.current().orElseThrow();
    if (visitor.via() != Visitor.Via.PASSWORD) {
      throw new Rebuff(HttpStatus.CONFLICT, "password-none", "you did not sign in with a password");
    }
    try {
      check.verify(visitor.name(), current);
    } catch (BadCredentialsException e) {
      throw new Rebuff(HttpStatus.FORBIDDEN, "password-wrong", "the current password is wrong");
    } catch (LockedException e) {
      throw new Rebuff(
          HttpStatus.TOO_MANY_REQUESTS, "password-locked", "too many wrong passwords; try later");
    }
    accounts.setPassword(visitor.name(), chosen);
    access.note("change-password", "user " + visitor.name());
    first.outdate(visitor.name());
  }
}

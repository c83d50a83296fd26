package dev.posta.console.access;

import static dev.posta.ledger.Credential.Kind.USER;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.ledger.Credential;
import dev.posta.ledger.Credentials;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.SignInTries;
import dev.posta.problem.Refusal;
import java.text.Normalizer;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** The people who sign in with a password. */
@Component
public final class Accounts {
  private static final int FEWEST_CHARACTERS = 12;

  /** Bcrypt reads no further. */
  private static final int MOST_BYTES = 72;

  private final PasswordEncoder bcrypt = new BCryptPasswordEncoder();
  private final Credentials users;
  private final SignInTries tries;

  public Accounts(Ledger ledger) {
    users = new Credentials(ledger, USER);
    tries = new SignInTries(ledger);
  }

  public static String newPassword() {
    return Secrets.random(24);
  }

  public List<Credential> all() {
    return users.all();
  }

  public void add(String name, Role role, String password) {
    var user =
        new Credential(USER, Names.checked(name), word(role), hash(password), Instant.now(), null);
    if (!users.add(user)) {
      throw Names.taken(USER, user.name());
    }
  }

  /** Also ends the account's sessions, and forgives its failed sign-ins. */
  public void setPassword(String name, String password) {
    require(users.setHash(Names.checked(name), hash(password)), name);
    tries.forget(Secrets.sha256(Names.folded(name)));
  }

  public void setRole(String name, Role role) {
    require(users.setRole(Names.checked(name), word(role)), name);
  }

  public void remove(String name) {
    require(users.remove(Names.checked(name)), name);
  }

  boolean exists(String name) {
    return users.named(name).isPresent();
  }

  Optional<Visitor> verify(String name, String typed) {
    String password = composed(typed);
    if (password.getBytes(UTF_8).length > MOST_BYTES) {
      return Optional.empty();
    }
    Optional<Credential> user = users.named(name);
    if (user.isEmpty()) {
      // Takes as long as a wrong password, so that the time does not tell which names exist.
      bcrypt.encode(password);
    }
    return user.filter(one -> bcrypt.matches(password, one.hash()))
        .map(
            one ->
                new Visitor(
                    name, Role.of(one.role()), Visitor.Via.PASSWORD, stamp(one), Instant.now()));
  }

  /** Whether the account is as it was when the visitor signed in. */
  boolean isUnchanged(Visitor visitor) {
    return users
        .named(visitor.name())
        .filter(one -> stamp(one).equals(visitor.stamp()))
        .isPresent();
  }

  private static String stamp(Credential user) {
    return Secrets.sha256(user.role() + user.hash());
  }

  private String hash(String typed) {
    String password = composed(typed);
    if (password.length() < FEWEST_CHARACTERS || password.getBytes(UTF_8).length > MOST_BYTES) {
      throw new Refusal(
          "password-length",
          "a password has at least %s characters, and at most %s bytes in UTF-8"
              .formatted(FEWEST_CHARACTERS, MOST_BYTES));
    }
    return Objects.requireNonNull(bcrypt.encode(password));
  }

  /** One keyboard types ñ as one character, and another as two. */
  private static String composed(String password) {
    return Normalizer.normalize(password, Normalizer.Form.NFC);
  }

  private static String word(Role role) {
    if (role == Role.INTAKE) {
      throw new Refusal("usage", "the role intake is for programs; see posta token add");
    }
    return role.word();
  }

  private static void require(boolean changed, String name) {
    if (!changed) {
      throw Names.unknown(USER, name);
    }
  }
}

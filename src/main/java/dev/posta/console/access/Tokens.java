package dev.posta.console.access;

import static dev.posta.ledger.Credential.Kind.TOKEN;

import dev.posta.ledger.Credential;
import dev.posta.ledger.Credentials;
import dev.posta.ledger.Ledger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The bearer tokens of programs. One has 200 random bits, so a quick hash keeps it safe. */
@Component
public final class Tokens {
  private final Credentials tokens;

  public Tokens(Ledger ledger) {
    tokens = new Credentials(ledger, TOKEN);
  }

  public List<Credential> all() {
    return tokens.all();
  }

  /** Returns the token, which cannot be had again. */
  public String add(String name, Role role, @Nullable Instant expires) {
    String token = "posta_" + Secrets.random(40);
    var kept =
        new Credential(
            TOKEN, Names.checked(name), role.word(), Secrets.sha256(token), Instant.now(), expires);
    if (!tokens.add(kept)) {
      throw Names.taken(TOKEN, kept.name());
    }
    return token;
  }

  public void remove(String name) {
    if (!tokens.remove(Names.checked(name))) {
      throw Names.unknown(TOKEN, name);
    }
  }

  Optional<Visitor> verify(String token) {
    Instant now = Instant.now();
    return tokens
        .hashed(Secrets.sha256(token))
        .filter(one -> one.holdsAt(now))
        .map(one -> new Visitor(one.name(), Role.of(one.role()), Visitor.Via.TOKEN, "", now));
  }
}

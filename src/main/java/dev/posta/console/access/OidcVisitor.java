package dev.posta.console.access;

import java.util.List;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;

/** A visitor in the shape that Spring Security's OIDC sign-in keeps in the session. */
final class OidcVisitor extends DefaultOidcUser {
  private static final long serialVersionUID = 1;

  private final Visitor visitor;

  OidcVisitor(OidcUser user, Visitor visitor) {
    super(List.of(), user.getIdToken(), user.getUserInfo());
    this.visitor = visitor;
  }

  Visitor visitor() {
    return visitor;
  }
}

package dev.posta.console.access;

import dev.posta.delivery.connection.Environment;
import java.net.URI;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An OpenID Connect provider, and how its claims become a role.
 *
 * @param secret empty for a public client
 * @param roles by the claim's value
 */
record OidcSettings(
    String issuer,
    String clientId,
    String secret,
    List<String> scopes,
    String rolesClaim,
    Map<String, Role> roles) {
  private static final String ISSUER = "POSTA_OIDC_ISSUER";
  private static final String CLIENT_ID = "POSTA_OIDC_CLIENT_ID";
  private static final String SECRET = "POSTA_OIDC_CLIENT_SECRET";
  private static final String SCOPES = "POSTA_OIDC_SCOPES";
  private static final String CLAIM = "POSTA_OIDC_ROLES_CLAIM";
  private static final String ROLES = "POSTA_OIDC_ROLES";
  private static final Map<String, String> DEFAULTS =
      Map.of(
          SCOPES, "openid profile email",
          CLAIM, "roles",
          ROLES, "viewer=posta-viewer;operator=posta-operator;author=posta-author");

  /** The role comes first, because a directory's group may have = and , in its name. */
  private static final Pattern GRANT =
      Pattern.compile("\\s*(viewer|operator|author)\\s*=\\s*(\\S.*)");

  /** Empty if no provider is set. */
  static Optional<OidcSettings> read(Function<String, @Nullable String> variables) {
    Map<String, String> values = new HashMap<>();
    for (String name : List.of(ISSUER, CLIENT_ID, SECRET, SECRET + "_FILE", SCOPES, CLAIM, ROLES)) {
      values.put(name, Objects.requireNonNullElse(variables.apply(name), ""));
    }
    var set = new Environment(values);
    set.require(ISSUER, CLIENT_ID, SECRET, SCOPES, CLAIM, ROLES);
    set.require(CLIENT_ID, ISSUER);
    if (!set.has(ISSUER)) {
      return Optional.empty();
    }
    if (Environment.url(set.text(ISSUER)).filter(OidcSettings::isPrivate).isEmpty()) {
      throw Environment.fault(ISSUER + " must be an https URL, or an http one on this machine");
    }
    Function<String, String> orDefault =
        name -> set.has(name) ? set.text(name) : DEFAULTS.getOrDefault(name, "");
    return Optional.of(
        new OidcSettings(
            set.text(ISSUER),
            set.text(CLIENT_ID),
            set.secret(SECRET),
            Stream.of(("openid " + orDefault.apply(SCOPES)).split("[\\s,]+")).distinct().toList(),
            orDefault.apply(CLAIM),
            roles(orDefault.apply(ROLES))));
  }

  /** The highest that the claims grant. */
  Optional<Role> role(Map<String, Object> claims) {
    Object claim = find(claims, rolesClaim);
    Stream<?> values =
        claim instanceof Collection<?> many ? many.stream() : Stream.ofNullable(claim);
    return values
        .flatMap(value -> Stream.ofNullable(roles.get(String.valueOf(value))))
        .max(Comparator.naturalOrder());
  }

  @Override
  public String toString() {
    return clientId + " at " + issuer;
  }

  /** A dot leads into an object, or is part of a name: some providers name a claim with a URL. */
  private static @Nullable Object find(Map<?, ?> claims, String path) {
    for (int dot = path.indexOf('.'); dot >= 0; dot = path.indexOf('.', dot + 1)) {
      if (claims.get(path.substring(0, dot)) instanceof Map<?, ?> inner) {
        return find(inner, path.substring(dot + 1));
      }
    }
    return claims.get(path);
  }

  private static Map<String, Role> roles(String text) {
    Map<String, Role> roles = new HashMap<>();
    for (String pair : text.split(";", -1)) {
      Matcher grant = GRANT.matcher(pair);
      if (!grant.matches() || roles.put(grant.group(2).strip(), Role.of(grant.group(1))) != null) {
        throw Environment.fault(
            ROLES + " must be like viewer=GROUP;operator=GROUP;author=GROUP, with each group once");
      }
    }
    return roles;
  }

  private static boolean isPrivate(URI issuer) {
    return issuer.getScheme().equalsIgnoreCase("https")
        || List.of("127.0.0.1", "localhost", "[::1]").contains(issuer.getHost());
  }
}

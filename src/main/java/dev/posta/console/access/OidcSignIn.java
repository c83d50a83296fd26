package dev.posta.console.access;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserRequest;
import org.springframework.security.oauth2.client.oidc.userinfo.OidcUserService;
import org.springframework.security.oauth2.client.registration.ClientRegistration;
import org.springframework.security.oauth2.client.registration.ClientRegistrations;
import org.springframework.security.oauth2.client.web.HttpSessionOAuth2AuthorizedClientRepository;
import org.springframework.security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter;
import org.springframework.security.oauth2.core.ClientAuthenticationMethod;
import org.springframework.security.oauth2.core.OAuth2AuthenticationException;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;

/** Sign-in at an OpenID Connect provider, by authorization code with PKCE. */
final class OidcSignIn {
  private static final Logger LOG = LoggerFactory.getLogger(OidcSignIn.class);
  private static final String ID = "provider";
  private static final String CALLBACK = "/oidc/callback";
  private static final String NO_ROLE = "posta_no_role";

  private final OidcSettings settings;
  private final Access access;
  private final OidcUserService users = new OidcUserService();
  private volatile @Nullable ClientRegistration discovered;

  OidcSignIn(OidcSettings settings, Access access) {
    this.settings = settings;
    this.access = access;
  }

  void addTo(HttpSecurity http, AuthenticationSuccessHandler welcome) {
    http.oauth2Login(
        login ->
            login
                .clientRegistrationRepository(id -> id.equals(ID) ? registration() : null)
                .authorizedClientRepository(new HttpSessionOAuth2AuthorizedClientRepository())
                .loginPage(SignInPages.PATH)
                .authorizationEndpoint(start -> start.baseUri("/oidc/start"))
                .redirectionEndpoint(back -> back.baseUri(CALLBACK))
                .userInfoEndpoint(info -> info.oidcUserService(this::admit))
                .successHandler(welcome)
                .failureHandler(this::fail)
                .addObjectPostProcessor(
                    new ObjectPostProcessor<OAuth2AuthorizationRequestRedirectFilter>() {
                      @Override
                      public <F extends OAuth2AuthorizationRequestRedirectFilter> F postProcess(
                          F start) {
                        start.setAuthenticationFailureHandler(OidcSignIn.this::fail);
                        return start;
                      }
                    }));
  }

  /**
   * At the first sign-in, because a provider that is down must not keep the feeds from starting.
   */
  private ClientRegistration registration() {
    ClientRegistration known = discovered;
    if (known == null) {
      ClientRegistration.Builder client =
          ClientRegistrations.fromOidcIssuerLocation(settings.issuer())
              .registrationId(ID)
              .clientId(settings.clientId())
              .clientSecret(settings.secret())
              .scope(settings.scopes())
              .redirectUri("{baseUrl}" + CALLBACK);
      if (settings.secret().isEmpty()) {
        client.clientAuthenticationMethod(ClientAuthenticationMethod.NONE);
      }
      known = client.build();
      discovered = known;
    }
    return known;
  }

  private OidcUser admit(OidcUserRequest request) {
    OidcUser user = users.loadUser(request);
    String name =
        Stream.of(user.getPreferredUsername(), user.getEmail())
            .filter(Objects::nonNull)
            .filter(claim -> !claim.isBlank())
            .findFirst()
            .orElse(user.getName());
    Optional<Role> role = settings.role(user.getClaims());
    if (role.isEmpty()) {
      access.note(name, Visitor.Via.OIDC, "fail-sign-in", "");
      throw new OAuth2AuthenticationException(NO_ROLE);
    }
    return new OidcVisitor(
        user, new Visitor(name, role.get(), Visitor.Via.OIDC, "", Instant.now()));
  }

  private void fail(
      HttpServletRequest request, HttpServletResponse response, AuthenticationException failure)
      throws IOException {
    String reason =
        "cannot read its /.well-known/openid-configuration, or that names another issuer";
    if (failure instanceof OAuth2AuthenticationException known) {
      // The code may come from the request, and so from anyone.
      String code = String.valueOf(known.getError().getErrorCode());
      reason = code.matches("[a-z_]{1,50}") ? code : "an unknown error";
    }
    if (reason.equals(NO_ROLE)) {
      response.sendRedirect(SignInPages.saying("no-role"));
    } else {
      LOG.warn("warning oidc-failed: no sign-in as {}: {}", settings, reason);
      response.sendRedirect(SignInPages.saying("provider"));
    }
  }
}

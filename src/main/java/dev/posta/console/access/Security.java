package dev.posta.console.access;

import dev.posta.ledger.Ledger;
import dev.posta.routing.ServiceOptions;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AuthenticationSuccessHandler;
import org.springframework.security.web.authentication.SavedRequestAwareAuthenticationSuccessHandler;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.security.web.header.writers.ReferrerPolicyHeaderWriter.ReferrerPolicy;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.RequestCache;

/** Spring Security's filters, which keep strangers out. {@link RoleCheck} then looks at roles. */
@Configuration(proxyBeanMethods = false)
class Security {
  /** CodeMirror's style sheets draw their marks with data URLs. */
  private static final String POLICY =
      "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none';"
          + " form-action 'self'; frame-ancestors 'none'";

  @Bean
  SecurityFilterChain chain(
      HttpSecurity http,
      ServiceOptions options,
      Ledger ledger,
      Accounts accounts,
      Tokens tokens,
      Access access,
      Environment variables) {
    OidcSettings.read(variables::getProperty)
        .ifPresentOrElse(
            provider -> new OidcSignIn(provider, access).addTo(http, welcome(access)),
            () -> new FirstAccount(options.data()).ensure(accounts, ledger));
    return http.authorizeHttpRequests(
            requests ->
                requests
                    .dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC)
                    .permitAll()
                    .requestMatchers(RoleCheck.OPEN.toArray(String[]::new))
                    .permitAll()
                    .anyRequest()
                    .authenticated())
        .addFilterBefore(new Recognition(accounts, tokens), CsrfFilter.class)
        .csrf(csrf -> csrf.ignoringRequestMatchers(Security::restsOnNoCookie))
        .headers(
            headers ->
                headers
                    .contentSecurityPolicy(policy -> policy.policyDirectives(POLICY))
                    .referrerPolicy(referrer -> referrer.policy(ReferrerPolicy.SAME_ORIGIN)))
        .requestCache(cache -> cache.requestCache(wantedPage()))
        .exceptionHandling(
            failures ->
                failures
                    .authenticationEntryPoint((in, out, e) -> Refusals.askToSignIn(in, out))
                    .accessDeniedHandler((in, out, e) -> Refusals.refuseAsForged(in, out)))
        .formLogin(
            form ->
                form.loginPage(SignInPages.PATH)
                    .successHandler(welcome(access))
                    .failureHandler(
                        (in, out, e) ->
                            out.sendRedirect(
                                SignInPages.saying(
                                    e instanceof LockedException ? "locked" : "wrong"))))
        .logout(
            out -> out.logoutUrl("/sign-out").logoutSuccessUrl(SignInPages.saying("signed-out")))
        .build();
  }

  /** No other site can make a browser send a token, and the API gives a stranger nothing. */
  private static boolean restsOnNoCookie(HttpServletRequest request) {
    return Recognition.token(request).isPresent()
        || (Refusals.isApi(request) && Visitor.current().isEmpty());
  }

  /** Remembers the whole page that a stranger asked for, to go on to after the sign-in. */
  @SuppressWarnings("NullAway") // Null is how Spring is told to add no parameter to the URL.
  private static RequestCache wantedPage() {
    var cache = new HttpSessionRequestCache();
    cache.setMatchingRequestParameterName(null);
    cache.setRequestMatcher(
        request ->
            request.getMethod().equals("GET")
                && !Refusals.isApi(request)
                && String.valueOf(request.getHeader("Accept")).startsWith("text/html"));
    return cache;
  }

  private static AuthenticationSuccessHandler welcome(Access access) {
    var onward = new SavedRequestAwareAuthenticationSuccessHandler();
    return (request, response, signedIn) -> {
      access.note("sign-in", "");
      onward.onAuthenticationSuccess(request, response, signedIn);
    };
  }
}

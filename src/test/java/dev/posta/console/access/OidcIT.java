package dev.posta.console.access;

import static dev.posta.console.access.Session.target;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import dev.posta.delivery.connection.TestAuthority;
import dev.posta.ledger.LedgerAddress;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.RetentionPeriod;
import dev.posta.routing.FeedOptions;
import dev.posta.routing.HttpOptions;
import dev.posta.routing.Service;
import dev.posta.routing.ServiceOptions;
import dev.posta.sandbox.TestSandbox;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A service that speaks HTTPS, and was started while its OIDC provider was down. */
class OidcIT {
  private static final String START = "/oidc/start/provider";

  @TempDir static Path folder;
  private static TestProvider provider;
  private static TestAuthority authority;
  private static Service service;
  private static String whileDown;

  @BeforeAll
  static void start() throws Exception {
    provider = new TestProvider();
    provider.down = true;
    authority = new TestAuthority(folder, "hospital");
    TestAuthority.Issued own = authority.issue("posta");
    Map<String, String> settings =
        Map.of(
            "POSTA_OIDC_ISSUER", provider.issuer(),
            "POSTA_OIDC_CLIENT_ID", TestProvider.CLIENT,
            "POSTA_OIDC_CLIENT_SECRET", TestProvider.SECRET);
    settings.forEach(System::setProperty);
    try {
      var options =
          new ServiceOptions(
              TestSandbox.url(),
              folder.resolve("data"),
              new HttpOptions(HttpOptions.LOOPBACK, 0, own.certificate(), own.key()),
              Path.of("routes"),
              Mapping.Options.NONE,
              FeedOptions.DEFAULTS,
              RetentionPeriod.parse("forever"),
              new LedgerAddress.Folder(folder.resolve("data")));
      service = Service.start(options, filed -> {});
    } finally {
      settings.keySet().forEach(System::clearProperty);
    }
    whileDown = target(session().get(START));
    provider.down = false;
  }

  @AfterAll
  static void stop() {
    provider.close();
    service.close();
    service = null;
  }

  @Test
  void providerThatIsDownStopsOnlyTheSignIn() {
    assertThat(whileDown).isEqualTo("/sign-in?notice=provider");
  }

  @Test
  void formLeadsToTheProviderOverTlsAndThereIsNoFirstPassword() throws Exception {
    var form = session().get("/sign-in");

    assertThat(form.body()).contains(START);
    assertThat(form.sslSession()).isPresent();
    assertThat(form.headers().allValues("Set-Cookie").get(0)).contains("Secure");
    assertThat(folder.resolve("data/first-password")).doesNotExist();
  }

  @Test
  void claimsGiveTheNameAndTheRole() throws Exception {
    Session session = session();
    Map<String, Object> claims =
        Map.of("preferred_username", "<b>Ana", "roles", List.of("posta-operator", "staff"));

    assertThat(signIn(session, claims, provider.key)).isEqualTo("/");
    assertThat(session.get("/api/account").body())
        .isEqualTo("{\"name\":\"<b>Ana\",\"role\":\"operator\",\"via\":\"oidc\"}");
    assertThat(session.get("/account").body()).contains("&lt;b&gt;Ana").doesNotContain("<b>");
    assertThat(session.get("/access-log").statusCode()).isEqualTo(403);
  }

  @Test
  void noRoleAnotherAudienceOrAnotherKeyLetsNoOneIn() throws Exception {
    Session session = session();
    RSAKey other = new RSAKeyGenerator(2048).generate();

    assertThat(signIn(session, Map.of("roles", "staff"), provider.key)).endsWith("no-role");
    assertThat(signIn(session, Map.of("roles", "posta-author", "aud", "wiki"), provider.key))
        .endsWith("provider");
    assertThat(signIn(session, Map.of("roles", "posta-author"), other)).endsWith("provider");
    assertThat(session.get("/api/account").statusCode()).isEqualTo(401);
  }

  private static String signIn(Session session, Map<String, Object> claims, RSAKey key)
      throws Exception {
    return target(session.get(provider.approve(target(session.get(START)), claims, key)));
  }

  private static Session session() {
    return new Session(service.url(), HttpClient.newBuilder().sslContext(authority.context()));
  }
}

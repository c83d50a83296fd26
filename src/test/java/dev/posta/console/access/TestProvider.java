package dev.posta.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;

/** An OpenID Connect provider on loopback, which demands the client's secret and PKCE. */
final class TestProvider implements AutoCloseable {
  static final String CLIENT = "posta";
  static final String SECRET = "made-up-secret";

  final RSAKey key = new RSAKeyGenerator(2048).generate();
  volatile boolean down;

  private final HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
  private volatile String challenge;
  private volatile String idToken;

  TestProvider() throws IOException, JOSEException {
    Map<String, Object> discovery =
        Map.of(
            "issuer", issuer(),
            "authorization_endpoint", issuer() + "/authorize",
            "token_endpoint", issuer() + "/token",
            "jwks_uri", issuer() + "/keys",
            "subject_types_supported", List.of("public"));
    server.createContext("/.well-known", call -> answer(call, down ? 503 : 200, discovery));
    server.createContext("/keys", call -> answer(call, 200, new JWKSet(key).toJSONObject()));
    server.createContext("/token", this::redeem);
    server.start();
  }

  String issuer() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** Stands for the provider's own form, and returns where it would send the browser back to. */
  String approve(String request, Map<String, Object> claims, RSAKey signer) throws JOSEException {
    Map<String, List<String>> asked = URLUtils.parseParameters(URI.create(request).getRawQuery());
    var all =
        new JWTClaimsSet.Builder()
            .issuer(issuer())
            .audience(CLIENT)
            .subject("7")
            .claim("iat", Instant.now().getEpochSecond())
            .claim("exp", Instant.now().plusSeconds(300).getEpochSecond())
            .claim("nonce", asked.get("nonce").get(0));
    claims.forEach(all::claim);
    var jwt = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), all.build());
    jwt.sign(new RSASSASigner(signer));
    idToken = jwt.serialize();
    challenge = asked.get("code_challenge").get(0);
    return asked.get("redirect_uri").get(0)
        + "?"
        + URLUtils.serializeParameters(Map.of("code", List.of("c"), "state", asked.get("state")));
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private void redeem(HttpExchange call) throws IOException {
    var form = URLUtils.parseParameters(new String(call.getRequestBody().readAllBytes(), UTF_8));
    var verifier = new CodeVerifier(form.get("code_verifier").get(0));
    String basic = Base64.getEncoder().encodeToString((CLIENT + ":" + SECRET).getBytes(UTF_8));
    if (("Basic " + basic).equals(call.getRequestHeaders().getFirst("Authorization"))
        && CodeChallenge.compute(CodeChallengeMethod.S256, verifier).getValue().equals(challenge)) {
      answer(call, 200, Map.of("access_token", "a", "token_type", "Bearer", "id_token", idToken));
    } else {
      answer(call, 400, Map.of("error", "invalid_grant"));
    }
  }

  private static void answer(HttpExchange call, int status, Object json) throws IOException {
    try (call) {
      call.getResponseHeaders().set("Content-Type", "application/json");
      call.sendResponseHeaders(status, 0);
      call.getResponseBody().write(JsonMapper.shared().writeValueAsBytes(json));
    }
  }
}

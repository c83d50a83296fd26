package dev.posta.routing.webhook;

import dev.posta.delivery.connection.Connection;
import dev.posta.delivery.connection.ConnectionFailure;
import dev.posta.delivery.connection.Environment;
import dev.posta.delivery.connection.Reply;
import dev.posta.ledger.Incidents.Notice;
import dev.posta.problem.Refusal;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The URL that hears of incidents. It may hold a secret, so nothing prints it. */
public final class Webhook {
  private static final Logger LOG = LoggerFactory.getLogger(Webhook.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** A connection knows its variables by the FHIR server's names. */
  private static final Map<String, String> RENAMED =
      Map.of(
          "POSTA_WEBHOOK_TOKEN", "POSTA_SERVER_TOKEN",
          "POSTA_WEBHOOK_TOKEN_FILE", "POSTA_SERVER_TOKEN_FILE",
          "POSTA_WEBHOOK_CA_FILE", "POSTA_SERVER_CA_FILE");

  private static final Pattern SHARED = Pattern.compile("POSTA_((NO_)?PROXY.*|ALLOW_PLAIN_HTTP)");

  private final URI url;
  private final Duration patience;
  private final Connection connection;
  private String lastFailure = "";

  /**
   * Contacts nothing yet.
   *
   * @param patience after which a waiting message or a failing ledger is an incident
   * @throws Refusal if the URL or a variable is faulty
   */
  public Webhook(String url, Duration patience, Map<String, String> variables) {
    this.patience = patience;
    String advice = "--webhook must be an http or https URL, without a user or a password";
    this.url = Environment.url(url).orElseThrow(() -> new Refusal("webhook-url", advice));
    Map<String, String> own = new HashMap<>(variables);
    own.keySet().removeIf(SHARED.asMatchPredicate().negate());
    RENAMED.forEach((name, servers) -> own.put(servers, variables.getOrDefault(name, "")));
    try {
      connection = new Connection(this.url, own);
    } catch (Refusal e) {
      throw Environment.fault("--webhook: " + inOwnNames(e.problems().get(0).message()));
    }
  }

  Duration patience() {
    return patience;
  }

  /** Returns whether the notice was taken. */
  boolean send(Notice notice) {
    var request =
        HttpRequest.newBuilder(url)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(NoticeJson.of(notice)));
    String failure;
    try {
      Reply reply = connection.send(request, TIMEOUT);
      failure = reply.succeeded() ? "" : "it answered HTTP " + reply.status();
    } catch (ConnectionFailure e) {
      failure = inOwnNames(String.valueOf(e.getMessage()));
    }
    if (!failure.isEmpty() && !failure.equals(lastFailure)) {
      LOG.warn("posta: warning webhook-failed: {}; Posta keeps the notice and tries on", failure);
    }
    lastFailure = failure;
    return failure.isEmpty();
  }

  private static String inOwnNames(String message) {
    return message.replace("_SERVER_", "_WEBHOOK_");
  }
}

package dev.posta.cli;

import dev.posta.Variables;
import dev.posta.problem.Refusal;
import dev.posta.routing.webhook.Webhook;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code serve} for its log and its webhook. */
final class MonitoringFlags {
  @Option(
      names = "--log-format",
      paramLabel = "FORMAT",
      defaultValue = "text",
      description = "text, or json for one object a line (default: ${DEFAULT-VALUE}).")
  private String logFormat;

  @Option(
      names = "--webhook",
      paramLabel = "URL",
      description =
          "POST to this URL when a run fails, an expected file is missing or delivery is stuck,"
              + " and when that is over.")
  private @Nullable String webhook;

  @Option(
      names = "--webhook-stuck-seconds",
      paramLabel = "N",
      defaultValue = "300",
      description =
          "Delivery is stuck when a message has waited so long (default: ${DEFAULT-VALUE}).")
  private int stuckSeconds;

  /** Must come before the first logger is made. */
  void chooseLogFormat() {
    if (!logFormat.matches("text|json")) {
      throw new Refusal("usage", "--log-format must be text or json");
    }
    System.setProperty("posta.log.format", logFormat);
  }

  boolean logsJson() {
    return logFormat.equals("json");
  }

  Optional<Webhook> webhook() {
    if (stuckSeconds < 1) {
      throw new Refusal("usage", "--webhook-stuck-seconds must be at least 1");
    }
    return Optional.ofNullable(webhook)
        .map(url -> new Webhook(url, Duration.ofSeconds(stuckSeconds), Variables.all()));
  }
}

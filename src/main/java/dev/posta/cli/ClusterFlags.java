package dev.posta.cli;

import dev.posta.problem.Refusal;
import dev.posta.routing.ServiceOptions;
import dev.posta.routing.cluster.ClusterOptions;
import dev.posta.routing.cluster.ClusterOptions.Node;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code serve} for sharing work with other nodes. */
final class ClusterFlags {
  @Option(
      names = "--kafka",
      paramLabel = "HOST:PORT,...",
      description =
          "Share the feeds' messages among workers through these brokers. Needs --ledger.")
  private @Nullable String brokers;

  @Option(
      names = "--kafka-topic",
      paramLabel = "NAME",
      defaultValue = "posta-work",
      description = "The topic for that, made if it is missing (default: ${DEFAULT-VALUE}).")
  private String topic;

  @Option(
      names = "--kafka-group",
      paramLabel = "NAME",
      defaultValue = "posta-workers",
      description = "The workers' consumer group (default: ${DEFAULT-VALUE}).")
  private String group;

  @Option(
      names = "--kafka-properties",
      paramLabel = "FILE",
      description = "Kafka's client settings, such as those for TLS and SASL.")
  private @Nullable Path properties;

  @Option(
      names = "--node",
      paramLabel = "ROLE",
      defaultValue = "both",
      description =
          "With --kafka: intake runs the routes, worker delivers, or both (default:"
              + " ${DEFAULT-VALUE}).")
  private Node node;

  ServiceOptions applyTo(ServiceOptions options) {
    if (brokers != null) {
      return options.withCluster(new ClusterOptions(brokers, topic, group, properties, node));
    }
    if (node != Node.BOTH || properties != null) {
      throw new Refusal("kafka-option", "--node and --kafka-properties need --kafka");
    }
    return options;
  }
}

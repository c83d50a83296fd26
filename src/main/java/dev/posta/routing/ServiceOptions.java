package dev.posta.routing;

import dev.posta.ledger.LedgerAddress;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.RetentionPeriod;
import dev.posta.problem.Refusal;
import dev.posta.routing.cluster.ClusterOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * How to run the service.
 *
 * @param data made absolute
 * @param routes a folder of Camel YAML files
 * @param cluster null unless it shares its work through Kafka
 */
public record ServiceOptions(
    String serverUrl,
    Path data,
    HttpOptions http,
    Path routes,
    Mapping.Options mappings,
    FeedOptions feeds,
    RetentionPeriod retention,
    LedgerAddress ledger,
    @Nullable ClusterOptions cluster) {
  public ServiceOptions {
    data = data.toAbsolutePath().normalize();
    if (cluster != null && ledger instanceof LedgerAddress.Folder) {
      throw new Refusal(
          "kafka-option", "--kafka needs a ledger that the nodes share; name one with --ledger");
    }
    if (cluster != null && !cluster.node().takesIn() && !feeds.ports().isEmpty()) {
      throw new Refusal("kafka-option", "a worker opens no port for --mllp; use --node both");
    }
  }

  /** A node that delivers by itself. */
  public ServiceOptions(
      String serverUrl,
      Path data,
      HttpOptions http,
      Path routes,
      Mapping.Options mappings,
      FeedOptions feeds,
      RetentionPeriod retention,
      LedgerAddress ledger) {
    this(serverUrl, data, http, routes, mappings, feeds, retention, ledger, null);
  }

  /** On loopback, with no feeds but those of the route files, and no purging. */
  public ServiceOptions(
      String serverUrl, Path data, int httpPort, Path routes, Mapping.Options mappings) {
    this(
        serverUrl,
        data,
        HttpOptions.onLoopback(httpPort),
        routes,
        mappings,
        FeedOptions.DEFAULTS,
        RetentionPeriod.parse("forever"),
        new LedgerAddress.Folder(data));
  }

  public ServiceOptions withLedger(LedgerAddress other) {
    return new ServiceOptions(
        serverUrl, data, http, routes, mappings, feeds, retention, other, cluster);
  }

  public ServiceOptions withCluster(ClusterOptions other) {
    return new ServiceOptions(
        serverUrl, data, http, routes, mappings, feeds, retention, ledger, other);
  }

  /** Whether it runs the feeds and the route files. */
  boolean takesIn() {
    return cluster == null || cluster.node().takesIn();
  }

  Path inbox() {
    return data.resolve("inbox");
  }
}

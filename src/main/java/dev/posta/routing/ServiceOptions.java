package dev.posta.routing;

import dev.posta.ledger.LedgerAddress;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.RetentionPeriod;
import java.nio.file.Path;

/**
 * How to run the service.
 *
 * @param data made absolute
 * @param routes a folder of Camel YAML files
 */
public record ServiceOptions(
    String serverUrl,
    Path data,
    HttpOptions http,
    Path routes,
    Mapping.Options mappings,
    FeedOptions feeds,
    RetentionPeriod retention,
    LedgerAddress ledger) {
  public ServiceOptions {
    data = data.toAbsolutePath().normalize();
  }

  /** With the ledger under {@code data}. */
  public ServiceOptions(
      String serverUrl,
      Path data,
      HttpOptions http,
      Path routes,
      Mapping.Options mappings,
      FeedOptions feeds,
      RetentionPeriod retention) {
    this(serverUrl, data, http, routes, mappings, feeds, retention, new LedgerAddress.Folder(data));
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
        RetentionPeriod.parse("forever"));
  }

  public ServiceOptions withLedger(LedgerAddress other) {
    return new ServiceOptions(serverUrl, data, http, routes, mappings, feeds, retention, other);
  }

  Path inbox() {
    return data.resolve("inbox");
  }
}

package dev.posta.cli;

import dev.posta.Installation;
import dev.posta.problem.Refusal;
import dev.posta.routing.Service;
import dev.posta.routing.ServiceOptions;
import dev.posta.routing.webhook.Webhook;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description = {
      "Run the web console and the Camel routes, which take live HL7v2 feeds and import files.",
      "A message is acknowledged once it is in the ledger. A file in inbox/<mapping>/ under --data"
          + " is imported, then archived with its report. --set and --guide apply to the mappings"
          + " that they fit."
    },
    exitCodeList = {"2:could not start", "130:stopped by Ctrl-C", "143:stopped by SIGTERM"})
final class ServeCommand implements Callable<Integer> {
  @Mixin private ServerOptions server;
  @Mixin private MappingOptions mappings;

  @Mixin private HttpFlags http;

  @Option(
      names = "--routes",
      paramLabel = "DIR",
      description = "Run the YAML routes in this folder (default: Posta's own routes/).")
  private @Nullable Path routes;

  @Mixin private FeedFlags feeds;
  @Mixin private MonitoringFlags monitoring;
  @Mixin private ClusterFlags cluster;

  @Override
  public Integer call() throws InterruptedException {
    monitoring.chooseLogFormat();
    try {
      return serve();
    } catch (Refusal e) {
      if (!monitoring.logsJson()) {
        throw e;
      }
      e.problems().forEach(problem -> LoggerFactory.getLogger(getClass()).error("{}", problem));
      return Posta.COULD_NOT_RUN;
    }
  }

  private int serve() throws InterruptedException {
    Optional<Webhook> webhook = monitoring.webhook();
    Path folder = routes == null ? Installation.folder("routes") : routes;
    var options =
        new ServiceOptions(
            server.url,
            server.data,
            http.get(),
            folder,
            mappings.get(),
            feeds.get(),
            server.retention(),
            server.ledger());
    try (Service service = Service.start(cluster.applyTo(options), imported -> {})) {
      webhook.ifPresent(service::reportTo);
      service.awaitEnd();
    }
    return 0;
  }
}

package dev.posta.routing.cluster;

import dev.posta.pipeline.Backlog;
import dev.posta.pipeline.RetentionPeriod;
import dev.posta.routing.Causes;
import dev.posta.routing.health.Condition;
import org.apache.camel.CamelContext;
import org.apache.camel.Endpoint;
import org.apache.camel.component.kafka.KafkaComponent;
import org.apache.camel.component.kafka.KafkaConfiguration;
import org.apache.camel.component.kafka.PollOnError;
import org.jspecify.annotations.Nullable;

/** This node's part in a cluster: it publishes the outbox, and as a worker it takes tickets. */
public final class Cluster implements AutoCloseable {
  /** Not {@code kafka}, which is for the route files' own topics. */
  private static final String SCHEME = "tickets";

  private final ClusterOptions options;
  private final Clients clients;
  private volatile @Nullable Publisher publisher;
  private @Nullable WorkerRoute route;

  /**
   * @throws dev.posta.problem.Refusal if the file of client settings is faulty
   */
  public Cluster(ClusterOptions options) {
    this.options = options;
    this.clients = new Clients(options);
  }

  /** Kafka need not be up. */
  public void startIn(CamelContext camel, Backlog backlog, RetentionPeriod retention) {
    backlog.start(retention, options.node().works() ? Backlog.Share.SOME : Backlog.Share.NONE);
    camel.addComponent(SCHEME, component());
    Endpoint topic = camel.getEndpoint(SCHEME + ":" + options.topic());
    var started = new Publisher(backlog.outbox(), new Topic(options, clients), topic);
    started.start();
    publisher = started;
    if (options.node().works()) {
      route = new WorkerRoute(topic, backlog.sharedWorker());
      try {
        camel.addRoutes(route);
      } catch (Exception e) {
        throw Causes.refusal(e).orElseThrow(() -> new IllegalStateException(e));
      }
    }
  }

  /** That Kafka answered when it was last asked, which is every few seconds. */
  public Condition condition() {
    return new Condition(
        "kafka",
        () -> {
          Publisher started = publisher;
          return started != null && started.reachable();
        });
  }

  @Override
  public void close() {
    if (route != null) {
      route.close();
    }
    Publisher started = publisher;
    if (started != null) {
      started.close();
    }
  }

  private KafkaComponent component() {
    var settings = new KafkaConfiguration();
    settings.setBrokers(options.brokers());
    settings.setPreValidateHostAndPort(false);
    // A topic that is made or made anew is noticed soon.
    settings.setMetadataMaxAgeMs(5_000);

    settings.setMaxBlockMs(5_000);
    settings.setRequestTimeoutMs(5_000);
    settings.setDeliveryTimeoutMs(10_000);

    settings.setGroupId(options.group());
    settings.setSessionTimeoutMs(15_000);
    settings.setAutoOffsetReset("earliest");
    settings.setAutoCommitEnable(false);
    settings.setAllowManualCommit(true);
    settings.setPollOnError(PollOnError.RECONNECT);
    settings.setBatching(true);
    settings.setMaxPollRecords(100);
    settings.setPollTimeoutMs(100L);
    settings.setBatchingIntervalMs(200);

    var component = new KafkaComponent();
    component.setConfiguration(settings);
    component.setKafkaClientFactory(clients);
    return component;
  }
}

package dev.posta.routing;

import dev.posta.Variables;
import dev.posta.authoring.site.SiteFiles;
import dev.posta.delivery.FhirServer;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.LedgerAddress;
import dev.posta.mapping.file.SiteFolder;
import dev.posta.pipeline.Backlog;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.FolderLock;
import dev.posta.pipeline.Importer;
import dev.posta.problem.Refusal;
import dev.posta.routing.cluster.Cluster;
import dev.posta.routing.control.NodeWatch;
import dev.posta.routing.health.Readiness;
import dev.posta.routing.mllp.MllpComponent;
import dev.posta.routing.nightly.Nightly;
import dev.posta.routing.webhook.Watch;
import dev.posta.routing.webhook.Webhook;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.camel.CamelContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * The running service: the routes, HTTP, and the backlog behind them. SIGTERM stops the intake,
 * lets the backlog drain, and then closes the ledger.
 */
public final class Service implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Service.class);

  /** The inbox's path goes into a Camel URI, where these would name another folder. */
  private static final Pattern URI_SYNTAX = Pattern.compile("\\?|\\$\\{|\\{\\{|%\\p{XDigit}{2}");

  /** What is open, the latest first: the order in which to close. */
  private final Deque<AutoCloseable> parts = new ArrayDeque<>();

  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread onSignal = new Thread(this::stop, "posta-stop");
  private final HttpOptions http;
  private final @Nullable Cluster cluster;
  private final ConfigurableApplicationContext spring;

  private Service(ServiceOptions options, Consumer<InboxImport> onFiled) throws IOException {
    http = options.http();
    cluster = options.cluster() == null ? null : new Cluster(options.cluster());
    Path data = options.data();
    var site = new SiteFiles(SiteFolder.defaultTo(data));
    RouteFiles routes = RouteFiles.in(options.routes());
    FhirServer server = FhirServer.at(options.serverUrl());
    List<String> fed = options.feeds().ports().stream().map(FeedOptions.Port::mapping).toList();
    ServedMappings mappings = ServedMappings.load(options.mappings(), fed);
    try {
      Files.createDirectories(data);
      if (options.ledger() instanceof LedgerAddress.Folder) {
        parts.push(lock(data));
      }
      Ledger ledger = Ledger.open(options.ledger());
      parts.push(ledger);
      Leftovers.beside(ledger).sweep(data.resolve("work"), report -> true);
      var backlog = new Backlog(ledger, server, problem -> LOG.warn("{}", problem));
      parts.push(backlog);
      var reloader = new MappingReloader(mappings, backlog::reload);
      spring =
          startSpring(
              options,
              Map.of(
                  "options", options,
                  "server", server,
                  "ledger", ledger,
                  "importer", new Importer(ledger, server),
                  "backlog", backlog,
                  "mappings", mappings,
                  "reloader", reloader,
                  "site", site,
                  "onFiled", onFiled));
      parts.push(spring);
      CamelContext camel = spring.getBean(CamelContext.class);
      if (options.takesIn()) {
        MllpRoutes.startIn(camel, options.feeds());
        routes.startIn(camel);
        spring.getBean(Nightly.class).start();
      }
      startDelivery(options, backlog);
      parts.push(spring.getBean(NodeWatch.class).start());
      parts.push(reloader);
      reloader.start();
      parts.push(spring.getBean(Readiness.class).serve());
      warnIfOutOfReach(server);
    } catch (IOException | RuntimeException e) {
      closeParts();
      throw e;
    }
  }

  /**
   * Returns once the routes run. The FHIR server need not be up.
   *
   * @param onFiled hears of each file that has left the inbox
   */
  public static Service start(ServiceOptions options, Consumer<InboxImport> onFiled) {
    if (URI_SYNTAX.matcher(options.data().toString()).find()) {
      throw new Refusal(
          "data-folder",
          "Camel cannot watch a path with ?, ${, {{ or an escape like %20 in it; name another"
              + " --data");
    }
    try {
      var service = new Service(options, onFiled);
      Runtime.getRuntime().addShutdownHook(service.onSignal);
      LOG.info("Ready at {}; drop files in {}/<mapping>/", service.url(), options.inbox());
      return service;
    } catch (IOException e) {
      throw Failures.cannotWrite(options.data(), e);
    }
  }

  public String url() {
    return http.url(spring.getEnvironment().getRequiredProperty("local.server.port", int.class));
  }

  /** The port of each route that listens for MLLP, by the route's id. */
  public Map<String, Integer> mllpPorts() {
    return spring.getBean(MllpComponent.class).ports();
  }

  /** From now until the service stops, tells a webhook of incidents. */
  public synchronized void reportTo(Webhook webhook) {
    if (!parts.isEmpty()) {
      var watch =
          new Watch(spring.getBean(Ledger.class), webhook, spring.getBean(Backlog.class)::stuck);
      parts.push(watch);
      watch.start();
    }
  }

  public void awaitEnd() throws InterruptedException {
    ended.await();
  }

  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(onSignal);
    } catch (IllegalStateException ignored) {
      // The JVM is already stopping, and the hook finds nothing left to do.
    }
  }

  private void startDelivery(ServiceOptions options, Backlog backlog) {
    if (cluster == null) {
      backlog.start(options.retention());
    } else {
      parts.push(cluster);
      cluster.startIn(spring.getBean(CamelContext.class), backlog, options.retention());
    }
  }

  private synchronized void stop() {
    if (!parts.isEmpty()) {
      LOG.info("Stopping: the intake closes, and what it has stored is delivered");
      closeParts();
      LOG.info("Stopped");
    }
    ended.countDown();
  }

  private void closeParts() {
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (Exception e) {
        Failures.problems(e).forEach(problem -> LOG.error("{}", problem));
      }
    }
  }

  /** On a thread of its own, because a server that is down can take long to say so. */
  private static void warnIfOutOfReach(FhirServer server) {
    var check =
        new Thread(
            () -> {
              try {
                server.check();
              } catch (Refusal e) {
                e.problems().forEach(problem -> LOG.warn("{}", problem.asWarning()));
              }
            },
            "posta-check");
    check.setDaemon(true);
    check.start();
  }

  private static FolderLock lock(Path data) throws IOException {
    try {
      return FolderLock.take(data.resolve("serve.lock"), data);
    } catch (Refusal taken) {
      throw new Refusal(
          "folder-in-use",
          "another posta serve is using " + data + "; stop it, or name another --data");
    }
  }

  private ConfigurableApplicationContext startSpring(
      ServiceOptions options, Map<String, Object> beans) {
    Map<String, Object> fixed =
        Map.of(
            "posta.data", options.data().toString(),
            "posta.inbox", options.inbox().toString());
    var application = new SpringApplication(ServiceApplication.class);
    // Spring would also read any application.properties in the folder that Posta is started from.
    application.setDefaultProperties(Map.of("spring.config.location", "classpath:/dev/posta/"));
    application.setRegisterShutdownHook(false);
    application.addInitializers(
        context -> {
          MutablePropertySources sources = context.getEnvironment().getPropertySources();
          sources.addFirst(new MapPropertySource("posta", fixed));
          String variables = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
          sources.replace(
              variables,
              new SystemEnvironmentPropertySource(variables, Map.copyOf(Variables.all())));
          beans.forEach(context.getBeanFactory()::registerSingleton);
          if (cluster != null) {
            context.getBeanFactory().registerSingleton("kafkaAnswers", cluster.condition());
          }
        });
    try {
      return application.run();
    } catch (RuntimeException e) {
      Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
      if (cause instanceof BindException || cause instanceof PortInUseException) {
        throw new Refusal(
            "port-taken",
            "port %s of %s is in use or not allowed; choose another with --http-port or --http-host"
                .formatted(options.http().port(), options.http().host()));
      }
      throw Causes.refusal(e).orElseThrow(() -> e);
    }
  }
}

package dev.posta.routing.metrics;

import dev.posta.ledger.Counters;
import dev.posta.ledger.Ledger;
import dev.posta.routing.ServiceOptions;
import dev.posta.routing.health.Readiness;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.DiskSpaceMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

/** The registry is no bean: libraries would find it, and label their meters with what they met. */
@Configuration(proxyBeanMethods = false)
class MetricsConfiguration {
  private static final MediaType TEXT =
      MediaType.parseMediaType("text/plain; version=0.0.4; charset=utf-8");

  @Bean
  RouterFunction<ServerResponse> metrics(
      ServiceOptions options, Ledger ledger, Readiness readiness) {
    SingletonSupplier<PrometheusMeterRegistry> registry =
        SingletonSupplier.of(() -> registry(options, ledger, readiness));
    return RouterFunctions.route()
        .GET(
            "/metrics",
            request -> ServerResponse.ok().contentType(TEXT).body(registry.obtain().scrape()))
        .build();
  }

  private static PrometheusMeterRegistry registry(
      ServiceOptions options, Ledger ledger, Readiness readiness) {
    var registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    List.of(
            new JvmMemoryMetrics(),
            new JvmThreadMetrics(),
            new ProcessorMetrics(),
            new FileDescriptorMetrics(),
            new UptimeMetrics(),
            new DiskSpaceMetrics(options.data().toFile()))
        .forEach(binder -> binder.bindTo(registry));
    // Micrometer's own meters cannot show a histogram that is kept elsewhere.
    registry.getPrometheusRegistry().register(new RecordMetrics(new Counters(ledger)));
    registry.getPrometheusRegistry().register(new StateMetrics(ledger, readiness));
    return registry;
  }
}

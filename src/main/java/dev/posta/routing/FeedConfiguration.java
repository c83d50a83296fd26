package dev.posta.routing;

import dev.posta.ledger.Ledger;
import dev.posta.pipeline.Backlog;
import dev.posta.pipeline.Failures;
import dev.posta.routing.feed.FeedComponent;
import dev.posta.routing.feed.Intake;
import dev.posta.routing.http.IntakeApi;
import dev.posta.routing.mllp.MllpComponent;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.ServerResponse;

/** The ways in for live messages: the components that routes name, and the HTTP API. */
@Configuration(proxyBeanMethods = false)
class FeedConfiguration {
  @Bean(MllpComponent.SCHEME)
  MllpComponent mllp() {
    return new MllpComponent();
  }

  @Bean(FeedComponent.SCHEME)
  FeedComponent feeds(Backlog backlog, ServedMappings mappings) {
    return new FeedComponent(backlog, mappings::get);
  }

  @Bean
  RouterFunction<ServerResponse> intakeApi(
      ServiceOptions options, FeedComponent component, ServedMappings mappings, Ledger ledger) {
    FeedOptions limits = options.feeds();
    Map<String, Intake> feeds = new TreeMap<>();
    mappings
        .named()
        .forEach(
            (name, mapping) -> {
              if (mapping.takesMessages()) {
                feeds.put(name, component.open("http", name, Map.of(), limits.processingIds()));
              }
            });
    try {
      return new IntakeApi(
              feeds,
              limits.mllp().maxFrameBytes(),
              options.inbox(),
              mappings.named().keySet(),
              limits.maxUploadBytes(),
              Leftovers.beside(ledger))
          .routes();
    } catch (IOException e) {
      throw Failures.cannotWrite(options.inbox(), e);
    }
  }
}

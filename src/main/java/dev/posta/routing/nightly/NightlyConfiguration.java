package dev.posta.routing.nightly;

import dev.posta.ledger.Ledger;
import dev.posta.pipeline.Importer;
import dev.posta.routing.ServedMappings;
import dev.posta.routing.ServiceOptions;
import org.apache.camel.Component;
import org.apache.camel.component.quartz.QuartzComponent;
import org.apache.camel.spi.RoutePolicyFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The beans behind scheduled routes. Camel finds the policy factory by its type. */
@Configuration(proxyBeanMethods = false)
class NightlyConfiguration {
  @Bean
  Nightly nightly(Ledger ledger) {
    return new Nightly(ledger);
  }

  @Bean
  Component quartz(Ledger ledger) {
    return ledger
        .postgres()
        .<Component>map(database -> new ClusteredQuartz(ledger, database))
        .orElseGet(QuartzComponent::new);
  }

  @Bean
  RoutePolicyFactory nightlyRoutes(
      Nightly nightly,
      ServiceOptions options,
      Ledger ledger,
      Importer importer,
      ServedMappings mappings) {
    return new NightlyRoutes(nightly, options.data(), ledger, importer, mappings);
  }
}

package dev.posta.routing.topic;

import dev.posta.problem.Refusal;
import dev.posta.routing.feed.FeedComponent;
import dev.posta.routing.health.Condition;
import org.apache.camel.CamelContext;
import org.apache.camel.model.ProcessorDefinitionHelper;
import org.apache.camel.model.RouteDefinition;
import org.apache.camel.model.ToDefinition;
import org.apache.camel.spi.RoutePolicyFactory;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The beans behind routes that read a topic. */
@Configuration(proxyBeanMethods = false)
class TopicConfiguration {
  @Bean(TopicComponent.SCHEME)
  TopicComponent topics() {
    return new TopicComponent();
  }

  @Bean
  Condition topicsAreRead(CamelContext camel) {
    return new Condition(
        "sources",
        () ->
            camel.getRoutes().stream()
                .noneMatch(r -> r.getConsumer() instanceof TopicReader reader && reader.isStuck()));
  }

  /** By default Camel's own {@code kafka:} moves on from a record whose route has failed. */
  @Bean
  RoutePolicyFactory noFeedFromPlainKafka() {
    return (camel, id, node) -> {
      if (node instanceof RouteDefinition route
          && route.getEndpointUrl().startsWith("kafka:")
          && ProcessorDefinitionHelper.filterTypeInOutputs(route.getOutputs(), ToDefinition.class)
              .stream()
              .anyMatch(step -> step.getEndpointUri().startsWith(FeedComponent.SCHEME + ":"))) {
        throw new Refusal(
            "faulty-route",
            "kafka: can pass over a message that was not stored; start from posta-kafka:TOPIC");
      }
      return null;
    };
  }
}

package dev.posta.routing.topic;

import dev.posta.problem.Refusal;
import dev.posta.routing.feed.RouteOptions;
import java.util.Map;
import org.apache.camel.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultComponent;
import org.apache.camel.support.DefaultEndpoint;

/** Makes the endpoints {@code posta-kafka:TOPIC}. */
final class TopicComponent extends DefaultComponent {
  static final String SCHEME = "posta-kafka";

  @Override
  protected Endpoint createEndpoint(String uri, String topic, Map<String, Object> parameters) {
    Subscription subscription = Subscription.of(topic, new RouteOptions(parameters));
    return new DefaultEndpoint(uri, this) {
      @Override
      public Consumer createConsumer(Processor route) {
        return new TopicReader(this, route, subscription);
      }

      @Override
      public Producer createProducer() {
        throw new Refusal("feed-option", SCHEME + " only reads; use it after 'from'");
      }
    };
  }
}

package dev.posta.routing.endpoint;

import dev.posta.problem.Refusal;
import java.util.function.Function;
import org.apache.camel.Consumer;
import org.apache.camel.Endpoint;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultEndpoint;

/** One of the three steps, with its mapping or guide loaded. */
final class PostaEndpoint extends DefaultEndpoint {
  /** The code of a problem with an endpoint's URI. */
  static final String FAULT = "endpoint-option";

  private final Function<Endpoint, Producer> step;

  PostaEndpoint(String uri, PostaComponent component, Function<Endpoint, Producer> step) {
    super(uri, component);
    this.step = step;
  }

  @Override
  public Producer createProducer() {
    return step.apply(this);
  }

  @Override
  public Consumer createConsumer(Processor processor) {
    throw new Refusal(FAULT, "posta: is a step of a route, not its source; use it after 'to'");
  }
}

package dev.posta.routing.feed;

import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import org.apache.camel.AsyncCallback;
import org.apache.camel.Consumer;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultAsyncProducer;
import org.apache.camel.support.DefaultEndpoint;

/**
 * A route's step that stores its body. A message that was not stored fails the exchange, so that no
 * kind of source takes it for done.
 */
final class FeedEndpoint extends DefaultEndpoint {
  private final Intake intake;

  FeedEndpoint(String uri, FeedComponent component, Intake intake) {
    super(uri, component);
    this.intake = intake;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // A verdict never completes exceptionally.
  public Producer createProducer() {
    return new DefaultAsyncProducer(this) {
      @Override
      public boolean process(Exchange exchange, AsyncCallback callback) {
        byte[] body = exchange.getMessage().getBody(byte[].class);
        intake
            .receive(
                body == null ? new byte[0] : body,
                exchange.getProperty(Verdict.UNANSWERED, Position.class))
            .thenAccept(
                verdict -> {
                  record(verdict, exchange);
                  callback.done(false);
                });
        return false;
      }
    };
  }

  private static void record(Verdict verdict, Exchange exchange) {
    exchange.setProperty(Verdict.PROPERTY, verdict);
    if (!verdict.isStored() && verdict.problem() != null) {
      exchange.setException(new Refusal(verdict.problem()));
    }
  }

  @Override
  public Consumer createConsumer(Processor processor) {
    throw new Refusal("feed-option", FeedComponent.SCHEME + " stores messages; use it after 'to'");
  }
}

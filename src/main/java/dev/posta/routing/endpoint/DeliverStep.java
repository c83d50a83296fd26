package dev.posta.routing.endpoint;

import dev.posta.api.Converter;
import dev.posta.api.Courier;
import dev.posta.api.Result;
import java.io.IOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.support.DefaultProducer;
import org.jspecify.annotations.Nullable;

/** Delivers the body's records, and leaves the body as it is. The ledger is open while it runs. */
final class DeliverStep extends DefaultProducer {
  private final Converter converter;
  private final Supplier<Courier> opener;
  private final Rejects rejects;
  private volatile @Nullable Courier courier;

  DeliverStep(Endpoint endpoint, Converter converter, Supplier<Courier> opener, Rejects rejects) {
    super(endpoint);
    this.converter = converter;
    this.opener = opener;
    this.rejects = rejects;
  }

  @Override
  protected void doStart() {
    courier = opener.get();
  }

  @Override
  public void process(Exchange exchange) throws IOException {
    Courier open = Objects.requireNonNull(courier, "the producer has not been started");
    exchange.removeProperty(PostaComponent.RESULT);
    Result result = Body.read(exchange.getMessage(), input -> open.deliver(converter, input));
    exchange.setProperty(PostaComponent.RESULT, result);
    rejects.judge(result);
  }

  @Override
  protected void doStop() {
    Courier open = courier;
    if (open != null) {
      open.close();
    }
  }
}

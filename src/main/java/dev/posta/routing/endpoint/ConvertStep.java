package dev.posta.routing.endpoint;

import dev.posta.api.Converter;
import dev.posta.api.Result;
import java.io.IOException;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.support.DefaultProducer;

/** Puts the list of its records' Bundles in place of the body. */
final class ConvertStep extends DefaultProducer {
  private final Converter converter;
  private final Rejects rejects;

  ConvertStep(Endpoint endpoint, Converter converter, Rejects rejects) {
    super(endpoint);
    this.converter = converter;
    this.rejects = rejects;
  }

  @Override
  public void process(Exchange exchange) throws IOException {
    exchange.removeProperty(PostaComponent.RESULT);
    Result result = Body.read(exchange.getMessage(), converter::convert);
    exchange.setProperty(PostaComponent.RESULT, result);
    rejects.judge(result);
    exchange.getMessage().setBody(result.bundles());
  }
}

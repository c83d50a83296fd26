package dev.posta.routing.endpoint;

import dev.posta.api.ProfileValidator;
import dev.posta.problem.Problem;
import java.util.List;
import java.util.Objects;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.support.DefaultProducer;

/** Checks the FHIR JSON in the body, and leaves the body as it is. */
final class ValidateStep extends DefaultProducer {
  private final ProfileValidator validator;
  private final Rejects rejects;

  ValidateStep(Endpoint endpoint, ProfileValidator validator, Rejects rejects) {
    super(endpoint);
    this.validator = validator;
    this.rejects = rejects;
  }

  @Override
  public void process(Exchange exchange) {
    String json = Objects.requireNonNullElse(exchange.getMessage().getBody(String.class), "");
    List<Problem> problems = validator.validate(json);
    exchange.setProperty(PostaComponent.PROBLEMS, problems);
    if (Problem.anyError(problems)) {
      rejects.refuse(
          Problem.error("resource-invalid", "the body is not valid FHIR"), problems.stream());
    }
  }
}

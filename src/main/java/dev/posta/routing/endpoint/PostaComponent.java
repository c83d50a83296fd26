package dev.posta.routing.endpoint;

import dev.posta.Variables;
import dev.posta.api.Converter;
import dev.posta.api.Courier;
import dev.posta.api.Options;
import dev.posta.api.ProfileValidator;
import dev.posta.problem.Refusal;
import dev.posta.routing.feed.RouteOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.camel.Endpoint;
import org.apache.camel.Producer;
import org.apache.camel.support.DefaultComponent;

/**
 * Makes {@code posta:convert:MAPPING}, {@code posta:deliver:MAPPING} and {@code
 * posta:validate:GUIDE}. Camel finds it on the class path.
 */
public final class PostaComponent extends DefaultComponent {
  /** The exchange property with the {@link dev.posta.api.Result} of a conversion or a delivery. */
  public static final String RESULT = "PostaResult";

  /** The exchange property with the list of problems that validation found. */
  public static final String PROBLEMS = "PostaProblems";

  private Map<String, String> variables = Variables.all();

  /** The {@code POSTA_*} variables for the server and the ledger, in place of the environment's. */
  public void setVariables(Map<String, String> variables) {
    this.variables = Map.copyOf(variables);
  }

  @Override
  protected Endpoint createEndpoint(String uri, String path, Map<String, Object> parameters) {
    String[] parts = path.split(":", 2);
    if (parts.length < 2 || parts[1].isEmpty()) {
      throw unknownStep();
    }
    var options = new RouteOptions(parameters, PostaEndpoint.FAULT);
    Rejects rejects = Rejects.parse(options.text("rejects").orElse("fail"));
    Function<Endpoint, Producer> step =
        switch (parts[0]) {
          case "convert" -> convert(parts[1], options, rejects);
          case "deliver" -> deliver(parts[1], options, rejects);
          case "validate" -> validate(parts[1], options, rejects);
          default -> throw unknownStep();
        };
    return new PostaEndpoint(uri, this, step);
  }

  private static Function<Endpoint, Producer> convert(
      String mapping, RouteOptions options, Rejects rejects) {
    Converter converter = converter(mapping, options);
    return endpoint -> new ConvertStep(endpoint, converter, rejects);
  }

  private Function<Endpoint, Producer> deliver(
      String mapping, RouteOptions options, Rejects rejects) {
    Optional<String> to = options.text("to").filter(text -> !text.isBlank());
    Optional<String> data = options.text("data").filter(text -> !text.isBlank());
    Optional<String> ledger = options.text("ledger").filter(text -> !text.isBlank());
    Converter converter = converter(mapping, options);
    if (to.isEmpty() || data.isPresent() == ledger.isPresent()) {
      throw new Refusal(
          PostaEndpoint.FAULT,
          "posta:deliver needs to=URL, and either data=DIR or ledger=JDBC-URL");
    }
    Supplier<Courier> opener =
        data.isPresent()
            ? () -> Courier.open(to.get(), Path.of(data.get()), variables)
            : () -> Courier.openOnPostgres(to.get(), ledger.orElseThrow(), variables);
    return endpoint -> new DeliverStep(endpoint, converter, opener, rejects);
  }

  private static Function<Endpoint, Producer> validate(
      String guide, RouteOptions options, Rejects rejects) {
    Path[] packages = packages(options).toArray(Path[]::new);
    options.requireAllTaken();
    var validator = ProfileValidator.load(guide, packages);
    return endpoint -> new ValidateStep(endpoint, validator, rejects);
  }

  /** Takes the last of the options, so that a misspelt one is refused before the slow part. */
  private static Converter converter(String mapping, RouteOptions given) {
    Options options = given.text("guide").map(Options.NONE::withGuide).orElse(Options.NONE);
    for (Path file : packages(given)) {
      options = options.withPackage(file);
    }
    for (Map.Entry<String, String> setting : given.under("set.").entrySet()) {
      options = options.withSetting(setting.getKey(), setting.getValue());
    }
    given.requireAllTaken();
    return Converter.load(mapping, options);
  }

  private static List<Path> packages(RouteOptions options) {
    return options.text("packages").stream()
        .flatMap(files -> Stream.of(files.split(",", -1)))
        .map(Path::of)
        .toList();
  }

  private static Refusal unknownStep() {
    return new Refusal(
        PostaEndpoint.FAULT,
        "write posta:convert:MAPPING, posta:deliver:MAPPING or posta:validate:GUIDE");
  }
}

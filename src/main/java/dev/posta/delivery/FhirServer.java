package dev.posta.delivery;

import ca.uhn.fhir.parser.DataFormatException;
import ca.uhn.fhir.parser.json.BaseJsonLikeObject;
import ca.uhn.fhir.parser.json.BaseJsonLikeValue;
import ca.uhn.fhir.parser.json.jackson.JacksonStructure;
import dev.posta.Variables;
import dev.posta.mapping.result.Key;
import dev.posta.problem.Refusal;
import java.io.StringReader;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Resource;

/** A FHIR R4 server. Its public methods throw {@link Refusal} when it does not answer well. */
public final class FhirServer {
  private static final Duration BRIEF = Duration.ofSeconds(20);
  private static final Duration WORK = Duration.ofMinutes(2);
  private static final int GREETINGS = 3;

  private final String baseUrl;
  private final Http http;

  private FhirServer(String baseUrl, Map<String, String> environment) {
    this.baseUrl = baseUrl;
    http = new Http(baseUrl, environment);
  }

  /** Checks the URL and the connection's settings in the environment, and contacts nothing. */
  public static FhirServer at(String baseUrl) {
    return at(baseUrl, Variables.all());
  }

  /** With these variables in place of the process's own. */
  public static FhirServer at(String baseUrl, Map<String, String> environment) {
    return new FhirServer(checked(baseUrl), environment);
  }

  /** As {@link #at}, and checks that an R4 server answers at this base URL. */
  public static FhirServer connect(String baseUrl) {
    FhirServer server = at(baseUrl);
    server.check();
    return server;
  }

  /** Checks that an R4 server answers. */
  public void check() {
    for (int attempt = 1; ; attempt++) {
      Instant start = Instant.now();
      try {
        greet();
        return;
      } catch (Failure failure) {
        boolean passing =
            failure.mayPass()
                && Instant.now().plus(failure.retryAfter()).isBefore(start.plus(BRIEF));
        if (!passing
            || attempt == GREETINGS
            || !Backoff.REAL.pause(attempt, failure.retryAfter())) {
          throw new Refusal(failure.stop(baseUrl));
        }
      }
    }
  }

  /** The message never repeats the URL, which may hold a password. */
  /** The base URL in its usual form; refuses what cannot be one. */
  public static String checked(String baseUrl) {
    String example = "; write it like http://127.0.0.1:8080/fhir";
    URI uri;
    try {
      uri = new URI(baseUrl.strip());
    } catch (URISyntaxException e) {
      throw new Refusal("server-url", "the server's address is not a URL" + example);
    }
    if (baseUrl.contains("@") || uri.getRawQuery() != null || uri.getRawFragment() != null) {
      throw new Refusal(
          "server-url", "the server's URL must hold no user, password or query" + example);
    }
    boolean web =
        "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
    if (!web || uri.getHost() == null || uri.getPort() > 65_535) {
      throw new Refusal(
          "server-url", "the server's URL needs http or https and a valid host and port" + example);
    }
    return uri.toString().replaceFirst("/+$", "");
  }

  private void greet() {
    // Read as plain JSON, because another version's statement need not parse as R4.
    JacksonStructure json = new JacksonStructure();
    BaseJsonLikeObject statement;
    try {
      json.load(new StringReader(metadata()));
      statement = json.getRootObject();
    } catch (DataFormatException e) {
      throw new Failure(Failure.Kind.FATAL, "its /metadata is not FHIR JSON");
    }
    String version = String.valueOf(BaseJsonLikeValue.asString(statement.get("fhirVersion")));
    if (!version.matches("\\d[\\w.-]{0,20}")) {
      throw new Failure(Failure.Kind.FATAL, "its /metadata is not a capability statement");
    }
    if (!version.startsWith("4.0")) {
      throw new Failure(Failure.Kind.FATAL, "it speaks FHIR " + version);
    }
  }

  /** The whole statement runs to megabytes, but not every server will give a part of it. */
  private String metadata() {
    try {
      return http.get(uri("/metadata?_elements=fhirVersion"), BRIEF);
    } catch (Failure failure) {
      if (failure.kind() != Failure.Kind.REFUSED && failure.status() != 501) {
        throw failure;
      }
      return http.get(uri("/metadata"), BRIEF);
    }
  }

  public String baseUrl() {
    return baseUrl;
  }

  /** Every match, from every page. The values are in FHIR's search syntax, not URL-encoded. */
  public List<Resource> search(String type, Map<String, String> parameters) {
    try {
      return matches(type, parameters);
    } catch (Failure failure) {
      throw new Refusal(failure.stop(baseUrl));
    }
  }

  /** Every resource of the type that the server finds under this identifier. */
  public List<Resource> search(String type, Key identifier) {
    return search(type, Map.of("identifier", Tokens.of(identifier)));
  }

  public Optional<Resource> read(String type, String id) {
    try {
      return find(type, id);
    } catch (Failure failure) {
      throw new Refusal(failure.stop(baseUrl));
    }
  }

  Optional<Resource> find(String type, String id) {
    try {
      URI uri = uri("/" + Tokens.encoded(type) + "/" + Tokens.encoded(id));
      return Optional.of(parse(http.get(uri, WORK), Resource.class));
    } catch (Failure failure) {
      if (failure.status() == 404 || failure.status() == 410) {
        return Optional.empty();
      }
      throw failure;
    }
  }

  /** Searches by POST, which keeps identifiers out of the URLs that servers and proxies log. */
  List<Resource> matches(String type, Map<String, String> parameters) {
    String form =
        parameters.entrySet().stream()
            .map(p -> Tokens.encoded(p.getKey()) + "=" + Tokens.encoded(p.getValue()))
            .collect(Collectors.joining("&"));
    URI uri = uri("/" + Tokens.encoded(type) + "/_search");
    Bundle page = parse(http.post(uri, Http.FORM, form, WORK), Bundle.class);
    Map<String, Resource> found = new LinkedHashMap<>();
    Set<URI> visited = new HashSet<>();
    while (true) {
      for (var entry : page.getEntry()) {
        Resource resource = entry.getResource();
        if (resource != null && resource.fhirType().equals(type) && resource.hasIdElement()) {
          found.put(resource.getIdPart(), resource);
        }
      }
      var next = page.getLink(Bundle.LINK_NEXT);
      if (next == null || !next.hasUrl()) {
        return List.copyOf(found.values());
      }
      uri = onThisServer(uri, next.getUrl());
      if (!visited.add(uri)) {
        throw new Failure(Failure.Kind.FATAL, "the pages of its search run in a circle");
      }
      try {
        page = parse(http.get(uri, WORK), Bundle.class);
      } catch (Failure failure) {
        // The pages have expired, and the search must start again.
        throw failure.status() == 410 ? failure.as(Failure.Kind.UNAVAILABLE) : failure;
      }
    }
  }

  /** Only a link's path and query count: behind a proxy, a server names a host of its own. */
  private static URI onThisServer(URI page, String link) {
    try {
      URI next = page.resolve(new URI(link.replace("|", "%7C").replace(" ", "%20")));
      String path = "/" + Objects.requireNonNullElse(next.getRawPath(), "").replaceFirst("^/", "");
      String query = next.getRawQuery() == null ? "" : "?" + next.getRawQuery();
      return new URI(page.getScheme() + "://" + page.getRawAuthority() + path + query);
    } catch (URISyntaxException e) {
      throw new Failure(Failure.Kind.FATAL, "its link to a search's next page is not a URL");
    }
  }

  Bundle transact(String transaction) {
    return parse(http.post(uri(""), Http.FHIR_JSON, transaction, WORK), Bundle.class);
  }

  /** Writes one small resource under its own id. */
  void put(Resource resource) {
    http.put(uri("/" + resource.fhirType() + "/" + resource.getIdPart()), Json.of(resource), BRIEF);
  }

  /** Writes one small resource under an id that the server chooses. */
  void create(Resource resource) {
    String json = Content.of(resource.copy()).json();
    http.post(uri("/" + resource.fhirType()), Http.FHIR_JSON, json, BRIEF);
  }

  private URI uri(String path) {
    return URI.create(baseUrl + path);
  }

  private static <T extends Resource> T parse(String body, Class<T> expected) {
    return Json.tryParse(body)
        .filter(expected::isInstance)
        .map(expected::cast)
        .orElseThrow(
            () -> new Failure(Failure.Kind.UNSURE, "its answer is not the FHIR JSON expected"));
  }
}

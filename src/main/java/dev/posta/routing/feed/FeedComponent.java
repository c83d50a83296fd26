package dev.posta.routing.feed;

import dev.posta.mapping.Mapping;
import dev.posta.pipeline.Backlog;
import dev.posta.problem.Refusal;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.apache.camel.Endpoint;
import org.apache.camel.support.DefaultComponent;

/** Makes the endpoints {@code posta-feed:MAPPING}, which store the message in a route's body. */
public final class FeedComponent extends DefaultComponent {
  public static final String SCHEME = "posta-feed";

  private final Backlog backlog;
  private final BiFunction<String, Map<String, String>, Mapping> mappings;

  /** {@code mappings} loads a mapping by its name or path, with a route's own settings. */
  public FeedComponent(Backlog backlog, BiFunction<String, Map<String, String>, Mapping> mappings) {
    this.backlog = backlog;
    this.mappings = mappings;
  }

  /** The same as a URI would give, for a mapping whose path need not fit in one. */
  public Endpoint endpoint(String name, String mapping, ProcessingIds ids) {
    return new FeedEndpoint(SCHEME + ":" + name, this, open(name, mapping, Map.of(), ids));
  }

  /**
   * Opens a feed of the backlog.
   *
   * @param name what the ledger and the log call it
   */
  public Intake open(
      String name, String nameOrFile, Map<String, String> settings, ProcessingIds ids) {
    Map<String, String> own = new TreeMap<>(settings);
    own.putAll(ids.settings());
    Mapping mapping = mappings.apply(nameOrFile, own);
    if (!mapping.takesMessages()) {
      throw new Refusal(
          "feed-mapping",
          mapping.name() + " reads tables, and a feed needs a mapping of HL7v2, such as cl/adt");
    }
    return new Intake(name, backlog.feed("feed", name, mapping), ids.under(mapping));
  }

  @Override
  protected Endpoint createEndpoint(String uri, String path, Map<String, Object> parameters) {
    var options = new RouteOptions(parameters);
    String name = options.text("name").orElse(path);
    ProcessingIds ids =
        options.text("processingIds").map(ProcessingIds::parse).orElse(ProcessingIds.AS_MAPPED);
    Map<String, String> settings = options.under("set.");
    options.requireAllTaken();
    return new FeedEndpoint(uri, this, open(name, path, settings, ids));
  }
}

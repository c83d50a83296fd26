package dev.posta.routing.control;

import dev.posta.ledger.Ledger;
import dev.posta.ledger.Nodes;
import dev.posta.ledger.Nodes.NodeRoute;
import dev.posta.ledger.Pauses;
import dev.posta.problem.Refusal;
import dev.posta.routing.Causes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.apache.camel.CamelContext;
import org.apache.camel.Route;
import org.apache.camel.util.URISupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Pauses and resumes routes. It stops them, since a suspended port still serves its senders. */
public final class RouteSwitch {
  private static final Logger LOG = LoggerFactory.getLogger(RouteSwitch.class);

  /** After this, an inbox's import is cut short. It goes on from there when the route does. */
  private static final int FINISH_SECONDS = 5;

  /** The property of a route that this node keeps stopped because it is paused. */
  static final String HELD = "PostaPaused";

  /**
   * A route as it is now.
   *
   * @param from its endpoint, without options or password
   * @param state started, paused, or stopped if nobody paused it
   */
  public record Status(String id, String from, String state, Pauses.@Nullable Pause pause) {}

  private final CamelContext camel;
  private final Pauses pauses;
  private final Nodes nodes;

  RouteSwitch(CamelContext camel, Ledger ledger) {
    this.camel = camel;
    this.pauses = new Pauses(ledger);
    this.nodes = new Nodes(ledger);
  }

  /** The routes of all nodes. One that this node has too is shown as it is here. */
  public List<Status> routes() {
    Map<String, NodeRoute> all = new TreeMap<>();
    nodes.alive().forEach(node -> node.routes().forEach(route -> all.put(route.id(), route)));
    own().forEach(route -> all.put(route.id(), route));
    return all.values().stream().map(this::status).toList();
  }

  public synchronized void pause(String id, String by) {
    pauses.begin(id, by);
    try {
      Optional.ofNullable(camel.getRoute(id)).ifPresent(this::stop);
    } catch (Refusal e) {
      pauses.end(id);
      throw e;
    }
  }

  /** A route that cannot start, as when its port has been taken meanwhile, stays paused. */
  public synchronized void resume(String id) {
    Optional.ofNullable(camel.getRoute(id)).ifPresent(this::start);
    pauses.end(id);
  }

  /** Whether there are routes, and each runs or is paused. */
  public boolean isUp() {
    List<Route> routes = camel.getRoutes();
    return !routes.isEmpty()
        && routes.stream().allMatch(route -> runs(route) || isHeld(route) || isPaused(route));
  }

  List<NodeRoute> own() {
    return camel.getRoutes().stream()
        .map(
            route ->
                new NodeRoute(
                    route.getId(),
                    URISupport.sanitizeUri(route.getEndpoint().getEndpointBaseUri()),
                    runs(route)))
        .sorted(Comparator.comparing(NodeRoute::id))
        .toList();
  }

  /** Does here what was done on other nodes. A route that cannot start is then shown as stopped. */
  synchronized void followPauses() {
    for (Route route : camel.getRoutes()) {
      boolean paused = isPaused(route);
      if (paused && runs(route)) {
        stop(route);
      } else if (!paused && isHeld(route)) {
        try {
          start(route);
        } finally {
          route.getProperties().put(HELD, false);
        }
      }
    }
  }

  private void stop(Route route) {
    try {
      route.getProperties().put(HELD, true);
      camel.getRouteController().stopRoute(route.getId(), FINISH_SECONDS, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw failure("stop", route.getId(), e);
    }
    LOG.info("{} is paused", route.getId());
  }

  private void start(Route route) {
    try {
      camel.getRouteController().startRoute(route.getId());
      route.getProperties().put(HELD, false);
    } catch (Exception e) {
      throw failure("start", route.getId(), e);
    }
    LOG.info("{} is resumed", route.getId());
  }

  private boolean runs(Route route) {
    return camel.getRouteController().getRouteStatus(route.getId()).isStarted();
  }

  private boolean isPaused(Route route) {
    return pauses.of(route.getId()).isPresent();
  }

  private static boolean isHeld(Route route) {
    return Boolean.TRUE.equals(route.getProperties().get(HELD));
  }

  private Status status(NodeRoute route) {
    Pauses.Pause pause = pauses.of(route.id()).orElse(null);
    String state = route.running() ? "started" : "stopped";
    return new Status(route.id(), route.from(), pause == null ? state : "paused", pause);
  }

  private static Refusal failure(String verb, String route, Exception cause) {
    String message =
        "Camel cannot %s %s (%s); check its file and restart Posta"
            .formatted(verb, route, cause.getClass().getSimpleName());
    return Causes.refusal(cause).orElse(new Refusal("faulty-route", message));
  }
}

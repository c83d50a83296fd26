package dev.posta.routing.control;

import dev.posta.ledger.Pauses;
import dev.posta.problem.Refusal;
import dev.posta.routing.Causes;
import java.util.Comparator;
import java.util.List;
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

  /**
   * A route as it is now.
   *
   * @param from its endpoint, without options or password
   * @param state started, paused, or stopped if nobody paused it
   */
  public record Status(String id, String from, String state, Pauses.@Nullable Pause pause) {}

  private final CamelContext camel;
  private final Pauses pauses;

  RouteSwitch(CamelContext camel, Pauses pauses) {
    this.camel = camel;
    this.pauses = pauses;
  }

  public List<Status> routes() {
    return camel.getRoutes().stream()
        .map(this::status)
        .sorted(Comparator.comparing(Status::id))
        .toList();
  }

  public synchronized void pause(String route, String by) {
    pauses.begin(route, by);
    try {
      camel.getRouteController().stopRoute(route, FINISH_SECONDS, TimeUnit.SECONDS);
    } catch (Exception e) {
      pauses.end(route);
      throw failure("stop", route, e);
    }
    LOG.info("{} is paused", route);
  }

  /** A route that cannot start, as when its port has been taken meanwhile, stays paused. */
  public synchronized void resume(String route) {
    try {
      camel.getRouteController().startRoute(route);
    } catch (Exception e) {
      throw failure("start", route, e);
    }
    pauses.end(route);
    LOG.info("{} is resumed", route);
  }

  /** Whether there are routes, and each runs or is paused. */
  public boolean isUp() {
    List<Route> routes = camel.getRoutes();
    return !routes.isEmpty()
        && routes.stream().allMatch(route -> runs(route) || pauses.of(route.getId()).isPresent());
  }

  private boolean runs(Route route) {
    return camel.getRouteController().getRouteStatus(route.getId()).isStarted();
  }

  private Status status(Route route) {
    String from = URISupport.sanitizeUri(route.getEndpoint().getEndpointBaseUri());
    Pauses.Pause pause = pauses.of(route.getId()).orElse(null);
    String state = runs(route) ? "started" : "stopped";
    return new Status(route.getId(), from, pause == null ? state : "paused", pause);
  }

  private static Refusal failure(String verb, String route, Exception cause) {
    String message =
        "Camel cannot %s %s (%s); check its file and restart Posta"
            .formatted(verb, route, cause.getClass().getSimpleName());
    return Causes.refusal(cause).orElse(new Refusal("faulty-route", message));
  }
}

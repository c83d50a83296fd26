package dev.posta.console.overview;

import dev.posta.console.access.Access;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Activity;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Pauses;
import dev.posta.ledger.RunSummary;
import dev.posta.ledger.Schedules;
import dev.posta.routing.control.RouteSwitch;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The routes as an operator sees and switches them. */
@Component
final class RouteBoard {
  /**
   * One route.
   *
   * @param nextRun of a scheduled route that is running
   */
  record RouteLine(
      String id,
      String from,
      String state,
      Pauses.@Nullable Pause pause,
      @Nullable Instant nextRun,
      @Nullable RunSummary lastRun) {}

  private final RouteSwitch routes;
  private final Schedules schedules;
  private final Activity activity;
  private final Access access;

  RouteBoard(RouteSwitch routes, Ledger ledger, Access access) {
    this.routes = routes;
    this.schedules = new Schedules(ledger);
    this.activity = new Activity(ledger);
    this.access = access;
  }

  List<RouteLine> all() {
    return routes.routes().stream().map(this::line).toList();
  }

  RouteLine pause(String id) {
    routes.pause(named(id).id(), access.name());
    access.note("pause-route", "route " + id);
    return line(named(id));
  }

  RouteLine resume(String id) {
    routes.resume(named(id).id());
    access.note("resume-route", "route " + id);
    return line(named(id));
  }

  private RouteSwitch.Status named(String id) {
    return routes.routes().stream()
        .filter(route -> route.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Rebuff.notFound("route of that name"));
  }

  private RouteLine line(RouteSwitch.Status route) {
    Instant next =
        schedules
            .timetable(route.id())
            .filter(times -> route.state().equals("started"))
            .flatMap(times -> times.after(Instant.now()))
            .orElse(null);
    RunSummary last = activity.lastRun(route.id()).orElse(null);
    return new RouteLine(route.id(), route.from(), route.state(), route.pause(), next, last);
  }
}

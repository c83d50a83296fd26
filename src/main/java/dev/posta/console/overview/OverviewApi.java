package dev.posta.console.overview;

import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The overview as JSON. */
@RestController
@Tag(name = "Overview")
class OverviewApi {
  private final Lookout lookout;
  private final RouteBoard routes;

  OverviewApi(Lookout lookout, RouteBoard routes) {
    this.lookout = lookout;
    this.routes = routes;
  }

  @GetMapping("/api/overview")
  @Needs(Role.VIEWER)
  @Operation(summary = "The routes, the FHIR server's health, the backlog, and outcomes by day")
  Lookout.Situation overview(
      @RequestParam(name = "days", defaultValue = Lookout.USUAL_DAYS) int days) {
    return lookout.over(days);
  }

  @PostMapping("/api/routes/{id}/pause")
  @Needs(Role.OPERATOR)
  @Operation(summary = "Pauses a route until it is resumed, also across a restart")
  RouteBoard.RouteLine pause(@PathVariable("id") String id) {
    return routes.pause(id);
  }

  @PostMapping("/api/routes/{id}/resume")
  @Needs(Role.OPERATOR)
  @Operation(summary = "Starts a paused or stopped route")
  RouteBoard.RouteLine resume(@PathVariable("id") String id) {
    return routes.resume(id);
  }
}

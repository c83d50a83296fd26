package dev.posta.console.overview;

import dev.posta.console.access.Access;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The overview as a page. */
@Controller
class OverviewPages {
  private final Lookout lookout;
  private final RouteBoard routes;
  private final Access access;

  OverviewPages(Lookout lookout, RouteBoard routes, Access access) {
    this.lookout = lookout;
    this.routes = routes;
    this.access = access;
  }

  @GetMapping("/")
  @Needs(Role.VIEWER)
  String overview(
      @RequestParam(name = "days", defaultValue = Lookout.USUAL_DAYS) int days, Model model) {
    Lookout.Situation now = lookout.over(days);
    model.addAttribute("now", now).addAttribute("chart", Chart.of(now.days()));
    model.addAttribute("mayPause", access.has(Role.OPERATOR));
    return "overview/overview";
  }

  @PostMapping("/routes/{id}/pause")
  @Needs(Role.OPERATOR)
  String pause(@PathVariable("id") String id) {
    routes.pause(id);
    return "redirect:/";
  }

  @PostMapping("/routes/{id}/resume")
  @Needs(Role.OPERATOR)
  String resume(@PathVariable("id") String id) {
    routes.resume(id);
    return "redirect:/";
  }
}

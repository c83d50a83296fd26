package dev.posta.console.search;

import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.console.web.Rebuff;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The search as a page. */
@Controller
@Needs(Role.OPERATOR)
class SearchPages {
  private final Finder finder;

  SearchPages(Finder finder) {
    this.finder = finder;
  }

  @GetMapping("/search")
  String form() {
    return "search/search";
  }

  @PostMapping("/search")
  String search(
      @RequestParam("identifier") String identifier,
      @RequestParam(name = "from", defaultValue = "0") long from,
      HttpServletRequest request,
      Model model) {
    if (request.getQueryString() != null) {
      throw new Rebuff(
          HttpStatus.BAD_REQUEST, "bad-request", "send the identifier in the body, not in the URL");
    }
    model
        .addAttribute("identifier", identifier)
        .addAttribute("hits", finder.find(identifier, from));
    return "search/search";
  }
}

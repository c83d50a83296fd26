package dev.posta.console.web;

import dev.posta.console.access.Access;
import dev.posta.console.access.Role;
import java.util.List;
import org.springframework.stereotype.Component;

/** The pages in the top bar. */
@Component("navigation")
public final class Navigation {
  /** {@code name} is the end of its message key. */
  public record Page(String name, String path, Role role) {}

  private static final List<Page> PAGES =
      List.of(
          new Page("overview", "/", Role.VIEWER),
          new Page("runs", "/runs", Role.VIEWER),
          new Page("rejects", "/rejects", Role.VIEWER),
          new Page("search", "/search", Role.OPERATOR),
          new Page("workbench", "/workbench", Role.AUTHOR),
          new Page("access", "/access-log", Role.AUTHOR));

  private final Access access;

  Navigation(Access access) {
    this.access = access;
  }

  /** Those that the caller may open. */
  public List<Page> pages() {
    return PAGES.stream().filter(page -> access.has(page.role)).toList();
  }
}

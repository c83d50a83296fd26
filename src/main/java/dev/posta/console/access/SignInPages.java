package dev.posta.console.access;

import java.util.Map;
import java.util.Set;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The sign-in form. Spring Security takes what it posts. */
@Controller
final class SignInPages {
  static final String PATH = "/sign-in";

  private static final Set<String> NOTICES =
      Set.of("wrong", "locked", "expired", "signed-out", "changed", "no-role", "provider");

  private final boolean oidc;

  SignInPages(Environment variables) {
    oidc = OidcSettings.read(variables::getProperty).isPresent();
  }

  static String saying(String notice) {
    return PATH + "?notice=" + notice;
  }

  @GetMapping(PATH)
  ModelAndView form(@RequestParam(defaultValue = "") String notice) {
    return new ModelAndView(
        "access/sign-in", Map.of("notice", NOTICES.contains(notice) ? notice : "", "oidc", oidc));
  }
}

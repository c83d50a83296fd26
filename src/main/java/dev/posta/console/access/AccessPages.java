package dev.posta.console.access;

import dev.posta.problem.Refusal;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;

/** The caller's account, and the access log. */
@Controller
final class AccessPages {
  private final OwnAccount account;
  private final AccessApi api;

  AccessPages(OwnAccount account, AccessApi api) {
    this.account = account;
    this.api = api;
  }

  @Needs(Role.VIEWER)
  @GetMapping("/account")
  ModelAndView account() {
    return new ModelAndView("access/own", Map.of("account", account.describe()));
  }

  @Needs(Role.VIEWER)
  @PostMapping("/account")
  ModelAndView changePassword(
      @RequestParam String current, @RequestParam String password, @RequestParam String again) {
    if (!password.equals(again)) {
      return refused("password-differs");
    }
    try {
      account.changePassword(current, password);
    } catch (Refusal refusal) {
      String code = refusal.problems().get(0).code();
      if (code.matches("password-(wrong|locked|length)")) {
        return refused(code);
      }
      throw refusal;
    }
    return new ModelAndView("redirect:" + SignInPages.saying("changed"));
  }

  @Needs(Role.AUTHOR)
  @GetMapping("/access-log")
  ModelAndView log(
      @RequestParam(defaultValue = "") String who,
      @RequestParam(defaultValue = "") String subject,
      @RequestParam(defaultValue = "0") long before) {
    return new ModelAndView(
        "access/log",
        Map.of("entries", api.accessLog(who, subject, before), "who", who, "subject", subject));
  }

  private ModelAndView refused(String code) {
    ModelAndView page = account().addObject("fault", code);
    page.setStatus(HttpStatus.UNPROCESSABLE_CONTENT);
    return page;
  }
}

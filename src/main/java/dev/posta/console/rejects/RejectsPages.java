package dev.posta.console.rejects;

import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.ledger.RejectCauses;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/rejects")
final class RejectsPages {
  private final RejectGroups rejects;

  RejectsPages(RejectGroups rejects) {
    this.rejects = rejects;
  }

  @GetMapping
  @Needs(Role.VIEWER)
  String groups(@RequestParam(required = false) @Nullable Long run, Model model) {
    model.addAttribute("run", run);
    model.addAttribute("all", rejects.groups(new RejectFilter(run, null, null, null)));
    return "rejects/groups";
  }

  @GetMapping("/group")
  @Needs(Role.VIEWER)
  String group(RejectFilter filter, @RequestParam(defaultValue = "0") long from, Model model) {
    List<RejectCauses.Cause> found = rejects.groups(filter).groups();
    if (filter.code() == null || found.isEmpty()) {
      return toGroups(filter);
    }
    model.addAttribute("run", filter.run());
    model.addAttribute("group", found.get(0));
    model.addAttribute("page", rejects.records(filter, from));
    return "rejects/group";
  }

  @PostMapping("/replay")
  @Needs(Role.OPERATOR)
  String replay(RejectFilter filter) {
    return "redirect:/runs/" + rejects.replay(filter);
  }

  @PostMapping("/dismiss")
  @Needs(Role.OPERATOR)
  String dismiss(RejectFilter filter, @RequestParam String reason, RedirectAttributes next) {
    next.addFlashAttribute("dismissed", rejects.dismiss(filter, reason));
    return toGroups(filter);
  }

  private static String toGroups(RejectFilter filter) {
    return "redirect:/rejects" + (filter.run() == null ? "" : "?run=" + filter.run());
  }
}

package dev.posta.console.codes;

import dev.posta.authoring.site.Meaning;
import dev.posta.console.access.Access;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.problem.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
@RequestMapping("/rejects/codes")
final class CodesPages {
  private static final String SAME_AS = "same:";

  private final WorkList list;
  private final Settling settling;
  private final Access access;

  CodesPages(WorkList list, Settling settling, Access access) {
    this.list = list;
    this.settling = settling;
    this.access = access;
  }

  @GetMapping
  @Needs(Role.VIEWER)
  String list(Model model) {
    WorkList.CodeList shown = list.show();
    model.addAttribute("tables", shown.tables());
    model.addAttribute("more", shown.more());
    model.addAttribute("operator", access.has(Role.OPERATOR));
    model.addAttribute("author", access.has(Role.AUTHOR));
    return "codes/list";
  }

  /** By htmx, so that a refusal leaves the form as it was filled in. */
  @PostMapping("/{table}/meanings")
  @Needs(Role.AUTHOR)
  String save(
      @PathVariable String table, @RequestParam MultiValueMap<String, String> form, Model model) {
    List<Meaning> meanings = meanings(form);
    return outcome(settling.settle(table, meanings), model);
  }

  @PostMapping("/{table}/replay")
  @Needs(Role.OPERATOR)
  String replay(@PathVariable String table, Model model) {
    return outcome(settling.settle(table, List.of()), model);
  }

  private static String outcome(Settling.Settled settled, Model model) {
    model.addAttribute("saved", settled.saved());
    model.addAttribute("run", settled.run());
    model.addAttribute("stops", settled.stops());
    model.addAttribute("notReloaded", String.join(", ", settled.notReloaded()));
    return "codes/outcome :: outcome";
  }

  private static List<Meaning> meanings(MultiValueMap<String, String> form) {
    List<Meaning> meanings = new ArrayList<>();
    for (int i = 0; i < WorkList.MOST_CODES; i++) {
      String code = form.getFirst("code." + i);
      String choice = Objects.toString(form.getFirst("choice." + i), "");
      if (code == null || choice.isEmpty()) {
        continue;
      }
      List<String> typed = form.getOrDefault("to." + i, List.of());
      if (choice.startsWith(SAME_AS)) {
        meanings.add(new Meaning(code, choice.substring(SAME_AS.length()), null));
      } else if (choice.equals("none")) {
        meanings.add(new Meaning(code, null, List.of()));
      } else if (String.join("", typed).isBlank()) {
        throw new Refusal("code-meaning", "type the new meaning, or choose another");
      } else {
        meanings.add(new Meaning(code, null, typed));
      }
    }
    return meanings;
  }
}

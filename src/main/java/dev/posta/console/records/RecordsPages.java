package dev.posta.console.records;

import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.mapping.file.MappingFiles;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
@RequestMapping("/records/{id}")
final class RecordsPages {
  private final RecordViews views;
  private final Mending mending;

  RecordsPages(RecordViews views, Mending mending) {
    this.views = views;
    this.mending = mending;
  }

  @GetMapping
  @Needs(Role.VIEWER)
  String show(@PathVariable long id, Model model) {
    RecordView view = views.of(id);
    RecordView.Corrected correction = view.correction();
    model.addAttribute("it", view);
    model.addAttribute("current", correction == null ? view.original() : correction.content());
    model.addAttribute("inWorkbench", MappingFiles.available().contains(view.mapping()));
    return "records/record";
  }

  /** The cells come from the request itself, since Spring would cut a lone one at its commas. */
  @PostMapping("/correct")
  @Needs(Role.OPERATOR)
  String correct(
      @PathVariable long id,
      @RequestParam long basedOn,
      HttpServletRequest form,
      RedirectAttributes next) {
    String[] cells = form.getParameterValues("cell");
    mending.correct(
        id,
        new RecordEdit(
            form.getParameter("text"), cells == null ? null : Arrays.asList(cells), basedOn));
    return back(id, next);
  }

  @PostMapping("/replay")
  @Needs(Role.OPERATOR)
  String replay(@PathVariable long id, RedirectAttributes next) {
    mending.resend(id);
    return back(id, next);
  }

  @PostMapping("/dismiss")
  @Needs(Role.OPERATOR)
  String dismiss(@PathVariable long id, @RequestParam String reason, RedirectAttributes next) {
    mending.dismiss(id, reason);
    return back(id, next);
  }

  private static String back(long id, RedirectAttributes next) {
    next.addFlashAttribute("acted", true);
    return "redirect:/records/" + id;
  }
}

package dev.posta.console.runs;

import dev.posta.console.access.Access;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

/** The page of one upload, and its buttons. */
@Controller
@RequestMapping("/uploads/{id}")
final class UploadPages {
  private final UploadShelf shelf;
  private final UploadDesk desk;
  private final Access access;

  UploadPages(UploadShelf shelf, UploadDesk desk, Access access) {
    this.shelf = shelf;
    this.desk = desk;
    this.access = access;
  }

  @GetMapping
  @Needs(Role.VIEWER)
  String upload(@PathVariable("id") long id, Model model) {
    model.addAttribute("upload", shelf.view(id));
    model.addAttribute("operator", access.has(Role.OPERATOR));
    model.addAttribute("days", UploadShelf.KEPT.toDays());
    return "runs/upload";
  }

  @PostMapping("/dry-run")
  @Needs(Role.OPERATOR)
  String rehearse(@PathVariable("id") long id) {
    desk.rehearseAgain(id);
    return "redirect:/uploads/{id}";
  }

  @PostMapping("/import")
  @Needs(Role.OPERATOR)
  String startImport(@PathVariable("id") long id) {
    desk.startImport(id);
    return "redirect:/uploads/{id}";
  }

  @PostMapping("/discard")
  @Needs(Role.OPERATOR)
  String discard(@PathVariable("id") long id) {
    desk.discard(id);
    return "redirect:/runs";
  }
}

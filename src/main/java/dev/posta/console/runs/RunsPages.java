package dev.posta.console.runs;

import dev.posta.console.access.Access;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Page;
import dev.posta.routing.ServedMappings;
import org.apache.commons.io.FileUtils;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;

/** The list of runs with the form for an upload, and the page of one run. */
@Controller
final class RunsPages {
  private static final int ROWS = 50;

  private final Ledger ledger;
  private final UploadShelf shelf;
  private final ServedMappings mappings;
  private final Access access;

  RunsPages(Ledger ledger, UploadShelf shelf, ServedMappings mappings, Access access) {
    this.ledger = ledger;
    this.shelf = shelf;
    this.mappings = mappings;
    this.access = access;
  }

  @GetMapping("/runs")
  @Needs(Role.VIEWER)
  String runs(@RequestParam(name = "from", defaultValue = "0") long from, Model model) {
    model.addAttribute("runs", RunView.list(ledger, from, ROWS));
    model.addAttribute("newest", from == Page.FIRST);
    model.addAttribute(
        "uploads", shelf.views().stream().filter(one -> !one.state().equals("imported")).toList());
    model.addAttribute("mappings", mappings.named().keySet());
    model.addAttribute("operator", access.has(Role.OPERATOR));
    model.addAttribute("mostBytes", shelf.mostBytes());
    model.addAttribute("most", FileUtils.byteCountToDisplaySize(shelf.mostBytes()));
    return "runs/list";
  }

  @GetMapping("/runs/{id}")
  @Needs(Role.VIEWER)
  String run(@PathVariable("id") long id, Model model) {
    model.addAttribute("view", RunView.of(ledger, id));
    return "runs/run";
  }
}

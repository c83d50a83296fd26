package dev.posta.console.workbench;

import dev.posta.authoring.workbench.Preview;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.mapping.Mapping;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The list of mappings, the editor, and the parts that its script swaps in. */
@Controller
@RequestMapping("/workbench")
@Needs(Role.AUTHOR)
final class WorkbenchPages {
  private final Workbench workbench;

  WorkbenchPages(Workbench workbench) {
    this.workbench = workbench;
  }

  @GetMapping
  String page(
      @RequestParam(required = false) @Nullable String mapping,
      @RequestParam(required = false) @Nullable String from,
      Model model) {
    if (mapping == null) {
      model.addAttribute("names", workbench.names()).addAttribute("bases", Mapping.shipped());
      return "workbench/list";
    }
    model.addAttribute("opened", workbench.open(mapping, from));
    return "workbench/editor";
  }

  @PostMapping("/preview")
  String preview(@RequestBody Workbench.PreviewRequest request, Model model) {
    Preview preview = workbench.preview(request);
    List<List<Branch>> trees =
        Stream.ofNullable(preview.record())
            .flatMap(shown -> shown.resources().stream())
            .map(Branch::of)
            .toList();
    model.addAttribute("preview", preview).addAttribute("trees", trees);
    return "workbench/preview";
  }

  @PostMapping("/save")
  String save(@RequestBody Workbench.SaveRequest request, Model model) {
    model.addAttribute("answer", workbench.save(request));
    return "workbench/saved";
  }
}

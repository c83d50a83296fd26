package dev.posta.console.workbench;

import dev.posta.authoring.workbench.Completion;
import dev.posta.authoring.workbench.Opened;
import dev.posta.authoring.workbench.Preview;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The workbench as JSON. */
@RestController
@RequestMapping("/api/workbench")
@Needs(Role.AUTHOR)
@Tag(name = "Workbench")
final class WorkbenchApi {
  private final Workbench workbench;

  WorkbenchApi(Workbench workbench) {
    this.workbench = workbench;
  }

  @GetMapping("/mappings")
  @Operation(summary = "The names of the mappings, each with its origin: site or shipped")
  Map<String, String> mappings() {
    return workbench.names();
  }

  @GetMapping("/text")
  @Operation(summary = "A mapping's text, version and samples; with from, the start of a new one")
  Opened text(@RequestParam String mapping, @RequestParam(required = false) @Nullable String from) {
    return workbench.open(mapping, from);
  }

  @PostMapping("/preview")
  @Operation(summary = "Checks unsaved text, and explains one record of a sample under it")
  Preview preview(@RequestBody Workbench.PreviewRequest request) {
    return workbench.preview(request);
  }

  @PostMapping("/complete")
  @Operation(summary = "What could stand at a line and column of unsaved text")
  Completion complete(@RequestBody Workbench.CompletionRequest request) {
    return workbench.complete(request);
  }

  @PostMapping("/save")
  @Operation(summary = "Writes a mapping: 422 if its check or a test fails, 409 after a newer edit")
  ResponseEntity<Workbench.SaveAnswer> save(@RequestBody Workbench.SaveRequest request) {
    Workbench.SaveAnswer answer = workbench.save(request);
    return ResponseEntity.status(answer.saved() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT)
        .body(answer);
  }
}

package dev.posta.console.rejects;

import dev.posta.console.access.Access;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.ledger.Page;
import dev.posta.ledger.RejectCauses;
import dev.posta.ledger.Selection;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/rejects")
@Tag(name = "Rejects")
final class RejectsApi {
  /** The first run of a replay. */
  record ReplayBegun(long run) {}

  /** A group, as in {@link RejectFilter}, and why it is closed. */
  record GroupDismissal(
      @Nullable Long run,
      @Nullable String code,
      @Nullable String field,
      @Nullable Long upTo,
      @Nullable String reason) {}

  /** How many records were closed. */
  record Dismissed(int dismissed) {}

  private final RejectGroups rejects;
  private final RejectSheet sheet;
  private final Access access;

  RejectsApi(RejectGroups rejects, RejectSheet sheet, Access access) {
    this.rejects = rejects;
    this.sheet = sheet;
    this.access = access;
  }

  @GetMapping
  @Needs(Role.VIEWER)
  @Operation(summary = "The rejected records, counted by the code and field of their first error")
  RejectGroups.Groups rejectGroups(@ParameterObject RejectFilter filter) {
    return rejects.groups(filter);
  }

  @GetMapping("/records")
  @Needs(Role.VIEWER)
  @Operation(summary = "A page of rejected records, oldest first; give its next as from")
  Page<RejectCauses.Reject> rejectedRecords(
      @ParameterObject RejectFilter filter, @RequestParam(defaultValue = "0") long from) {
    return rejects.records(filter, from);
  }

  @GetMapping("/download")
  @Needs(Role.OPERATOR)
  @Operation(summary = "Rejected records with their causes and originals, as CSV")
  void downloadRejects(@ParameterObject RejectFilter filter, HttpServletResponse response)
      throws IOException {
    Selection selection = filter.selection();
    access.note("download-rejects", filter.subject());
    response.setContentType("text/csv;charset=UTF-8");
    response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=rejects.csv");
    sheet.write(selection, response.getOutputStream());
  }

  @PostMapping("/replay")
  @Needs(Role.OPERATOR)
  @ResponseStatus(HttpStatus.ACCEPTED)
  @Operation(summary = "Replay rejected records in the background")
  ReplayBegun replayRejects(@RequestBody RejectFilter filter) {
    return new ReplayBegun(rejects.replay(filter));
  }

  @PostMapping("/dismiss")
  @Needs(Role.OPERATOR)
  @Operation(summary = "Close a group of rejected records as skipped, for a reason")
  Dismissed dismissRejects(@RequestBody GroupDismissal group) {
    var filter = new RejectFilter(group.run, group.code, group.field, group.upTo);
    return new Dismissed(rejects.dismiss(filter, group.reason));
  }
}

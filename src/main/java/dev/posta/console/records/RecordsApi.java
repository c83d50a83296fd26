package dev.posta.console.records;

import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/records/{id}")
@Tag(name = "Records")
final class RecordsApi {
  /** Why a record is closed. */
  record RecordDismissal(@Nullable String reason) {}

  private final RecordViews views;
  private final Mending mending;

  RecordsApi(RecordViews views, Mending mending) {
    this.views = views;
    this.mending = mending;
  }

  @GetMapping
  @Needs(Role.VIEWER)
  @Operation(summary = "A record with its problems and attempts; for an operator, also its values")
  RecordView showRecord(@PathVariable long id) {
    return views.of(id);
  }

  /** Named as text, so that no spreadsheet opens it and runs a cell. */
  @GetMapping("/original")
  @Needs(Role.OPERATOR)
  @Operation(summary = "A record's bytes as they came")
  ResponseEntity<byte[]> downloadRecord(@PathVariable long id) {
    return ResponseEntity.ok()
        .contentType(MediaType.APPLICATION_OCTET_STREAM)
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=record-" + id + ".txt")
        .body(views.original(id));
  }

  @PostMapping("/correct")
  @Needs(Role.OPERATOR)
  @Operation(summary = "Correct a rejected record and send it; the original is kept")
  RecordView correctRecord(@PathVariable long id, @RequestBody RecordEdit edit) {
    mending.correct(id, edit);
    return views.of(id);
  }

  @PostMapping("/replay")
  @Needs(Role.OPERATOR)
  @Operation(summary = "Send a rejected record through its mapping again")
  RecordView replayRecord(@PathVariable long id) {
    mending.resend(id);
    return views.of(id);
  }

  @PostMapping("/dismiss")
  @Needs(Role.OPERATOR)
  @Operation(summary = "Close a rejected record as skipped, for a reason")
  RecordView dismissRecord(@PathVariable long id, @RequestBody RecordDismissal dismissal) {
    mending.dismiss(id, dismissal.reason);
    return views.of(id);
  }
}

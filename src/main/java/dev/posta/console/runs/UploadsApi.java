package dev.posta.console.runs;

import dev.posta.console.access.Access;
import dev.posta.console.access.Needs;
import dev.posta.console.access.Role;
import dev.posta.console.web.Rebuff;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Uploads as JSON, and their reports. */
@RestController
@RequestMapping(UploadsApi.PATH)
@Tag(name = "Uploads")
final class UploadsApi {
  static final String PATH = "/api/uploads";

  private static final String BYTES = "application/octet-stream";

  private final UploadShelf shelf;
  private final UploadDesk desk;
  private final Access access;

  UploadsApi(UploadShelf shelf, UploadDesk desk, Access access) {
    this.shelf = shelf;
    this.desk = desk;
    this.access = access;
  }

  @Operation(
      summary = "Upload a file, and start its dry run",
      requestBody =
          @RequestBody(
              required = true,
              content =
                  @Content(
                      mediaType = BYTES,
                      schema = @Schema(type = "string", format = "binary"))))
  @PostMapping
  @ResponseStatus(HttpStatus.ACCEPTED)
  @Needs(Role.OPERATOR)
  UploadView uploadFile(
      @RequestParam("mapping") String mapping,
      @RequestParam("name") String name,
      @Parameter(description = "When its rows were true; by default, now")
          @RequestParam(name = "date", required = false)
          @Nullable Instant date,
      HttpServletRequest request)
      throws IOException {
    if (request.getContentLengthLong() > shelf.mostBytes()) {
      throw UploadFolder.tooLarge(shelf.mostBytes());
    }
    return desk.receive(
        mapping, name, date == null ? Instant.now() : date, request.getInputStream());
  }

  /**
   * The servlet container would take a form's body for its parameters, and curl sends one unasked.
   * As a model attribute, this runs before any parameter is read.
   */
  @ModelAttribute
  void refuseForm(HttpServletRequest request) {
    if (request.getMethod().equals("POST")
        && request.getRequestURI().equals(PATH)
        && String.valueOf(request.getContentType())
            .matches("(?i)(multipart/|.*form-urlencoded).*")) {
      throw new Rebuff(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "unsupported-media-type",
          "send the file itself as the body, with Content-Type: " + BYTES);
    }
  }

  @Operation(summary = "List the uploads that are kept, newest first")
  @GetMapping
  @Needs(Role.VIEWER)
  List<UploadView> listUploads() {
    return shelf.views();
  }

  @Operation(summary = "Read an upload's progress, and what its dry run or its import found")
  @GetMapping("/{id}")
  @Needs(Role.VIEWER)
  UploadView readUpload(@PathVariable("id") long id) {
    return shelf.view(id);
  }

  @Operation(summary = "Repeat an upload's dry run")
  @PostMapping("/{id}/dry-run")
  @ResponseStatus(HttpStatus.ACCEPTED)
  @Needs(Role.OPERATOR)
  UploadView rehearseUpload(@PathVariable("id") long id) {
    return desk.rehearseAgain(id);
  }

  @Operation(summary = "Import an upload whose dry run is complete")
  @PostMapping("/{id}/import")
  @ResponseStatus(HttpStatus.ACCEPTED)
  @Needs(Role.OPERATOR)
  UploadView importUpload(@PathVariable("id") long id) {
    return desk.startImport(id);
  }

  @Operation(summary = "Delete an upload and its reports; what it imported stays")
  @DeleteMapping("/{id}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  @Needs(Role.OPERATOR)
  void discardUpload(@PathVariable("id") long id) {
    desk.discard(id);
  }

  @Operation(summary = "Download an upload's report, which has no patient values")
  @GetMapping("/{id}/report.html")
  @Needs(Role.VIEWER)
  ResponseEntity<Resource> uploadReport(@PathVariable("id") long id) {
    return download(id, "report.html", "text/html");
  }

  @Operation(summary = "Download every problem of an upload, with its line and value")
  @GetMapping("/{id}/problems.csv")
  @Needs(Role.OPERATOR)
  ResponseEntity<Resource> uploadProblems(@PathVariable("id") long id) {
    ResponseEntity<Resource> answer = download(id, "problems.csv", "text/csv");
    access.note("download-problems", "upload " + id);
    return answer;
  }

  private ResponseEntity<Resource> download(long id, String name, String type) {
    if (!shelf.view(id).reported()) {
      throw Rebuff.notFound("report of upload " + id);
    }
    return ResponseEntity.ok()
        .header(HttpHeaders.CONTENT_TYPE, type + ";charset=UTF-8")
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=upload-" + id + "-" + name)
        .body(new FileSystemResource(shelf.folder(shelf.get(id)).reports().resolve(name)));
  }
}

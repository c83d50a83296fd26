package dev.posta.console.runs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.StoredUploads;
import dev.posta.ledger.StoredUploads.Received;
import dev.posta.ledger.StoredUploads.Stored;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.routing.Leftovers;
import dev.posta.routing.ServiceOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Keeps uploads for a week: each has a row in the ledger, and a folder in {@code uploads}. */
@Component
final class UploadShelf {
  static final Duration KEPT = Duration.ofDays(7);

  private static final int NAME_BYTES = 200;
  private static final Pattern UNFIT_NAME = Pattern.compile("(?s)[\\s.]*|.*[\\p{Cc}/\\\\].*");

  private final StoredUploads uploads;
  private final Path root;
  private final long mostBytes;

  @Autowired
  UploadShelf(Ledger ledger, ServiceOptions options) throws IOException {
    this(ledger, options.data().resolve("uploads"), options.feeds().maxUploadBytes());
  }

  UploadShelf(Ledger ledger, Path root, long mostBytes) throws IOException {
    this.uploads = new StoredUploads(ledger);
    this.root = PrivateFiles.folder(root);
    this.mostBytes = mostBytes;
    recover(Leftovers.beside(ledger));
  }

  long mostBytes() {
    return mostBytes;
  }

  /** Stores a file whole, or not at all. */
  Stored put(String name, Instant date, String mapping, String mappingVersion, InputStream body) {
    if (UNFIT_NAME.matcher(name).matches() || name.getBytes(UTF_8).length > NAME_BYTES) {
      throw new Rebuff(
          HttpStatus.BAD_REQUEST,
          "file-name",
          "the file's name is empty, too long, or has a slash or a control character; rename it");
    } else if (date.isBefore(Instant.EPOCH)) {
      throw new Rebuff(HttpStatus.BAD_REQUEST, "file-date", "the file's date is before 1970");
    }
    Instant asOf = Collections.min(List.of(date, Instant.now()));
    String place = UUID.randomUUID().toString();
    var folder = new UploadFolder(root.resolve(place));
    try {
      long bytes = folder.store(body, mostBytes, asOf);
      return get(uploads.add(new Received(place, name, mapping, bytes, asOf), mappingVersion));
    } catch (RuntimeException e) {
      folder.delete();
      throw e;
    }
  }

  Stored get(long id) {
    uploads.markInterrupted();
    return uploads.numbered(id).orElseThrow(() -> Rebuff.notFound("upload " + id));
  }

  UploadView view(long id) {
    return view(get(id));
  }

  private UploadView view(Stored upload) {
    return UploadView.of(upload, !upload.busy() && folder(upload).hasReports());
  }

  /** Newest first. */
  List<UploadView> views() {
    uploads.markInterrupted();
    return uploads.all().stream().map(this::view).toList();
  }

  UploadFolder folder(Stored upload) {
    return new UploadFolder(root.resolve(upload.file().folder()));
  }

  /** The upload, unless its folder is on the disk of another node. */
  Stored here(long id) {
    Stored upload = get(id);
    if (!Files.isDirectory(folder(upload).path())) {
      throw new Rebuff(
          HttpStatus.CONFLICT,
          "upload-elsewhere",
          "upload %d is not in this node's --data; use the node that took it, or upload it again"
              .formatted(id));
    }
    return upload;
  }

  /** Deletes an upload with its reports, unless it is being worked on. */
  boolean remove(Stored upload) {
    if (upload.busy() || !uploads.delete(upload)) {
      return false;
    }
    folder(upload).delete();
    return true;
  }

  void removeOld(Instant now) {
    uploads.markInterrupted();
    Instant old = now.minus(KEPT);
    uploads.all().stream().filter(one -> one.received().isBefore(old)).forEach(this::remove);
  }

  /** A killed process leaves work half done, and files half received. */
  private void recover(Leftovers leftovers) throws IOException {
    List<Stored> all = uploads.all();
    if (!leftovers.shared()) {
      all.stream().filter(Stored::busy).forEach(one -> uploads.end(one.id(), "interrupted", null));
    }
    List<UploadFolder> known = all.stream().map(this::folder).toList();
    leftovers.sweep(root, path -> !known.contains(new UploadFolder(path)));
  }
}

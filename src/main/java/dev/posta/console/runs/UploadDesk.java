package dev.posta.console.runs;

import dev.posta.console.access.Access;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.StoredUploads;
import dev.posta.ledger.StoredUploads.Stored;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.Importer;
import dev.posta.problem.Suggestion;
import dev.posta.routing.ServedMappings;
import java.io.InputStream;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/** Takes an upload from its dry run to its import. Both run in the background. */
@Component
final class UploadDesk implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(UploadDesk.class);
  private static final int AT_ONCE = 2;

  private final StoredUploads uploads;
  private final UploadShelf shelf;
  private final Importer importer;
  private final ServedMappings mappings;
  private final Access access;
  private final ExecutorService jobs = Executors.newFixedThreadPool(AT_ONCE);
  private final ScheduledExecutorService sweeper = Executors.newSingleThreadScheduledExecutor();

  @SuppressWarnings("FutureReturnValueIgnored") // A sweep logs its own failure.
  UploadDesk(
      Ledger ledger, UploadShelf shelf, Importer importer, ServedMappings mappings, Access access) {
    this.uploads = new StoredUploads(ledger);
    this.shelf = shelf;
    this.importer = importer;
    this.mappings = mappings;
    this.access = access;
    sweeper.scheduleWithFixedDelay(this::sweep, 0, 1, TimeUnit.HOURS);
  }

  /** Stores a file and starts its dry run. */
  UploadView receive(String mappingName, String name, Instant date, InputStream body) {
    Mapping mapping = mapping(mappingName);
    Stored upload = shelf.put(name, date, mappingName, mapping.version(), body);
    return launch("upload-file", upload, mapping, true);
  }

  UploadView rehearseAgain(long id) {
    Stored upload = shelf.here(id);
    Mapping mapping = mapping(upload.file().mapping());
    if (upload.busy()
        || upload.state().equals("imported")
        || !uploads.start(upload, "rehearsing", mapping.version())) {
      throw wrongState(id, "it can have no dry run now");
    }
    return launch("rehearse-upload", shelf.get(id), mapping, true);
  }

  /** Imports with the very mapping whose dry run was seen, and only once. */
  UploadView startImport(long id) {
    Stored upload = shelf.here(id);
    Mapping mapping = mapping(upload.file().mapping());
    boolean rehearsed = upload.state().equals("rehearsed");
    if (rehearsed && !mapping.version().equals(upload.mappingVersion())) {
      throw new Rebuff(
          HttpStatus.CONFLICT,
          "mapping-changed",
          upload.file().mapping() + " has changed since the dry run; repeat the dry run");
    } else if (!rehearsed || !uploads.start(upload, "importing", mapping.version())) {
      throw wrongState(id, "an import follows a complete dry run");
    }
    return launch("import-upload", shelf.get(id), mapping, false);
  }

  void discard(long id) {
    if (!shelf.remove(shelf.get(id))) {
      throw wrongState(id, "wait until that has ended");
    }
    access.note("discard-upload", "upload " + id);
  }

  /** An interrupted import ends after its batch, and resumes when it is repeated. */
  @Override
  public void close() {
    sweeper.shutdownNow();
    jobs.shutdownNow();
    try {
      jobs.awaitTermination(20, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private UploadView launch(String action, Stored upload, Mapping mapping, boolean dry) {
    var job = new UploadJob(uploads, upload, shelf.folder(upload), dry);
    jobs.execute(() -> job.run(importer, mapping));
    access.note(action, "upload " + upload.id());
    return UploadView.of(upload, false);
  }

  private Mapping mapping(String name) {
    Map<String, Mapping> named = mappings.named();
    Mapping mapping = named.get(name);
    if (mapping == null) {
      throw new Rebuff(
          HttpStatus.NOT_FOUND,
          "unknown-mapping",
          "there is no such mapping" + Suggestion.didYouMean(name, named.keySet()));
    }
    return mapping;
  }

  private Rebuff wrongState(long id, String advice) {
    return new Rebuff(
        HttpStatus.CONFLICT,
        "upload-state",
        "upload " + id + " is " + shelf.get(id).state() + "; " + advice);
  }

  private void sweep() {
    try {
      shelf.removeOld(Instant.now());
    } catch (RuntimeException e) {
      Failures.problems(e).forEach(problem -> LOG.warn("{}", problem.asWarning()));
    }
  }
}

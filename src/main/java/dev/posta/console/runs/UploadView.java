package dev.posta.console.runs;

import dev.posta.ledger.StoredUploads.Stored;
import dev.posta.pipeline.RunFindings;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * An upload, without patient values.
 *
 * @param date when its rows were true
 * @param state rehearsing, rehearsed, importing, imported, stopped or interrupted
 * @param busy whether its dry run or its import is under way
 * @param percent how far that is
 * @param run its import, once that has begun
 * @param findings those of the import if there is a run, else those of the dry run
 * @param reported whether it has a report to download
 */
public record UploadView(
    long upload,
    String name,
    String mapping,
    long bytes,
    Instant date,
    Instant received,
    String state,
    boolean busy,
    int percent,
    @Nullable Long run,
    @Nullable RunFindings findings,
    boolean reported) {

  static UploadView of(Stored stored, boolean reported) {
    String json = stored.findings();
    return new UploadView(
        stored.id(),
        stored.file().name(),
        stored.file().mapping(),
        stored.file().bytes(),
        stored.file().date(),
        stored.received(),
        stored.state(),
        stored.busy(),
        stored.percent(),
        stored.run(),
        json == null ? null : JsonMapper.shared().readValue(json, RunFindings.class),
        reported);
  }
}

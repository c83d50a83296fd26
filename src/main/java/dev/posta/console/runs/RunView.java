package dev.posta.console.runs;

import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Page;
import dev.posta.ledger.RunDetails;
import dev.posta.ledger.RunHistory;
import dev.posta.ledger.RunSummary;
import dev.posta.ledger.Runs;
import dev.posta.ledger.StoredUploads;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run, without patient values.
 *
 * @param upload the one that it imported, while that is kept
 */
public record RunView(
    RunSummary summary,
    RunDetails.@Nullable Progress progress,
    List<RunDetails.Rejections> rejections,
    @Nullable Long upload) {

  /** An import of another process may have been killed since the ledger was opened. */
  static Page<RunSummary> list(Ledger ledger, long from, int most) {
    new Runs(ledger).markInterrupted();
    return new RunHistory(ledger).runs(from, most);
  }

  static RunView of(Ledger ledger, long run) {
    new Runs(ledger).markInterrupted();
    var details = new RunDetails(ledger);
    return new RunView(
        new RunHistory(ledger).run(run).orElseThrow(() -> Rebuff.notFound("run " + run)),
        details.progress(run).orElse(null),
        details.rejections(run),
        new StoredUploads(ledger).importedBy(run).orElse(null));
  }

  /** How long it took, once it has ended. */
  public @Nullable Duration length() {
    Instant end = summary.finished();
    return end == null ? null : Duration.between(summary.started(), end);
  }
}

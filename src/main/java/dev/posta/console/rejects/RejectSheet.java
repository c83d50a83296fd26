package dev.posta.console.rejects;

import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.Page;
import dev.posta.ledger.RecordContents;
import dev.posta.ledger.RejectCauses;
import dev.posta.ledger.Selection;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.Spreadsheet;
import dev.posta.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;

/**
 * Rejects as a spreadsheet for whoever keeps the source. It holds one record in memory at a time.
 */
@Component
final class RejectSheet {
  private static final int PAGE = 1000;

  private final RejectCauses causes;
  private final RecordContents contents;
  private final Transcripts transcripts;

  RejectSheet(Ledger ledger, Transcripts transcripts) {
    this.causes = new RejectCauses(ledger);
    this.contents = new RecordContents(ledger);
    this.transcripts = transcripts;
  }

  void write(Selection selection, OutputStream out) throws IOException {
    Map<MappingChoice, Optional<Mapping>> mappings = new HashMap<>();
    try (var sheet =
        new Spreadsheet(
            out, "record", "file", "line", "code", "field", "message", "detail", "original")) {
      for (Long from = Page.FIRST; from != null; ) {
        Page<RejectCauses.Reject> page = causes.records(selection, from, PAGE);
        for (RejectCauses.Reject reject : page.items()) {
          RecordContents.Content content = contents.of(reject.record()).orElseThrow();
          Mapping mapping =
              mappings.computeIfAbsent(content.mapping(), transcripts::mapping).orElse(null);
          sheet.row(
              reject.record(),
              reject.file(),
              reject.line(),
              reject.code(),
              reject.field(),
              reject.message(),
              content.problems().stream()
                  .filter(Problem::isError)
                  .findFirst()
                  .map(Problem::detail)
                  .orElse(null),
              Transcripts.read(content.original(), mapping).text());
        }
        from = page.next();
      }
    }
  }
}

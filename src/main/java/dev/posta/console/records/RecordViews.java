package dev.posta.console.records;

import dev.posta.console.access.Access;
import dev.posta.console.access.Role;
import dev.posta.console.rejects.Transcripts;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.OpenRecords;
import dev.posta.ledger.Page;
import dev.posta.ledger.RecordContents;
import dev.posta.ledger.RecordHistory;
import dev.posta.mapping.Mapping;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Shows a record, with its patient values only to an operator, whose look is recorded. */
@Component
final class RecordViews {
  private static final int ATTEMPTS_SHOWN = 20;

  private final RecordHistory history;
  private final RecordContents contents;
  private final Transcripts transcripts;
  private final Access access;

  RecordViews(Ledger ledger, Transcripts transcripts, Access access) {
    this.history = new RecordHistory(ledger);
    this.contents = new RecordContents(ledger);
    this.transcripts = transcripts;
    this.access = access;
  }

  RecordView of(long id) {
    RecordHistory.Summary summary = history.summary(id).orElseThrow(() -> missing(id));
    RecordContents.Content content = contents.of(id).orElseThrow(() -> missing(id));
    Mapping mapping = transcripts.mapping(content.mapping()).orElse(null);
    boolean open = access.has(Role.OPERATOR);
    if (open) {
      access.note("view-record", "record " + id);
    }
    String note = summary.note();
    return new RecordView(
        id,
        summary.state(),
        summary.run(),
        summary.source().file(),
        summary.source().line(),
        summary.received(),
        summary.sender(),
        summary.controlId(),
        summary.server(),
        mapping == null ? summary.mapping() : mapping.name(),
        mapping == null || !mapping.version().equals(summary.mappingVersion()),
        open || note == null || !note.startsWith(OpenRecords.DISMISSED) ? note : "dismissed",
        (open ? content.problems() : summary.problems())
            .stream()
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .map(RecordView.RecordProblem::of)
                .toList(),
        attempts(id),
        open ? marked(content.original(), mapping, content) : null,
        open ? corrected(content, mapping) : null);
  }

  /** The bytes as they came. */
  byte[] original(long id) {
    byte[] bytes = history.original(id).orElseThrow(() -> missing(id));
    access.note("download-record", "record " + id);
    return bytes;
  }

  static Rebuff missing(long id) {
    return Rebuff.notFound("record " + id);
  }

  private List<RecordHistory.Try> attempts(long id) {
    return Page.all(from -> history.attempts(id, from, 500))
        .sorted(Comparator.comparingLong(RecordHistory.Try::attempt).reversed())
        .limit(ATTEMPTS_SHOWN)
        .toList();
  }

  private static RecordView.@Nullable Corrected corrected(
      RecordContents.Content content, @Nullable Mapping mapping) {
    RecordContents.Correction newest = content.correction();
    return newest == null
        ? null
        : new RecordView.Corrected(
            newest.number(),
            newest.author(),
            newest.made(),
            marked(newest.bytes(), mapping, content));
  }

  private static MarkedRecord marked(
      byte[] bytes, @Nullable Mapping mapping, RecordContents.Content content) {
    return MarkedRecord.of(Transcripts.read(bytes, mapping), content.problems());
  }
}

package dev.posta.console.records;

import dev.posta.console.access.Access;
import dev.posta.console.rejects.Dismissals;
import dev.posta.console.rejects.Replays;
import dev.posta.console.rejects.Transcript;
import dev.posta.console.rejects.Transcripts;
import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.RecordContents;
import dev.posta.ledger.RecordHistory;
import dev.posta.ledger.Selection;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.text.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Corrects, resends or dismisses one rejected record. Each returns when the ledger has the outcome.
 */
@Component
final class Mending {
  private final RecordHistory history;
  private final RecordContents contents;
  private final Transcripts transcripts;
  private final Replays replays;
  private final Dismissals dismissals;
  private final Access access;

  Mending(
      Ledger ledger,
      Transcripts transcripts,
      Replays replays,
      Dismissals dismissals,
      Access access) {
    this.history = new RecordHistory(ledger);
    this.contents = new RecordContents(ledger);
    this.transcripts = transcripts;
    this.replays = replays;
    this.dismissals = dismissals;
    this.access = access;
  }

  /**
   * Keeps the correction beside the original and sends it. One that changes nothing only resends.
   */
  void correct(long id, RecordEdit edit) {
    requireRejected(id);
    RecordContents.Content content = contents.of(id).orElseThrow(() -> RecordViews.missing(id));
    // Loading it again gives the reason why it does not load.
    Mapping mapping = transcripts.mapping(content.mapping()).orElseGet(content.mapping()::load);
    Transcript present = Transcripts.read(content.current(), mapping);
    byte[] bytes = present.with(edit.appliedTo(present));
    if (!Arrays.equals(bytes, present.with(present.text())) || !Utf8.isValid(content.current())) {
      if (Transcripts.asOneRecord(bytes, mapping).isEmpty()) {
        throw new Refusal(
            "correction-invalid", "the correction does not read as one record, and was not kept");
      }
      long basedOn = Objects.requireNonNullElse(edit.basedOn(), 0L);
      if (!contents.correct(id, content.server(), basedOn, access.name(), bytes)) {
        throw new Rebuff(
            HttpStatus.CONFLICT,
            "edit-conflict",
            "someone has changed this record meanwhile; load it again");
      }
      access.note("correct-record", "record " + id);
    }
    resend(id);
  }

  void resend(long id) {
    requireRejected(id);
    access.note("replay-record", "record " + id);
    try {
      replays.await(only(id));
    } catch (Refusal e) {
      Problem why = e.problems().get(0);
      throw new Rebuff(
          HttpStatus.SERVICE_UNAVAILABLE,
          why.code(),
          "the record was not sent, and stays rejected with any correction kept: " + why.message());
    }
  }

  void dismiss(long id, @Nullable String reason) {
    requireRejected(id);
    dismissals.dismiss(only(id), reason, "record " + id);
  }

  private void requireRejected(long id) {
    String state = history.summary(id).orElseThrow(() -> RecordViews.missing(id)).state();
    if (!state.equals("rejected")) {
      throw new Rebuff(
          HttpStatus.CONFLICT, "not-rejected", "record " + id + " is " + state + ", not rejected");
    }
  }

  private static Selection only(long id) {
    return Selection.REJECTED.numbered(List.of(id));
  }
}

package dev.posta.console.rejects;

import dev.posta.console.access.Access;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.OpenRecords;
import dev.posta.ledger.Selection;
import dev.posta.problem.Refusal;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Closes rejected records for a reason, and keeps with it who gave it. */
@Component
public final class Dismissals {
  private static final int LONGEST_REASON = 500;

  private final OpenRecords records;
  private final Access access;

  Dismissals(Ledger ledger, Access access) {
    this.records = new OpenRecords(ledger);
    this.access = access;
  }

  /**
   * Returns how many were closed.
   *
   * @param subject names them in the access record
   */
  public int dismiss(Selection selection, @Nullable String reason, String subject) {
    if (reason == null || reason.isBlank() || reason.length() > LONGEST_REASON) {
      throw new Refusal(
          "reason-needed", "give a reason of at most " + LONGEST_REASON + " characters");
    }
    String line = reason.replaceAll("\\p{Cc}+", " ").strip();
    int closed = records.dismiss(selection, line + " (" + access.name() + ")");
    if (closed > 0) {
      access.note("dismiss-rejects", subject + (closed == 1 ? "" : " (" + closed + " records)"));
    }
    return closed;
  }
}

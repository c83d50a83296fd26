package dev.posta.console.records;

import dev.posta.ledger.RecordHistory;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of a record. A viewer gets no original, correction, detail or dismissal's
 * reason.
 *
 * @param note the rule that skipped it, or why it was dismissed
 * @param mappingChanged whether the mapping is another now than at its last attempt
 * @param attempts the latest, newest first
 */
record RecordView(
    long record,
    String state,
    long run,
    String file,
    long line,
    Instant received,
    @Nullable String sender,
    @Nullable String controlId,
    String server,
    String mapping,
    boolean mappingChanged,
    @Nullable String note,
    List<RecordProblem> problems,
    List<RecordHistory.Try> attempts,
    @Nullable MarkedRecord original,
    @Nullable Corrected correction) {

  /**
   * A problem of the last attempt.
   *
   * @param detail the value complained of, or the server's answer
   */
  record RecordProblem(
      String severity,
      String code,
      String message,
      @Nullable String field,
      @Nullable String path,
      @Nullable RuleExcerpt rule,
      @Nullable String detail) {

    static RecordProblem of(Problem problem) {
      Position rule = problem.rule();
      return new RecordProblem(
          problem.severity().toString(),
          problem.code(),
          problem.message(),
          problem.field(),
          problem.path(),
          rule == null ? null : RuleExcerpt.at(rule),
          problem.detail());
    }
  }

  /** The newest correction, which is what a replay sends. */
  record Corrected(long number, String author, Instant made, MarkedRecord content) {}
}

package dev.posta.api;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * How one message, row or group of rows ended.
 *
 * @param position where it starts in its input
 * @param problems its warnings and, if it is rejected, its errors
 * @param bundle a self-contained transaction Bundle as JSON, if it is {@link Status#CONVERTED}
 * @param references its resources on the server, such as {@code Patient/12}; none for a record that
 *     the ledger knew as sent
 */
public record RecordResult(
    Position position,
    Status status,
    List<Problem> problems,
    Optional<String> bundle,
    List<String> references) {

  public RecordResult {
    problems = List.copyOf(problems);
    references = List.copyOf(references);
  }

  /** Without patient values, so it is safe to log. */
  @Override
  public String toString() {
    return position + ": " + status;
  }
}

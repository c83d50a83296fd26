package dev.posta.console.rejects;

import dev.posta.console.web.Rebuff;
import dev.posta.ledger.Selection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;

/**
 * Which rejected records are meant. What is left out does not narrow them.
 *
 * @param run those that this run rejected
 * @param code with {@code field}, which is empty for a cause that has none: one group
 * @param upTo the newest record that the caller has seen, so that later ones are left alone
 */
record RejectFilter(
    @Nullable Long run, @Nullable String code, @Nullable String field, @Nullable Long upTo) {
  Selection selection() {
    Selection selection = Selection.REJECTED;
    if (code != null) {
      selection = selection.causedBy(code, Objects.requireNonNullElse(field, ""));
    } else if (field != null) {
      throw new Rebuff(
          HttpStatus.BAD_REQUEST, "code-missing", "a field needs the code of its group");
    }
    selection = run == null ? selection : selection.rejectedIn(run);
    return upTo == null ? selection : selection.upTo(upTo);
  }

  /** For the access record. It repeats nothing that a caller may have typed but a problem code. */
  String subject() {
    return "rejects"
        + (code != null && code.matches("[a-z][a-z0-9-]{0,60}") ? " " + code : "")
        + (run == null ? "" : " of run " + run);
  }
}

package dev.posta.mapping.file;

import dev.posta.problem.Problem;
import java.util.Optional;

/**
 * A code table as a mapping's rules know it, with the site's rows in it.
 *
 * @param added where those go; nowhere, if the table is neither shipped nor in the site's folder
 */
public record NamedTable(String name, CodeTable table, Optional<AddedCodes> added) {

  /** What is said of a code that it does not have. */
  public Problem unknownCode() {
    return Problem.error(
        "code-unknown",
        "the value is not in the code table %s; correct it, or add it to %s"
            .formatted(name, table.file()));
  }
}

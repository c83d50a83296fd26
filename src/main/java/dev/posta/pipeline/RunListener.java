package dev.posta.pipeline;

import dev.posta.delivery.Outcome;
import dev.posta.problem.Problem;

/** Hears of a run as it goes, in input order. */
public interface RunListener {

  void problem(Problem problem);

  /** Called for each record of a file, after its problems. */
  default void outcome(Outcome outcome) {}

  /**
   * Called after each batch.
   *
   * @param records how many of this file's are done
   * @param fraction how much of this file has been read, from 0 to 1
   */
  default void progress(String file, long records, double fraction) {}

  /** Called when an import has its number in the ledger. */
  default void began(long run) {}

  /** Called when the run's report has been written, if one was wanted. */
  default void reported(RunFindings findings) {}
}

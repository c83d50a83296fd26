package dev.posta.national.cl;

import java.util.List;
import java.util.stream.Stream;

/** Reads a RUN for a search, which may guess where a mapping must not. */
public final class RunSpellings {
  private RunSpellings() {}

  /** Digits alone may end in the check digit or lack it. A wrong check digit names nobody. */
  public static List<Run> meantBy(String text) {
    WrittenRun written = WrittenRun.readIfAny(text);
    if (written == null) {
      return List.of();
    }
    Stream<WrittenRun> checked = Stream.of(written.marked()).filter(WrittenRun::checks);
    Stream<WrittenRun> bare =
        Stream.of(written).filter(run -> !run.isMarked() && run.digits().length() <= 9);
    return Stream.concat(checked, bare)
        .map(WrittenRun::body)
        .filter(run -> run.range() != Run.Range.UNUSED)
        .toList();
  }
}

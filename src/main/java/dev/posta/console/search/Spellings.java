package dev.posta.console.search;

import dev.posta.ledger.BareNumbers;
import dev.posta.national.Numerals;
import dev.posta.national.cl.Run;
import dev.posta.national.cl.RunSpellings;
import dev.posta.national.mn.RegisterSpellings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * What the ledger may hold for an identifier that somebody typed.
 *
 * @param keys as a mapping may have written it
 * @param numbers as it may stand in a record that has no keys
 */
record Spellings(Set<String> keys, Set<String> numbers) {
  static Spellings of(String typed) {
    String plain = Numerals.plain(typed);
    var keys = new LinkedHashSet<>(List.of(typed, plain, plain.toUpperCase(Locale.ROOT)));
    keys.addAll(RegisterSpellings.of(typed));
    List<Run> runs = RunSpellings.meantBy(typed);
    for (Run run : runs) {
      keys.add(run.toString());
      keys.addAll(run.otherSpellings());
    }
    Set<String> numbers = new LinkedHashSet<>();
    keys.forEach(key -> numbers.addAll(BareNumbers.in(key)));
    for (Run run : runs) {
      numbers.addAll(BareNumbers.in("RUN " + run));
      numbers.addAll(BareNumbers.in("RUT " + run));
    }
    return new Spellings(keys, numbers);
  }
}

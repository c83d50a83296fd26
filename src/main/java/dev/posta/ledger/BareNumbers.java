package dev.posta.ledger;

import dev.posta.national.Numerals;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The form in which the ledger keeps a number that no mapping has made sense of. */
public final class BareNumbers {
  private static final int LONGEST = 30;
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s.,:-]");
  private static final Pattern DATE =
      Pattern.compile("\\d{4}[.-]\\d\\d[.-]\\d\\d(?:\\D.*)?|\\d\\d[.-]\\d\\d[.-]\\d{4}(?:\\D.*)?");
  private static final Pattern NUMBER = Pattern.compile("0*(\\p{L}{0,4}\\d{6,}\\p{L}?)");
  private static final Pattern CHECK_DIGIT = Pattern.compile(".*- ?\\w");

  private BareNumbers() {}

  /**
   * Its letters and digits without leading zeros, and also without a check digit after a hyphen,
   * since that may be what is wrong. Nothing for a text that is no such number.
   */
  public static List<String> in(String text) {
    if (text.length() > LONGEST) {
      return List.of();
    }
    String plain = Numerals.plain(text).toUpperCase(Locale.ROOT);
    Matcher number = NUMBER.matcher(PUNCTUATION.matcher(plain).replaceAll(""));
    if (!number.matches() || DATE.matcher(plain).matches()) {
      return List.of();
    }
    String bare = number.group(1);
    return CHECK_DIGIT.matcher(plain).matches()
        ? List.of(bare, bare.substring(0, bare.length() - 1))
        : List.of(bare);
  }
}

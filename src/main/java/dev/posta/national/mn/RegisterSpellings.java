package dev.posta.national.mn;

import dev.posta.national.Numerals;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a register number for a search, which may guess where a mapping must not. */
public final class RegisterSpellings {
  private static final Pattern SHAPE = Pattern.compile("(\\p{L}{2,4}?)([\\dЗОO]{8})");

  /** Each letter, and then the Latin ones that look or sound like it. */
  private static final List<List<String>> LETTERS =
      Stream.of(
              ("А A,Б B,В V B W,Г G,Д D,Е E YE,Ё YO,Ж J ZH,З Z,И I,Й I Y,К K,Л L,М M,Н N H,О O,"
                      + "Ө O U Ö,П P,Р R P,С S C,Т T,У U Y,Ү U Y Ü,Ф F,Х H X KH,Ц C TS,Ч CH,Ш SH,"
                      + "Щ SH,Ъ,Ы Y,Ь,Э E,Ю YU,Я YA")
                  .split(","))
          .map(letter -> List.of(letter.split(" ")))
          .toList();

  private RegisterSpellings() {}

  /** Each number that the text may stand for, in Cyrillic and in every Latin spelling. */
  public static List<String> of(String text) {
    String plain = Numerals.plain(Letters.repaired(text)).replaceAll("[\\s-]", "");
    Matcher typed = SHAPE.matcher(plain.toUpperCase(Locale.ROOT));
    if (!typed.matches()) {
      return List.of();
    }
    String digits = typed.group(2).replace('З', '3').replace('О', '0').replace('O', '0');
    return LETTERS.stream()
        .flatMap(first -> LETTERS.stream().map(second -> pairs(first, second)))
        .filter(pairs -> pairs.contains(typed.group(1)))
        .flatMap(List::stream)
        .distinct()
        .map(letters -> letters + digits)
        .toList();
  }

  private static List<String> pairs(List<String> first, List<String> second) {
    return first.stream().flatMap(one -> second.stream().map(one::concat)).toList();
  }
}

package dev.posta.console.access;

import dev.posta.ledger.Credential;
import dev.posta.problem.Refusal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What an account or a token may be called. Letter case does not count. */
final class Names {
  private static final Pattern FORM = Pattern.compile("[\\p{L}\\d][\\p{L}\\d._@-]{0,63}");

  private Names() {}

  static String folded(String typed) {
    return Normalizer.normalize(typed.strip(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  static String checked(String typed) {
    String name = folded(typed);
    if (!FORM.matcher(name).matches()) {
      throw new Refusal(
          "name-invalid",
          "a name has up to 64 letters, digits and . _ @ -, and starts with a letter or a digit");
    }
    return name;
  }

  static Refusal taken(Credential.Kind kind, String name) {
    return new Refusal(
        "name-taken",
        "there is already a %s '%s'; remove it, or choose another name"
            .formatted(kind.word(), name));
  }

  static Refusal unknown(Credential.Kind kind, String name) {
    return new Refusal(
        "name-unknown",
        "there is no %s '%s'; see posta %s list".formatted(kind.word(), name, kind.word()));
  }
}

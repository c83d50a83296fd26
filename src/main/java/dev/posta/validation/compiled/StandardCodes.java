package dev.posta.validation.compiled;

import dev.posta.guide.Ucum;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The systems that no package lists, but that Java or a library knows. */
final class StandardCodes {
  private static final Pattern LANGUAGE = Pattern.compile("([a-z]{2})(?:-([A-Z]{2}))?");
  private static final Set<String> LANGUAGES = Set.copyOf(List.of(Locale.getISOLanguages()));

  private StandardCodes() {}

  /** The test of a system's codes, if it is one of these. */
  static @Nullable Predicate<String> of(String system) {
    return switch (system) {
      case "urn:iso:std:iso:3166" -> StandardCodes::isCountry;
      case "urn:iso:std:iso:4217" ->
          code ->
              Currency.getAvailableCurrencies().stream()
                  .anyMatch(each -> each.getCurrencyCode().equals(code));
      case "urn:ietf:bcp:47" -> StandardCodes::isLanguage;
      case "urn:ietf:bcp:13" -> code -> !code.isEmpty();
      case "http://unitsofmeasure.org" ->
          code -> !code.isEmpty() && Ucum.service().validate(code) == null;
      case "https://www.usps.com/" ->
          code -> {
            throw new Referral("a USPS code");
          };
      default -> null;
    };
  }

  private static boolean isCountry(String code) {
    return Locale.getISOCountries(
            code.length() == 2
                ? Locale.IsoCountryCode.PART1_ALPHA2
                : Locale.IsoCountryCode.PART1_ALPHA3)
        .contains(code);
  }

  private static boolean isLanguage(String code) {
    Matcher tag = LANGUAGE.matcher(code);
    if (tag.matches()
        && LANGUAGES.contains(tag.group(1))
        && (tag.group(2) == null || isCountry(tag.group(2)))) {
      return true;
    }
    throw new Referral("a language tag that is not a two-letter language and country");
  }
}

package dev.posta.mapping.library;

import dev.posta.guide.CodeSet;
import dev.posta.guide.Guide;
import dev.posta.guide.Terminology;
import dev.posta.mapping.function.FunctionLibrary;
import dev.posta.mapping.function.MappingFunction;
import dev.posta.problem.BadValue;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What HL7v2's data types need on their way to FHIR's. */
public final class Hl7Functions implements FunctionLibrary {
  private static final String HL7_TABLE = "http://terminology.hl7.org/CodeSystem/v2-";

  /** Validators know their codes, but FHIR lists none: countries, currencies, languages. */
  private static final Pattern UNLISTED =
      Pattern.compile("urn:iso:std:iso:(3166|4217)|urn:ietf:bcp:47");

  private static final String UCUM = "http://unitsofmeasure.org";
  private static final int DAY_LENGTH = "2024-03-10".length();

  /** A code that can stand in a Coding. */
  public record Coded(String code, String system, @Nullable String display) {}

  /** Loaded on first use: most mappings never ask. */
  private static final class Standard {
    static final Terminology CODES = Guide.load("r4", List.of()).terminology();
    static final Map<String, String> LANGUAGES =
        Stream.of(Locale.getISOLanguages())
            .map(Locale::forLanguageTag)
            .collect(Collectors.toMap(Locale::getISO3Language, Locale::getLanguage, (a, b) -> a));
  }

  @MappingFunction(
      value =
          "An assigning authority, from the three parts of an HD: .name, which can be part of a"
              + " URI, and .uri if it has a sound OID, UUID or URI.",
      optional = 2)
  public Authority authority(String namespace, String universalId, String idType) {
    return Authority.of(namespace, universalId, idType);
  }

  @MappingFunction(
      "A code with .system and .display. The system is a URL or an HL7 table such as HL70002. If"
          + " it is neither, or FHIR R4 lists its codes and this is not one, the local system is"
          + " used.")
  public Coded coding(String text, String system, String display, String localSystem) {
    String code = text.strip().replaceAll("\\s+", " ");
    boolean table = system.matches("(?i)HL7\\d{4}");
    String url = table ? HL7_TABLE + system.substring(3) : system;
    Coded local = new Coded(code, localSystem, display);
    if (!Authority.isUri(url) || UNLISTED.matcher(url).matches()) {
      return local;
    } else if (url.equals(UCUM)) {
      return new ResultFunctions().ucum(code) == null ? local : new Coded(code, url, null);
    }
    Optional<CodeSet> listed = Standard.CODES.codeSystem(url).filter(CodeSet::complete);
    if (listed.isEmpty()) {
      return table ? local : new Coded(code, url, display);
    }
    return listed.get().find(code).stream()
        .findFirst()
        .map(concept -> new Coded(code, url, concept.display()))
        .orElse(local);
  }

  @MappingFunction(
      "The two-letter code of a language, from its ISO 639 code or a tag such as es-CL. Any other"
          + " text gives no value.")
  public @Nullable String language(String text) {
    String code = text.strip().toLowerCase(Locale.ROOT).replaceFirst("[-_].*", "");
    return Standard.LANGUAGES.containsValue(code) ? code : Standard.LANGUAGES.get(code);
  }

  @MappingFunction(
      "The end of a period, as a FHIR dateTime, if FHIR can tell that it is not before the start.")
  public String endAfter(String end, String start) {
    try {
      if (start.isEmpty() || inOrder(start, end)) {
        return end;
      }
    } catch (DateTimeParseException e) {
      throw new BadValue("value-format", "endAfter takes FHIR dates; add | dateTime to both");
    }
    throw new BadValue(
        "period-order",
        "the end is before the start, or too vague to tell; correct it, or send both with a time");
  }

  private static boolean inOrder(String start, String end) {
    if (start.length() > DAY_LENGTH && end.length() > DAY_LENGTH) {
      return !OffsetDateTime.parse(end).isBefore(OffsetDateTime.parse(start));
    }
    // FHIRPath compares in UTC, and has no answer where one value lies within the other.
    int shared = Math.min(start.length(), end.length());
    return start.equals(end)
        || (start.substring(0, shared).compareTo(end.substring(0, shared)) < 0
            && inUtc(start).substring(0, shared).compareTo(inUtc(end).substring(0, shared)) < 0);
  }

  private static String inUtc(String time) {
    return time.length() > DAY_LENGTH ? OffsetDateTime.parse(time).toInstant().toString() : time;
  }
}

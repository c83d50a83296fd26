package dev.posta.mapping.result;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hl7.fhir.r4.model.Extension;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Property;
import org.hl7.fhir.r4.model.Resource;

/**
 * An identifier's system and value, which together name one resource. A check digit that an
 * extension holds is part of the value, after a hyphen, so a number has one key however a guide
 * writes it.
 */
public record Key(String system, String value) {

  /** The system of derived keys. Servers hold these values, so their recipe must never change. */
  public static final String DERIVED = "urn:posta:key";

  private static final List<String> CHECK_DIGIT_EXTENSIONS =
      List.of("/identifier-checkDigit", "/DigitoVerificador");
  private static final Pattern CHECKED = Pattern.compile("\\d+-[\\dK]");

  /** With {@code ""} for a part that the identifier lacks. */
  public static Key of(Identifier identifier) {
    Key key = written(identifier);
    if (identifier.hasExtension()) {
      for (Extension extension : identifier.getExtension()) {
        if (extension.hasValue() && holdsCheckDigit(Objects.toString(extension.getUrl(), ""))) {
          return key.withCheckDigit(Objects.toString(extension.getValue().primitiveValue(), ""));
        }
      }
    }
    return key;
  }

  public static boolean holdsCheckDigit(String extensionUrl) {
    return CHECK_DIGIT_EXTENSIONS.stream().anyMatch(extensionUrl::endsWith);
  }

  /** Itself, unless the value is digits alone: some senders give the check digit twice. */
  public Key withCheckDigit(String digit) {
    String whole = value + "-" + digit.toUpperCase(Locale.ROOT);
    return CHECKED.matcher(whole).matches() ? new Key(system, whole) : this;
  }

  /** What a server has indexed if it holds the check digit in an extension. */
  public Optional<Key> withoutCheckDigit() {
    return CHECKED.matcher(value).matches()
        ? Optional.of(new Key(system, value.substring(0, value.length() - 2)))
        : Optional.empty();
  }

  /** The system and value that the resource has for this key, by which a server finds it. */
  public Key writtenIn(Resource resource) {
    Property identifiers = resource.getNamedProperty("identifier");
    if (identifiers != null) {
      for (var one : identifiers.getValues()) {
        if (one instanceof Identifier identifier && equals(of(identifier))) {
          return written(identifier);
        }
      }
    }
    return this;
  }

  private static Key written(Identifier identifier) {
    return new Key(
        Objects.toString(identifier.getSystem(), ""), Objects.toString(identifier.getValue(), ""));
  }

  /** Whether Posta made it, for a resource with no identifier of its own. */
  public boolean isDerived() {
    return system.equals(DERIVED);
  }

  /** The value is patient data, and keys end up in exceptions and logs by accident. */
  @Override
  public String toString() {
    return system + "|…";
  }
}

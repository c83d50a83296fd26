package dev.posta.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.ledger.StoredRecord;
import dev.posta.source.ReadSettings;
import dev.posta.source.hl7v2.Hl7Message;
import dev.posta.source.hl7v2.Item;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Whom a message is about, told without a mapping, so that none runs on an intake node. Strangers
 * who share a key only wait for each other, so it errs on that side.
 */
final class PatientKeys {
  private static final ReadSettings ANY = ReadSettings.of(Map.of());
  private static final Pattern NOT_DIGITS = Pattern.compile("\\D");

  /** The identifier list comes first, because the first key picks the partition. */
  private static final Map<String, List<Integer>> FIELDS =
      Map.of("PID", List.of(3, 2, 4, 19), "MRG", List.of(1, 2, 4));

  private final byte[] secret;

  /** A plain hash of a RUN could be reversed by counting. */
  PatientKeys(byte[] secret) {
    this.secret = secret.clone();
  }

  /** At least one hash: the messages that name no patient share one. */
  List<Long> of(StoredRecord record) {
    List<String> keys =
        Hl7Message.parse(record.bytes(), record.position(), ANY).segments().stream()
            .flatMap(
                segment ->
                    FIELDS.getOrDefault(segment.name(), List.of()).stream()
                        .flatMap(field -> segment.field(field).stream()))
            .flatMap(PatientKeys::spellings)
            .filter(key -> !key.isEmpty())
            .distinct()
            .toList();
    var hmac = new HmacUtils(HmacAlgorithms.HMAC_SHA_256, secret);
    return (keys.isEmpty() ? Stream.of("") : keys.stream())
        .map(key -> ByteBuffer.wrap(hmac.hmac(key.getBytes(UTF_8))).getLong())
        .toList();
  }

  /** With the check digit of the second component, and without. */
  private static Stream<String> spellings(Item identifier) {
    Item checkDigit = identifier.part(2);
    String value = identifier.text();
    return checkDigit == null || value.isEmpty()
        ? Stream.of(plain(value))
        : Stream.of(plain(value + checkDigit.text()), plain(value));
  }

  /** Senders differ in dots, padding, and the alphabet of an identifier's letters. */
  private static String plain(String value) {
    String digits = StringUtils.stripStart(NOT_DIGITS.matcher(value).replaceAll(""), "0");
    return digits.isEmpty() ? value.toUpperCase(Locale.ROOT) : digits;
  }
}

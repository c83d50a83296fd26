package dev.posta.ledger;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.apache.commons.codec.digest.DigestUtils;

/** Users' text as an indexed column holds it. PostgreSQL refuses an index entry of 2,700 bytes. */
final class IndexedText {
  private static final int MOST_BYTES = 1000;
  private static final int KEPT_CHARACTERS = 200;

  private IndexedText() {}

  /** The text itself or, if it is too long, its start and a digest that keeps it distinct. */
  static String of(String text) {
    if (text.getBytes(UTF_8).length <= MOST_BYTES) {
      return text;
    }
    String start = text.substring(0, text.offsetByCodePoints(0, KEPT_CHARACTERS));
    return start + "…" + DigestUtils.sha256Hex(text);
  }
}

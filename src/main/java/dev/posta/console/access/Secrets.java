package dev.posta.console.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.apache.commons.lang3.RandomStringUtils;

/** Random text for passwords and tokens, and the hash under which a token is kept. */
final class Secrets {
  /** Five bits each, and none that is taken for another when read aloud or off a screen. */
  private static final String LETTERS = "abcdefghijkmnpqrstuvwxyz23456789";

  private Secrets() {}

  static String random(int length) {
    return RandomStringUtils.secure().next(length, LETTERS);
  }

  static String sha256(String text) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}

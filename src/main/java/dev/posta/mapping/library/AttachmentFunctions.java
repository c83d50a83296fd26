package dev.posta.mapping.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.mapping.function.FunctionLibrary;
import dev.posta.mapping.function.MappingFunction;
import dev.posta.problem.BadValue;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Pattern;

/** The data of documents and images. */
public final class AttachmentFunctions implements FunctionLibrary {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  @MappingFunction(
      value =
          "Base64 for an attachment, from text as UTF-8, or from data in an HL7v2 encoding: A, Hex"
              + " or Base64.",
      optional = 1)
  public String base64(String text, String encoding) {
    try {
      return Base64.getEncoder().encodeToString(bytes(text, encoding));
    } catch (IllegalArgumentException e) {
      throw new BadValue(
          "data-malformed", "the data is not in the encoding that it names; send it again, whole");
    }
  }

  private static byte[] bytes(String text, String encoding) {
    return switch (encoding.toUpperCase(Locale.ROOT)) {
      case "", "A" -> text.getBytes(UTF_8);
      case "HEX" -> HexFormat.of().parseHex(SPACE.matcher(text).replaceAll(""));
      case "BASE64" -> Base64.getDecoder().decode(SPACE.matcher(text).replaceAll(""));
      default ->
          throw new BadValue("data-encoding", "the encoding is unknown; use A, Hex or Base64");
    };
  }
}

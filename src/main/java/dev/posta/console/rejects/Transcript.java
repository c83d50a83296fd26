package dev.posta.console.rejects;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.source.table.RowText;
import dev.posta.source.text.Utf8;
import java.nio.charset.StandardCharsets;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A stored record as a person reads it.
 *
 * @param text its lines, without a table's header
 * @param table its cells, if it is of a table and its mapping can read it
 */
public record Transcript(String text, @Nullable RowText table) {
  /** Lines end in LF whatever they came with, since a browser changes them anyway. */
  public Transcript {
    text =
        StringUtils.stripEnd(
            text.replace(Utf8.MARK, "").replace("\r\n", "\n").replace('\r', '\n'), "\n");
  }

  /** A file of its own with another text in the place of this one. */
  public byte[] with(String lines) {
    String plain = new Transcript(lines, null).text;
    if (table != null) {
      return table.standalone(plain);
    }
    // The mark outranks the setting 'encoding', which an ASCII message may need for its escapes.
    String mark = StandardCharsets.US_ASCII.newEncoder().canEncode(plain) ? "" : Utf8.MARK;
    return (mark + plain.replace('\n', '\r') + '\r').getBytes(UTF_8);
  }
}

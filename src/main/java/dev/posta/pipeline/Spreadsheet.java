package dev.posta.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.source.table.CellGuard;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** A CSV file that Excel opens with its accents, and in which no cell is a formula. */
public final class Spreadsheet implements Closeable {
  private final Writer out;

  Spreadsheet(Path file, String... header) throws IOException {
    this(Files.newOutputStream(file), header);
  }

  public Spreadsheet(OutputStream stream, String... header) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    // Without the byte order mark Excel reads the system's legacy charset.
    out.write('\uFEFF');
    row((Object[]) header);
  }

  public void row(@Nullable Object... cells) throws IOException {
    out.write(Arrays.stream(cells).map(Spreadsheet::cell).collect(Collectors.joining(",")));
    out.write("\r\n");
  }

  static String cell(@Nullable Object value) {
    if (value == null) {
      return "";
    }
    return StringEscapeUtils.escapeCsv(CellGuard.add(value.toString()));
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}

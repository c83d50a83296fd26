package dev.posta.mapping.file;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvValidationException;
import dev.posta.problem.Position;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a code table from CSV: a header, then the source's code and what it becomes. */
final class CsvTable {
  private CsvTable() {}

  static CodeTable read(String file, String text) {
    // Comments become empty lines, which keeps the line numbers.
    String rows =
        text.lines()
            .map(line -> line.startsWith("#") ? "" : line)
            .collect(Collectors.joining("\n"));
    char delimiter = delimiter(text);
    Position at = new Position(file, 1, 1);
    CodeTable table = null;
    try (CSVReader reader =
        new CSVReaderBuilder(new StringReader(rows))
            .withCSVParser(new RFC4180ParserBuilder().withSeparator(delimiter).build())
            .build()) {
      for (String[] cells = reader.readNext(); cells != null; cells = reader.readNext()) {
        at = new Position(file, reader.getLinesRead(), 1);
        List<String> row = Stream.of(cells).map(String::strip).toList();
        if (row.stream().allMatch(String::isEmpty)) {
          continue;
        }
        if (row.size() < 2 || (table != null && row.size() != table.columns().size() + 1)) {
          throw Fault.invalid(at, "every row needs the header's columns, two or more: from,to");
        }
        if (table == null) {
          table = new CodeTable(file, row.subList(1, row.size()));
        } else {
          table.add(at, row.get(0), row.subList(1, row.size()));
        }
      }
    } catch (IOException | CsvValidationException e) {
      throw Fault.invalid(at, "a quote after this line is never closed");
    }
    if (table == null) {
      throw Fault.invalid(at, "the table is empty; start with the header from,to");
    }
    return table;
  }

  static char delimiter(String text) {
    String header =
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    return header.contains(";") && !header.contains(",") ? ';' : ',';
  }
}

package dev.posta.cli;

import dev.posta.ledger.LedgerAddress;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines, tables and suggested commands of {@code status}. */
final class StatusPrinter {
  /** A file's name or a sender's must not start a line of its own, or steer the terminal. */
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

  private final Terminal terminal;
  private final LedgerAddress ledger;
  private final Path data;

  StatusPrinter(Terminal terminal, LedgerAddress ledger, Path data) {
    this.terminal = terminal;
    this.ledger = ledger;
    this.data = data;
  }

  void line(String text) {
    terminal.print(plain(text));
  }

  void heading(String text) {
    line("");
    line(text);
  }

  /** The first row is the header. */
  void table(List<List<?>> rows) {
    var table = new TextTable(cells(rows.get(0)));
    rows.stream().skip(1).forEach(row -> table.add(cells(row)));
    table.toString().lines().forEach(terminal::print);
  }

  /** A command on this data folder, which can be pasted into a shell. */
  String command(String name, Object... arguments) {
    var line = new StringBuilder("posta " + name);
    if (!data.equals(Path.of(StatusCommand.DEFAULT_DATA))) {
      line.append(" --data ").append(quoted(data));
    }
    if (ledger instanceof LedgerAddress.Postgres postgres) {
      line.append(" --ledger ").append(quoted(postgres.url()));
    }
    Stream.of(arguments).forEach(argument -> line.append(' ').append(quoted(argument)));
    return line.toString();
  }

  static String time(Instant at) {
    return at.truncatedTo(ChronoUnit.SECONDS).toString();
  }

  static String source(String kind, String route) {
    return route.isEmpty() || route.equals(kind) ? kind : kind + " " + route;
  }

  static String records(long count) {
    return count + (count == 1 ? " record" : " records");
  }

  private static String quoted(Object argument) {
    String word = argument.toString();
    return word.matches("[\\w./:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static String[] cells(List<?> row) {
    return row.stream().map(cell -> plain(cell.toString())).toArray(String[]::new);
  }

  private static String plain(String text) {
    return CONTROLS.matcher(text).replaceAll(" ");
  }
}

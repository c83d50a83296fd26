package dev.posta.cli;

import dev.posta.console.access.Role;
import dev.posta.ledger.AccessLog;
import dev.posta.ledger.Credential;
import dev.posta.ledger.Ledger;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What {@code user} and {@code token} share: the ledger, the record of changes, and the list. */
final class CredentialDesk {
  static final class RoleWord implements ITypeConverter<Role> {
    @Override
    public Role convert(String word) {
      return Arrays.stream(Role.values())
          .filter(role -> role.word().equals(word))
          .findFirst()
          .orElseThrow(
              () -> new TypeConversionException("a role is viewer, operator, author or intake"));
    }
  }

  @Option(
      names = "--data",
      paramLabel = "DIR",
      defaultValue = StatusCommand.DEFAULT_DATA,
      description = "Where Posta keeps its own files (default: ./data).")
  Path data;

  /** Makes a ledger if there is none, so that a site can be set up before its first start. */
  void add(Terminal terminal, String action, String subject, Consumer<Ledger> work) {
    if (!Ledger.existsIn(data)) {
      terminal.err().println("Making a new ledger in " + data + "; give serve the same --data.");
      Ledger.open(data).close();
    }
    change(action, subject, work);
  }

  void change(String action, String subject, Consumer<Ledger> work) {
    try (Ledger ledger = open()) {
      work.accept(ledger);
      var actor = new AccessLog.Actor(System.getProperty("user.name"), "command", "");
      new AccessLog(ledger).add(actor, action, subject.toLowerCase(Locale.ROOT));
    }
  }

  void list(Terminal terminal, Function<Ledger, List<Credential>> all) {
    var table = new TextTable("Name", "Role", "Created", "Expires");
    try (Ledger ledger = open()) {
      for (Credential one : all.apply(ledger)) {
        table.add(one.name(), one.role(), time(one.created()), time(one.expires()));
      }
    }
    terminal.print(table.toString().stripTrailing());
  }

  private Ledger open() {
    if (!Ledger.existsIn(data)) {
      throw new Refusal(
          "ledger-missing",
          "found no ledger in " + data + "; give --data the folder that serve uses");
    }
    return Ledger.open(data);
  }

  private static String time(@Nullable Instant time) {
    return time == null ? "never" : time.truncatedTo(ChronoUnit.SECONDS).toString();
  }
}

package dev.posta.cli;

import dev.posta.console.access.Role;
import dev.posta.ledger.AccessLog;
import dev.posta.ledger.Credential;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.LedgerAddress;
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
import picocli.CommandLine.Mixin;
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

  @Mixin private LedgerOption ledgerOption;

  /** Makes a ledger if there is none, so that a site can be set up before its first start. */
  void add(Terminal terminal, String action, String subject, Consumer<Ledger> work) {
    LedgerAddress address = ledgerOption.address(data);
    if (!Ledger.existsIn(address)) {
      String option = address instanceof LedgerAddress.Folder ? "--data" : "--ledger";
      terminal
          .err()
          .printf("Making a new ledger in %s; give serve the same %s.%n", address, option);
      Ledger.open(address).close();
    }
    change(action, subject, work);
  }

  void change(String action, String subject, Consumer<Ledger> work) {
    try (Ledger ledger = ledgerOption.openExisting(data)) {
      work.accept(ledger);
      var actor = new AccessLog.Actor(System.getProperty("user.name"), "command", "");
      new AccessLog(ledger).add(actor, action, subject.toLowerCase(Locale.ROOT));
    }
  }

  void list(Terminal terminal, Function<Ledger, List<Credential>> all) {
    var table = new TextTable("Name", "Role", "Created", "Expires");
    try (Ledger ledger = ledgerOption.openExisting(data)) {
      for (Credential one : all.apply(ledger)) {
        table.add(one.name(), one.role(), time(one.created()), time(one.expires()));
      }
    }
    terminal.print(table.toString().stripTrailing());
  }

  private static String time(@Nullable Instant time) {
    return time == null ? "never" : time.truncatedTo(ChronoUnit.SECONDS).toString();
  }
}

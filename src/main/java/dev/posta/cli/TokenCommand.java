package dev.posta.cli;

import dev.posta.console.access.Role;
import dev.posta.console.access.Tokens;
import dev.posta.problem.Refusal;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "token",
    description = "Manage the tokens for the API and the HTTP intake. A change holds at once.",
    exitCodeList = {"0:done", "2:could not run"},
    footer = "%nExamples:%n  posta token add lab --role intake%n  posta token remove lab")
final class TokenCommand {
  private final Terminal terminal;

  TokenCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(name = "add", description = "Make a token and print it. It cannot be shown again.")
  void add(
      @Parameters(paramLabel = "NAME") String name,
      @Option(
              names = "--role",
              required = true,
              paramLabel = "ROLE",
              converter = CredentialDesk.RoleWord.class,
              description = "intake, viewer, operator or author.")
          Role role,
      @Option(
              names = "--days",
              paramLabel = "N",
              description = "Let it expire after this many days (default: never).")
          @Nullable Integer days,
      @Mixin CredentialDesk desk) {
    if (days != null && days < 1) {
      throw new Refusal("usage", "--days must be 1 or more");
    }
    Instant expires = days == null ? null : Instant.now().plus(Duration.ofDays(days));
    desk.add(
        terminal,
        "add-" + role.word(),
        "token " + name,
        ledger -> terminal.print(new Tokens(ledger).add(name, role, expires)));
  }

  @Command(name = "remove", description = "Remove a token.")
  void remove(@Parameters(paramLabel = "NAME") String name, @Mixin CredentialDesk desk) {
    desk.change("remove", "token " + name, ledger -> new Tokens(ledger).remove(name));
  }

  @Command(name = "list", description = "List the tokens, by name.")
  void list(@Mixin CredentialDesk desk) {
    desk.list(terminal, ledger -> new Tokens(ledger).all());
  }
}

package dev.posta.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.console.access.Accounts;
import dev.posta.console.access.FirstAccount;
import dev.posta.console.access.Role;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "user",
    description = "Manage who may sign in to the console. A change holds at once.",
    exitCodeList = {"0:done", "2:could not run"},
    footer = "%nExamples:%n  posta user add ana --role operator%n  posta user password admin")
final class UserCommand {
  private static final String ROLES = "viewer, operator or author.";

  /** Where a password comes from. Never from an argument, which other accounts can see. */
  static final class Password {
    @Option(
        names = "--password-stdin",
        description = "Read the password from the first line of stdin, and print nothing.")
    private boolean given;

    void use(Terminal terminal, Consumer<String> store) throws IOException {
      if (given) {
        String line = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8)).readLine();
        store.accept(Objects.requireNonNullElse(line, ""));
      } else {
        String password = Accounts.newPassword();
        store.accept(password);
        terminal.print(password);
      }
    }
  }

  private final Terminal terminal;

  UserCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(name = "add", description = "Add an account, and print its password.")
  void add(
      @Parameters(paramLabel = "NAME") String name,
      @Option(
              names = "--role",
              required = true,
              paramLabel = "ROLE",
              converter = CredentialDesk.RoleWord.class,
              description = ROLES)
          Role role,
      @Mixin Password source,
      @Mixin CredentialDesk desk)
      throws IOException {
    source.use(
        terminal,
        password ->
            desk.add(
                terminal,
                "add-" + role.word(),
                "user " + name,
                ledger -> new Accounts(ledger).add(name, role, password)));
  }

  @Command(name = "password", description = "Give an account a new password, and print it.")
  void password(
      @Parameters(paramLabel = "NAME") String name,
      @Mixin Password source,
      @Mixin CredentialDesk desk)
      throws IOException {
    source.use(
        terminal,
        password ->
            desk.change(
                "change-password",
                "user " + name,
                ledger -> new Accounts(ledger).setPassword(name, password)));
    new FirstAccount(desk.data).outdate(name);
  }

  @Command(name = "role", description = "Give an account another role.")
  void role(
      @Parameters(paramLabel = "NAME") String name,
      @Parameters(
              paramLabel = "ROLE",
              converter = CredentialDesk.RoleWord.class,
              description = ROLES)
          Role role,
      @Mixin CredentialDesk desk) {
    desk.change(
        "make-" + role.word(), "user " + name, ledger -> new Accounts(ledger).setRole(name, role));
  }

  @Command(name = "remove", description = "Remove an account.")
  void remove(@Parameters(paramLabel = "NAME") String name, @Mixin CredentialDesk desk) {
    desk.change("remove", "user " + name, ledger -> new Accounts(ledger).remove(name));
    new FirstAccount(desk.data).outdate(name);
  }

  @Command(name = "list", description = "List the accounts.")
  void list(@Mixin CredentialDesk desk) {
    desk.list(terminal, ledger -> new Accounts(ledger).all());
  }
}

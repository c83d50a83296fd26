package dev.posta.console.access;

import dev.posta.ledger.Ledger;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The account that a ledger with none is given, and the file that holds its password. */
public final class FirstAccount {
  public static final String NAME = "admin";

  private static final Logger LOG = LoggerFactory.getLogger(FirstAccount.class);

  private final Path file;

  public FirstAccount(Path data) {
    file = data.toAbsolutePath().resolve("first-password");
  }

  public Path file() {
    return file;
  }

  void ensure(Accounts accounts, Ledger ledger) {
    // Nodes that start together must not each make a password.
    ledger.exclusively(
        "first-account",
        () -> {
          if (accounts.all().isEmpty()) {
            String password = Accounts.newPassword();
            // The file comes first: with its password lost in a crash, no one could get in.
            write(password);
            accounts.add(NAME, Role.AUTHOR, password);
          }
          return true;
        });
    if (Files.exists(file)) {
      LOG.info("Sign in as {} with the password in {}", NAME, file);
    }
  }

  /** Deletes the file if it is about this account, whose password no longer holds. */
  public void outdate(String account) {
    try {
      if (Names.folded(account).equals(NAME)) {
        Files.deleteIfExists(file);
      }
    } catch (IOException e) {
      throw Failures.cannotWrite(file, e);
    }
  }

  private void write(String password) {
    try {
      Path half = PrivateFiles.restrict(Files.createTempFile(file.getParent(), ".password", ""));
      Files.writeString(half, password + "\n", StandardOpenOption.SYNC);
      Files.move(half, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw Failures.cannotWrite(file, e);
    }
  }
}

package dev.posta.ledger;

import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.util.Properties;
import org.postgresql.Driver;

/** Where a ledger is. Its text is for messages, and holds no secret. */
public sealed interface LedgerAddress {
  /** A SQLite file under a data folder. */
  record Folder(Path data) implements LedgerAddress {
    @Override
    public String toString() {
      return data.toString();
    }
  }

  /** A PostgreSQL database. The user and the password may be empty. */
  record Postgres(String url, String user, String password) implements LedgerAddress {
    /** Checked before the driver sees it, which logs a URL that it cannot read. */
    private static final String SHAPE =
        "jdbc:postgresql://(HOST,)*HOST/[^/?]+(\\?.*)?"
            .replace("HOST", "([\\w.-]+|\\[[\\p{XDigit}:.]+])(:[1-9]\\d{0,4})?");

    public Postgres {
      Properties parts = url.matches(SHAPE) ? Driver.parseURL(url, null) : null;
      if (url.matches("(?is).*([?&](ssl)?password=|//[^/?]*@).*")) {
        throw new Refusal(
            "ledger-url",
            "--ledger must hold no password; set POSTA_LEDGER_USER and POSTA_LEDGER_PASSWORD");
      }
      if (parts == null) {
        throw new Refusal(
            "ledger-url",
            "--ledger must be like jdbc:postgresql://HOST:5432/DATABASE; leave it out for SQLite");
      }
    }

    @Override
    public String toString() {
      return url.replaceFirst("\\?.*", "");
    }
  }
}

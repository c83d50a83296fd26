package dev.posta.ledger;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;

/** The limit on failed sign-ins, for each name and for each address. */
public final class SignInTries {
  public static final Duration WINDOW = Duration.ofMinutes(15);
  static final int FOR_A_NAME = 5;
  static final int FOR_AN_ADDRESS = 50;

  private final Ledger ledger;

  public SignInTries(Ledger ledger) {
    this.ledger = ledger;
  }

  /**
   * Whether there is a try left. It counts as failed from now on, so that tries made at once cannot
   * all pass before the first has failed.
   */
  public boolean take(String nameHash, String address, Instant now) {
    return ledger.write(
        sql -> {
          sql.update("delete from sign_in_try where at <= ?", now.minus(WINDOW));
          if (count(sql, "name_hash", nameHash) >= FOR_A_NAME
              || count(sql, "address", address) >= FOR_AN_ADDRESS) {
            return false;
          }
          sql.update(
              "insert into sign_in_try (at, name_hash, address) values (?, ?, ?)",
              now,
              nameHash,
              address);
          return true;
        });
  }

  public void forget(String nameHash) {
    ledger.write(sql -> sql.update("delete from sign_in_try where name_hash = ?", nameHash));
  }

  private static int count(Sql sql, String column, String value) throws SQLException {
    String query = "select count(*) from sign_in_try where " + column + " = ?";
    return sql.first(query, row -> row.getInt(1), value).orElseThrow();
  }
}

package dev.posta.ledger;

import dev.posta.problem.Refusal;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Optional;
import java.util.function.Consumer;

/** What SQLite and PostgreSQL do differently. The SQL inside a transaction is the same. */
sealed interface Database permits SqliteFile, PostgresDatabase {
  /** How a lock is asked for. */
  enum Claim {
    EXCLUSIVE,
    SHARED,
    /** Exclusive, without waiting. */
    IF_FREE
  }

  static Database at(LedgerAddress address) {
    return address instanceof LedgerAddress.Folder folder
        ? new SqliteFile(folder.data())
        : new PostgresDatabase((LedgerAddress.Postgres) address);
  }

  boolean exists();

  /** Makes or upgrades the tables. */
  void prepare();

  /** A connection, to be given back through {@link #release}. */
  Sql borrow() throws SQLException;

  /** Begins a snapshot, or waits to be the only writer. */
  void begin(Sql sql, boolean writing) throws SQLException;

  /** Takes back a connection, and rolls back unless its transaction was committed. */
  void release(Sql sql, boolean committed);

  /** Empty only for {@link Claim#IF_FREE}. */
  Optional<Hold> lock(Collection<String> names, Claim claim);

  /**
   * A name for this user of the ledger, by which others can tell whether it still lives.
   *
   * @param onReturn hears the name after a time in which it may have passed for dead
   */
  String process(Consumer<String> onReturn);

  boolean isAlive(Sql sql, String process) throws SQLException;

  /** In words of our own, since a database's may quote a value. */
  Refusal failure(Exception failure);

  void close();
}

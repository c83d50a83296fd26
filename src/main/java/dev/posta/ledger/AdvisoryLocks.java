package dev.posta.ledger;

import com.zaxxer.hikari.HikariDataSource;
import dev.posta.ledger.Database.Claim;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collection;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;

/** PostgreSQL's session locks, which the server frees when their holder is gone. */
final class AdvisoryLocks {
  private static final int ANSWER_SECONDS = 5;

  private final HikariDataSource pool;
  private final String schema;

  /** The pool must be one that transactions do not use, or waiters could starve a holder. */
  AdvisoryLocks(HikariDataSource pool, String schema) {
    this.pool = pool;
    this.schema = schema;
  }

  /** Locks belong to a whole database, which may hold a ledger in each schema. */
  long key(String name) {
    return ByteBuffer.wrap(DigestUtils.sha256(schema + '\0' + name)).getLong();
  }

  Optional<Hold> take(Collection<String> names, Claim claim) throws SQLException {
    var session = new Session(pool.getConnection());
    boolean taken = false;
    try {
      // Everybody takes them in one order, so nobody deadlocks.
      taken = session.take(names.stream().mapToLong(this::key).sorted().toArray(), claim);
      return taken ? Optional.of(session) : Optional.empty();
    } finally {
      if (!taken) {
        session.close();
      }
    }
  }

  private final class Session implements Hold {
    private final Connection connection;
    private final Sql sql;
    private boolean closed;

    Session(Connection connection) {
      this.connection = connection;
      sql = new Sql(connection);
    }

    boolean take(long[] keys, Claim claim) throws SQLException {
      String each = "select %s(key) from unnest(?) key";
      if (claim == Claim.IF_FREE) {
        return !sql.list(each.formatted("pg_try_advisory_lock"), row -> row.getBoolean(1), keys)
            .contains(false);
      }
      String lock = claim == Claim.SHARED ? "pg_advisory_lock_shared" : "pg_advisory_lock";
      while (true) {
        try {
          sql.list(each.formatted(lock), row -> true, keys);
          return true;
        } catch (SQLException e) {
          // Waiting in spells tells a busy holder from a server that has fallen silent.
          if (!PostgresFailures.LOCK_TIMEOUT.equals(e.getSQLState())
              || Thread.currentThread().isInterrupted()) {
            throw e;
          }
        }
      }
    }

    @Override
    public synchronized boolean isHeld() {
      try {
        return !closed && connection.isValid(ANSWER_SECONDS);
      } catch (SQLException e) {
        return false;
      }
    }

    @Override
    public synchronized void close() {
      if (closed) {
        return;
      }
      closed = true;
      try {
        sql.execute("select pg_advisory_unlock_all()");
      } catch (SQLException e) {
        pool.evictConnection(connection);
      }
      sql.close();
    }
  }
}

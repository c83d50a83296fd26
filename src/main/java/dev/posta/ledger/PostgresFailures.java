package dev.posta.ledger;

import java.sql.SQLException;
import java.util.Objects;
import javax.net.ssl.SSLException;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** What to do about a failure of PostgreSQL, by its SQLSTATE alone: its text may quote a value. */
final class PostgresFailures {
  static final String LOCK_TIMEOUT = "55P03";

  private static final String AWAY = "it does not answer; check that it runs, and --ledger";

  private PostgresFailures() {}

  static String reason(Exception failure) {
    SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
    if (Thread.currentThread().isInterrupted()) {
      return "Posta was told to stop";
    }
    if (ExceptionUtils.throwableOfType(failure, SSLException.class) != null) {
      return "TLS failed; check sslmode and sslrootcert in --ledger";
    }
    if (sql == null) {
      return "its schema holds another program's tables; give Posta an empty one";
    }
    String state = Objects.requireNonNullElse(sql.getSQLState(), "08");
    return switch (state) {
      case "28P01", "28000", "08004" ->
          "it refused the sign-in; check POSTA_LEDGER_USER, POSTA_LEDGER_PASSWORD, sslmode and"
              + " its pg_hba.conf";
      case "3D000" -> "it has no such database; create it";
      case "3F000", "42501" -> "its user may not make or use the tables; make it their owner";
      case "25006" -> "it is read-only; name the primary server";
      case "53100", "58030" -> "its disk is full or failing; make room";
      case "53200" -> "it is out of memory or locks; raise max_locks_per_transaction";
      case "53300" -> "it has no connection to spare; raise max_connections";
      case "55000" -> AWAY;
      case "57014", "25P03" -> "it gave up on a slow statement";
      case "XX001", "XX002" -> "it is damaged; restore it from a backup";
      case LOCK_TIMEOUT, "40P01" -> "another program keeps it locked; end that one";
      default ->
          state.startsWith("08") || state.startsWith("57P")
              ? AWAY
              : "PostgreSQL error " + state + "; please report this as a bug";
    };
  }
}

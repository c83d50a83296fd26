package dev.posta.ledger;

import com.zaxxer.hikari.HikariDataSource;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import javax.sql.DataSource;
import org.postgresql.Driver;
import org.postgresql.PGProperty;
import org.postgresql.ds.PGSimpleDataSource;

/** Connections to PostgreSQL that neither side waits on for ever. */
final class PostgresPools {
  /**
   * The server frees the locks of a silent machine after 30 s, and a commit is on its disk whatever
   * its own default is.
   */
  private static final String SESSION =
      """
      set lock_timeout = '30s'; set idle_session_timeout = 0;
      set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3;
      set tcp_user_timeout = '30s'; set jit = off;
      select set_config('synchronous_commit', 'on', false)
        where current_setting('synchronous_commit') = 'off'
      """;

  private static final Map<PGProperty, String> DEFAULTS =
      Map.of(
          PGProperty.APPLICATION_NAME, "posta",
          PGProperty.CONNECT_TIMEOUT, "5",
          PGProperty.LOGIN_TIMEOUT, "10",
          PGProperty.SOCKET_TIMEOUT, "60",
          PGProperty.TCP_KEEP_ALIVE, "true",
          PGProperty.LOG_SERVER_ERROR_DETAIL, "false");

  private PostgresPools() {}

  /** Without a pool. What the URL says goes before the defaults here. */
  static PGSimpleDataSource direct(LedgerAddress.Postgres address) {
    var source = new PGSimpleDataSource();
    Properties given = Objects.requireNonNull(Driver.parseURL(address.url(), null));
    DEFAULTS.forEach(
        (property, value) ->
            source.setProperty(property, given.getProperty(property.getName(), value)));
    source.setUrl(address.url());
    if (!address.user().isEmpty()) {
      source.setUser(address.user());
    }
    if (!address.password().isEmpty()) {
      source.setPassword(address.password());
    }
    return source;
  }

  /** Connects when it is first asked to. */
  static HikariDataSource pool(DataSource direct, String name, int size) {
    var pool = new HikariDataSource();
    pool.setDataSource(direct);
    pool.setPoolName(name);
    pool.setMaximumPoolSize(size);
    pool.setMinimumIdle(0);
    pool.setIdleTimeout(60_000);
    pool.setConnectionTimeout(5_000);
    pool.setValidationTimeout(2_000);
    pool.setInitializationFailTimeout(-1);
    pool.setConnectionInitSql(SESSION);
    return pool;
  }
}

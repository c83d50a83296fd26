package dev.posta.ledger;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One connection, inside a transaction. Arguments may be null, and an instant is a number. */
public final class Sql {
  /** Makes a value of the current row. */
  @FunctionalInterface
  public interface Row<T> {
    T of(ResultSet row) throws SQLException;
  }

  private static final int MOST_PREPARED = 200;

  /** Few enough that the same sequence comes again, and is found prepared. */
  private static final int MOST_DEFERRED = 16;

  private final Connection connection;
  private final boolean remote;
  private final List<String> deferred = new ArrayList<>();
  private final List<@Nullable Object> deferredArguments = new ArrayList<>();
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  Sql(Connection connection) {
    this(connection, false);
  }

  /** A {@code remote} database takes several statements at once, and is slow to ask. */
  Sql(Connection connection, boolean remote) {
    this.connection = connection;
    this.remote = remote;
  }

  /** A list for {@code in}: {@code (?, ?, ?)}. */
  public static String marks(int count) {
    return "(" + String.join(", ", Collections.nCopies(count, "?")) + ")";
  }

  /** Returns how many rows changed. */
  public int update(String sql, @Nullable Object... arguments) throws SQLException {
    return deferred.isEmpty()
        ? prepare(sql, arguments).executeUpdate()
        : afterDeferred(sql, arguments).getUpdateCount();
  }

  /**
   * As {@link #update}, in the same order, but it may travel with the next statement and fail
   * there.
   */
  public void send(String sql, @Nullable Object... arguments) throws SQLException {
    if (remote && deferred.size() + 1 < MOST_DEFERRED) {
      deferred.add(sql);
      deferredArguments.addAll(Arrays.asList(arguments));
    } else {
      update(sql, arguments);
    }
  }

  /** Runs statements without arguments, and drops their results. */
  void execute(String statements) throws SQLException {
    prepare(statements).execute();
  }

  /** Returns the new row's id. */
  public long insert(String sql, @Nullable Object... arguments) throws SQLException {
    return list(sql + " returning id", row -> row.getLong(1), arguments).get(0);
  }

  public <T> List<T> list(String sql, Row<T> mapper, @Nullable Object... arguments)
      throws SQLException {
    List<T> values = new ArrayList<>();
    try (ResultSet rows = query(sql, arguments)) {
      while (rows.next()) {
        values.add(mapper.of(rows));
      }
    }
    return values;
  }

  public <T> Optional<T> first(String sql, Row<T> mapper, @Nullable Object... arguments)
      throws SQLException {
    try (ResultSet rows = query(sql, arguments)) {
      return rows.next() ? Optional.of(mapper.of(rows)) : Optional.empty();
    }
  }

  private ResultSet query(String sql, @Nullable Object... arguments) throws SQLException {
    return deferred.isEmpty()
        ? prepare(sql, arguments).executeQuery()
        : afterDeferred(sql, arguments).getResultSet();
  }

  /** Runs what is deferred and then this, and leaves the statement at this one's result. */
  private PreparedStatement afterDeferred(String sql, @Nullable Object... arguments)
      throws SQLException {
    int earlier = deferred.size();
    deferred.add(sql);
    deferredArguments.addAll(Arrays.asList(arguments));
    PreparedStatement statement =
        prepare(String.join("\n;", deferred), deferredArguments.toArray());
    deferred.clear();
    deferredArguments.clear();
    statement.execute();
    for (int i = 0; i < earlier; i++) {
      statement.getMoreResults();
    }
    return statement;
  }

  private PreparedStatement prepare(String sql, @Nullable Object... arguments) throws SQLException {
    PreparedStatement statement = prepared.get(sql);
    if (statement == null) {
      if (prepared.size() == MOST_PREPARED) {
        for (PreparedStatement old : prepared.values()) {
          old.close();
        }
        prepared.clear();
      }
      statement = connection.prepareStatement(sql);
      prepared.put(sql, statement);
    }
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, stored(arguments[i]));
    }
    return statement;
  }

  private static @Nullable Object stored(@Nullable Object argument) {
    if (argument instanceof String text) {
      // PostgreSQL's text cannot hold NUL, and SQLite's functions stop at it.
      return text.replace('\0', '␀');
    }
    return argument instanceof Instant at ? at.toEpochMilli() : argument;
  }

  Connection connection() {
    return connection;
  }

  /** Rolls back whatever is not committed. */
  void close() {
    try {
      connection.close();
    } catch (SQLException ignored) {
      // The next connection recovers the file, and the caller has a better reason to report.
    }
  }
}

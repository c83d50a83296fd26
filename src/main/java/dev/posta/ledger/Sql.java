package dev.posta.ledger;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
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

  private final Connection connection;
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  Sql(Connection connection) {
    this.connection = connection;
  }

  /** A list for {@code in}: {@code (?, ?, ?)}. */
  public static String marks(int count) {
    return "(" + String.join(", ", Collections.nCopies(count, "?")) + ")";
  }

  /** Returns how many rows changed. */
  public int update(String sql, @Nullable Object... arguments) throws SQLException {
    return prepare(sql, arguments).executeUpdate();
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
    try (ResultSet rows = prepare(sql, arguments).executeQuery()) {
      while (rows.next()) {
        values.add(mapper.of(rows));
      }
    }
    return values;
  }

  public <T> Optional<T> first(String sql, Row<T> mapper, @Nullable Object... arguments)
      throws SQLException {
    try (ResultSet rows = prepare(sql, arguments).executeQuery()) {
      return rows.next() ? Optional.of(mapper.of(rows)) : Optional.empty();
    }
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

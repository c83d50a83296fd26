package dev.posta.ledger;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** The ledger's folder: a database that only its owner can read, and the locks beside it. */
final class SqliteFile {
  /** The number of the last migration. */
  static final int VERSION = 4;

  private static final int PATIENCE_MILLIS = 60_000;

  /** A file lock belongs to a process, so its threads must take turns by themselves. */
  private static final Map<Path, Lock> TURNS = new ConcurrentHashMap<>();

  private final Path folder;
  private final Path database;

  SqliteFile(Path data) {
    folder = data.toAbsolutePath().normalize().resolve("ledger");
    database = folder.resolve("ledger.db");
  }

  boolean exists() {
    return Files.exists(database);
  }

  void prepare() {
    try {
      Files.createDirectories(folder);
      restrict(folder, "rwx------");
    } catch (IOException e) {
      throw failure(e);
    }
    exclusively("migration", this::migrate);
  }

  Connection connect() throws SQLException {
    return source().getConnection();
  }

  <T> T exclusively(String name, Supplier<T> work) {
    Path path = folder.resolve(name + ".lock");
    Lock turn = TURNS.computeIfAbsent(path, unused -> new ReentrantLock(true));
    turn.lock();
    try (FileChannel channel = FileChannel.open(path, CREATE, WRITE)) {
      restrict(path, "rw-------");
      channel.lock();
      return work.get();
    } catch (IOException e) {
      throw failure(e);
    } finally {
      turn.unlock();
    }
  }

  private int migrate() {
    try {
      if (!exists()) {
        // SQLite gives its other files the permissions of this one.
        restrict(Files.createFile(database), "rw-------");
      }
      if (isUpToDate()) {
        return 0;
      }
      Flyway flyway =
          Flyway.configure(SqliteFile.class.getClassLoader())
              .dataSource(source())
              .locations("classpath:dev/posta/ledger")
              .placeholders(Map.of("id", "integer primary key autoincrement", "bytes", "blob"))
              .ignoreMigrationPatterns(new String[0])
              .load();
      return flyway.migrate().migrationsExecuted;
    } catch (FlywayValidateException e) {
      throw new Refusal(
          "ledger-version",
          "the ledger in "
              + folder
              + " was made by a later Posta; use that one, or another --data");
    } catch (IOException | SQLException | FlywayException e) {
      throw failure(e);
    }
  }

  /** Flyway takes a second to find that out. */
  private boolean isUpToDate() throws SQLException {
    Sql sql = new Sql(connect());
    try {
      String history = "select 1 from sqlite_master where name = 'flyway_schema_history'";
      String version =
          "select max(cast(version as integer)) from flyway_schema_history where success";
      return sql.first(history, row -> true).isPresent()
          && sql.first(version, row -> row.getInt(1)).orElse(0) == VERSION;
    } finally {
      sql.close();
    }
  }

  private SQLiteDataSource source() {
    var config = new SQLiteConfig();
    config.setBusyTimeout(PATIENCE_MILLIS);
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.enforceForeignKeys(true);
    config.setGetGeneratedKeys(false);
    config.setCacheSize(-32_768);
    // What retention deletes must not stay readable in the file.
    config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    var source = new SQLiteDataSource(config);
    source.setUrl("jdbc:sqlite:" + database.toUri());
    return source;
  }

  private static void restrict(Path path, String permissions) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
  }

  /** In words of our own, since a database's may quote a value. */
  Refusal failure(Exception failure) {
    SQLException sql = ExceptionUtils.throwableOfType(failure, SQLException.class);
    String reason;
    if (sql != null) {
      reason =
          switch (SQLiteErrorCode.getErrorCode(sql.getErrorCode() & 0xFF)) {
            case SQLITE_FULL, SQLITE_IOERR -> "its disk is full or failing; make room";
            case SQLITE_BUSY, SQLITE_LOCKED -> "another program keeps it locked; end that one";
            case SQLITE_CORRUPT, SQLITE_NOTADB -> "it is damaged; restore it from a backup";
            case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM -> "check its permissions";
            default -> "SQLite error " + sql.getErrorCode() + "; please report this as a bug";
          };
    } else if (Thread.currentThread().isInterrupted()) {
      reason = "Posta was told to stop";
    } else {
      reason = "check that this account can write there, and that the disk has room";
    }
    var refusal =
        new Refusal("ledger-unavailable", "cannot use the ledger in " + folder + ": " + reason);
    refusal.initCause(failure);
    return refusal;
  }
}

package dev.posta.ledger;

import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.SQLException;
import java.time.Instant;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.flywaydb.core.api.FlywayException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;
import org.sqlite.SQLiteErrorCode;

/** The ledger's folder: a database that only its owner can read, and the locks beside it. */
final class SqliteFile implements Database {
  private static final int PATIENCE_MILLIS = 60_000;

  /** The system derives a process's start from its clock, which may be set meanwhile. */
  private static final long CLOCK_SLACK_MILLIS = 10_000;

  private static final Map<String, String> DIALECT =
      Map.of("id", "integer primary key autoincrement", "bytes", "blob");

  private final Path folder;
  private final Path database;
  private final Deque<Sql> idle = new ConcurrentLinkedDeque<>();
  private volatile boolean closed;

  SqliteFile(Path data) {
    folder = data.toAbsolutePath().normalize().resolve("ledger");
    database = folder.resolve("ledger.db");
  }

  @Override
  public boolean exists() {
    return Files.exists(database);
  }

  @Override
  public void prepare() {
    try {
      Files.createDirectories(folder);
      restrict(folder, "rwx------");
    } catch (IOException e) {
      throw failure(e);
    }
    Hold hold = lock(List.of("migration"), Claim.EXCLUSIVE).orElseThrow();
    try (hold) {
      if (!exists()) {
        // SQLite gives its other files the permissions of this one.
        restrict(Files.createFile(database), "rw-------");
      }
      String history = "select 1 from sqlite_master where name = 'flyway_schema_history'";
      if (!Ledger.transact(
          this,
          false,
          sql -> sql.first(history, row -> true).isPresent() && Migrations.areApplied(sql))) {
        Migrations.apply(source(), DIALECT, folder);
      }
    } catch (IOException | FlywayException e) {
      throw failure(e);
    }
  }

  @Override
  public Sql borrow() throws SQLException {
    Sql sql = idle.pollFirst();
    return sql == null ? new Sql(source().getConnection()) : sql;
  }

  @Override
  public void begin(Sql sql, boolean writing) throws SQLException {
    sql.update(writing ? "begin immediate" : "begin");
  }

  @Override
  public void release(Sql sql, boolean committed) {
    if (committed && !closed) {
      idle.addFirst(sql);
    } else {
      sql.close();
    }
  }

  /** A shared lock is exclusive here: one machine delivers one batch at a time. */
  @Override
  public Optional<Hold> lock(Collection<String> names, Claim claim) {
    var hold = new FileHold();
    try {
      for (String name : new TreeSet<>(names)) {
        Path file = folder.resolve(DigestUtils.sha256Hex(name).substring(0, 16) + ".lock");
        if (!hold.take(file, claim != Claim.IF_FREE)) {
          hold.close();
          return Optional.empty();
        }
      }
      return Optional.of(hold);
    } catch (IOException | OverlappingFileLockException e) {
      hold.close();
      throw failure(e);
    }
  }

  @Override
  public String process(Consumer<String> onReturn) {
    ProcessHandle self = ProcessHandle.current();
    return self.pid() + "@" + start(self);
  }

  @Override
  public boolean isAlive(Sql sql, String process) {
    String[] parts = process.split("@", 2);
    return ProcessHandle.of(Long.parseLong(parts[0]))
        .filter(found -> Math.abs(start(found) - Long.parseLong(parts[1])) < CLOCK_SLACK_MILLIS)
        .isPresent();
  }

  @Override
  public void close() {
    closed = true;
    for (Sql sql = idle.poll(); sql != null; sql = idle.poll()) {
      sql.close();
    }
  }

  private static long start(ProcessHandle process) {
    return process.info().startInstant().map(Instant::toEpochMilli).orElse(0L);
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

  static void restrict(Path path, String permissions) throws IOException {
    if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
  }

  @Override
  public Refusal failure(Exception failure) {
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

package dev.posta.ledger;

import dev.posta.ledger.Database.Claim;
import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** The ledger's transactions and locks. Threads may share one, and processes its database. */
public final class Ledger implements AutoCloseable {
  /** What one transaction does. */
  @FunctionalInterface
  public interface Work<T> {
    T in(Sql sql) throws SQLException;
  }

  private record Turn(Collection<String> names, Hold hold) {}

  private final Database database;

  /** Writers wait here, where it costs no connection and no polling. Fair, so none starves. */
  private final Lock writer = new ReentrantLock(true);

  @SuppressWarnings("ThreadLocalUsage") // Another ledger's locks are no concern of this one.
  private final ThreadLocal<Deque<Turn>> turns = ThreadLocal.withInitial(ArrayDeque::new);

  private final Queue<Work<?>> owed = new ConcurrentLinkedQueue<>();

  private Ledger(Database database) {
    this.database = database;
  }

  public static boolean existsIn(LedgerAddress address) {
    Database database = Database.at(address);
    try {
      return database.exists();
    } finally {
      database.close();
    }
  }

  /** Opens the SQLite ledger under a data folder. */
  public static Ledger open(Path data) {
    return open(new LedgerAddress.Folder(data));
  }

  /**
   * Opens a ledger, after making or upgrading it.
   *
   * @throws Refusal if it cannot be used
   */
  public static Ledger open(LedgerAddress address) {
    var ledger = new Ledger(Database.at(address));
    try {
      ledger.database.prepare();
      new Runs(ledger).markInterrupted();
      return ledger;
    } catch (RuntimeException e) {
      ledger.close();
      throw e;
    }
  }

  /** The pool of a ledger on PostgreSQL, for a library that keeps tables beside it. */
  public Optional<DataSource> postgres() {
    return database instanceof PostgresDatabase shared
        ? Optional.of(shared.dataSource())
        : Optional.empty();
  }

  /** Sees the ledger as it was at one moment, and holds up no writer. */
  public <T> T read(Work<T> work) {
    return transact(database, false, work);
  }

  /**
   * All or nothing, one writer at a time, and on disk when it returns.
   *
   * @throws Refusal if it cannot be written, or this thread has lost a lock that it works under
   */
  public <T> T write(Work<T> work) {
    writer.lock();
    try {
      while (!owed.isEmpty()) {
        transact(database, true, owed.element());
        owed.remove();
      }
      return transact(
          database,
          true,
          sql -> {
            if (!turns.get().stream().allMatch(turn -> turn.hold().isHeld())) {
              throw new SQLException("a lock was lost with its connection", "08003");
            }
            return work.in(sql);
          });
    } finally {
      writer.unlock();
    }
  }

  /**
   * As {@link #write}, but if it fails, it is done before the next write. It must be repeatable.
   */
  void writeNowOrLater(Work<?> work) {
    try {
      write(work);
    } catch (Refusal e) {
      owed.add(work);
      throw e;
    }
  }

  /** Runs {@code work} while no other thread or process of this ledger delivers to the server. */
  public <T> T delivering(String server, Supplier<T> work) {
    return exclusively("delivery " + server, work);
  }

  /** Keeps out {@link #delivering}, but on PostgreSQL not the other callers of this method. */
  public <T> T deliveringAlongside(String server, Supplier<T> work) {
    return locked(List.of("delivery " + server), Claim.SHARED, work);
  }

  /** Runs {@code work} while no other thread or process holds that name. Not reentrant. */
  public <T> T exclusively(String name, Supplier<T> work) {
    return exclusively(List.of(name), work);
  }

  /** Takes all the names in one order, so that callers whose names overlap cannot deadlock. */
  public <T> T exclusively(Collection<String> names, Supplier<T> work) {
    return locked(names, Claim.EXCLUSIVE, work);
  }

  /** The lock of {@link #exclusively}, if nobody has it. The caller closes it. */
  public Optional<Hold> tryExclusively(String name) {
    return database.lock(List.of(name), Claim.IF_FREE);
  }

  /** A name for this process, to store with its work and give to {@link #isAlive}. */
  public String process() {
    return database.process(name -> write(sql -> Runs.resume(sql, name)));
  }

  public boolean isAlive(Sql sql, String process) throws SQLException {
    return database.isAlive(sql, process);
  }

  private <T> T locked(Collection<String> names, Claim claim, Supplier<T> work) {
    Deque<Turn> own = turns.get();
    if (own.stream().anyMatch(turn -> !Collections.disjoint(turn.names(), names))) {
      throw new IllegalStateException("a thread asked for a lock that it holds");
    }
    try (Hold hold = database.lock(names, claim).orElseThrow()) {
      own.push(new Turn(names, hold));
      try {
        return work.get();
      } finally {
        own.pop();
      }
    }
  }

  static <T> T transact(Database database, boolean writing, Work<T> work) {
    try {
      Sql sql = database.borrow();
      boolean committed = false;
      try {
        database.begin(sql, writing);
        T result = work.in(sql);
        sql.update("commit");
        committed = true;
        return result;
      } finally {
        database.release(sql, committed);
      }
    } catch (SQLException e) {
      throw database.failure(e);
    }
  }

  @Override
  public void close() {
    database.close();
  }
}

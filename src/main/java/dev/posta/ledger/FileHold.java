package dev.posta.ledger;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import org.apache.commons.io.IOUtils;

/** Exclusive locks on files, among the threads and the processes of one machine. */
final class FileHold implements Hold {
  /** A file lock belongs to a process, so its threads must take turns by themselves. */
  private static final Map<Path, Semaphore> TURNS = new ConcurrentHashMap<>();

  private final Deque<Closeable> taken = new ConcurrentLinkedDeque<>();

  /** Returns whether it got the lock. */
  boolean take(Path file, boolean wait) throws IOException {
    Semaphore turn = TURNS.computeIfAbsent(file, unused -> new Semaphore(1, true));
    if (wait) {
      turn.acquireUninterruptibly();
    } else if (!turn.tryAcquire()) {
      return false;
    }
    taken.push(turn::release);
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    taken.push(channel);
    SqliteFile.restrict(file, "rw-------");
    return (wait ? channel.lock() : channel.tryLock()) != null;
  }

  @Override
  public boolean isHeld() {
    return !taken.isEmpty();
  }

  @Override
  public void close() {
    for (Closeable next = taken.poll(); next != null; next = taken.poll()) {
      IOUtils.closeQuietly(next);
    }
  }
}

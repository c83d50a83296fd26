package dev.posta.ledger;

/** A lock that is held until it is closed, by any thread, or its process ends. */
public interface Hold extends AutoCloseable {
  /** False once the lock is closed, or lost with its connection to the database. */
  boolean isHeld();

  @Override
  void close();
}

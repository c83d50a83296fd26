package dev.posta.pipeline;

import java.time.Duration;

/** Thins out notes of progress, each of which costs the ledger a sync, to one a second. */
public final class Pace {
  private static final long NANOS = Duration.ofSeconds(1).toNanos();

  private long last = System.nanoTime() - NANOS;

  /** True the first time, and then whenever a second has passed since it last was. */
  public boolean isDue() {
    long now = System.nanoTime();
    if (now - last < NANOS) {
      return false;
    }
    last = now;
    return true;
  }
}

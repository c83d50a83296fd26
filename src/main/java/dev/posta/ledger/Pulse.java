package dev.posta.ledger;

import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** Learns whether the ledger can be written. A full disk or a standby still answers reads. */
public final class Pulse {
  private static final long REST = TimeUnit.SECONDS.toNanos(1);

  private final Ledger ledger;
  private long lastBeat = System.nanoTime() - REST;

  public Pulse(Ledger ledger) {
    this.ledger = ledger;
  }

  /**
   * Writes at most once a second, since strangers may ask.
   *
   * @throws dev.posta.problem.Refusal if the ledger cannot be written
   */
  public synchronized void beat() {
    if (System.nanoTime() - lastBeat >= REST) {
      ledger.write(sql -> sql.update("update pulse set at = ?", Instant.now()));
      lastBeat = System.nanoTime();
    }
  }
}

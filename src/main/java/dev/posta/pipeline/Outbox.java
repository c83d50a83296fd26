package dev.posta.pipeline;

import dev.posta.ledger.Hold;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.Publications;
import dev.posta.ledger.StoredRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/**
 * Tells the workers of what the feeds have stored. Any node may, one at a time, so a record is
 * published even if the node that stored it never comes back.
 */
public final class Outbox {
  private static final int MOST_AT_ONCE = 500;
  private static final String LOCK = "outbox";

  /**
   * All that a broker learns of a record.
   *
   * @param patient a keyed hash of its patient's first identifier
   */
  public record Ticket(long record, long patient) {}

  private final Ledger ledger;
  private final Publications publications;
  private final PatientKeys keys;

  public Outbox(Ledger ledger, String server) {
    this.ledger = ledger;
    this.publications = new Publications(ledger, server);
    this.keys = new PatientKeys(publications.secret());
  }

  /**
   * Publishes the oldest records that are due, and returns how many.
   *
   * @param broker returns once it has them all; if it throws, they stay due
   */
  public int publish(Consumer<List<Ticket>> broker) {
    if (publications.due(1).isEmpty()) {
      return 0;
    }
    return alone(() -> publishDue(broker));
  }

  /**
   * Makes records due again if the broker has lost any, and returns how many. It has, when the
   * ledger waits for more of them than it holds.
   *
   * @param held how many tickets the broker has whose offsets are not committed
   */
  public int recoverLost(LongSupplier held) {
    // The broker is asked first: a ticket's offset is committed after its record has left.
    return alone(() -> held.getAsLong() < publications.outstanding() ? publications.withdraw() : 0);
  }

  /** Gives 0 while another node is at it. */
  private int alone(IntSupplier work) {
    try (Hold hold = ledger.tryExclusively(LOCK).orElse(null)) {
      return hold == null ? 0 : work.getAsInt();
    }
  }

  private int publishDue(Consumer<List<Ticket>> broker) {
    Map<Long, List<Long>> due = new LinkedHashMap<>();
    for (StoredRecord record : publications.due(MOST_AT_ONCE)) {
      due.put(record.id(), keys.of(record));
    }
    if (!due.isEmpty()) {
      // Oldest first, so whoever gets a ticket finds the keys of every record before it.
      publications.saveKeys(due);
      broker.accept(
          due.entrySet().stream()
              .map(one -> new Ticket(one.getKey(), one.getValue().get(0)))
              .toList());
      publications.markPublished(due.keySet());
    }
    return due.size();
  }
}

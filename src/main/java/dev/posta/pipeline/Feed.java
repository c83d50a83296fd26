package dev.posta.pipeline;

import dev.posta.ledger.Arrival;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.MappingChoice;
import dev.posta.ledger.OpenRun;
import dev.posta.ledger.Records;
import dev.posta.ledger.RunHeader;
import dev.posta.ledger.Runs;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Refusal;
import dev.posta.source.hl7v2.Hl7Message;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.Stream;

/**
 * A live source of messages for one mapping. Messages that arrive while the disk is busy share the
 * next write. In the ledger each day of it, in UTC, is a run.
 */
public final class Feed {
  /**
   * A message that is on disk.
   *
   * @param resend whether it was there already, and so is not delivered again
   */
  public record Receipt(long record, boolean resend) {}

  private record Pending(Arrival arrival, CompletableFuture<Receipt> receipt) {}

  private static final int MOST_PER_WRITE = 500;

  private final Ledger ledger;
  private final Executor writer;
  private final Runnable onStored;
  private volatile Mapping mapping;
  private RunHeader header;
  private final Queue<Pending> pending = new ConcurrentLinkedQueue<>();
  private final Deque<OpenRun> runs = new ArrayDeque<>();

  /** {@code writer} must have one thread, which keeps the order of the messages. */
  Feed(Ledger ledger, RunHeader header, Mapping mapping, Executor writer, Runnable onStored) {
    this.ledger = ledger;
    this.header = header;
    this.mapping = mapping;
    this.writer = writer;
    this.onStored = onStored;
  }

  public Mapping mapping() {
    return mapping;
  }

  /** Completes once the message is on disk, or with a {@link Refusal} if it cannot be put there. */
  public CompletableFuture<Receipt> store(Hl7Message message) {
    String digest = LedgerEntries.digest(message, Map.of());
    var one =
        new Pending(
            LedgerEntries.arrival(message, digest, Instant.now(), null), new CompletableFuture<>());
    pending.add(one);
    try {
      writer.execute(this::write);
    } catch (RejectedExecutionException e) {
      if (pending.remove(one)) {
        one.receipt.completeExceptionally(
            new Refusal("service-stopping", "Posta is stopping; send the message again"));
      }
    }
    return one.receipt;
  }

  /** If it is a new version of this feed's mapping, the next message begins a run under it. */
  synchronized void reload(Mapping edited) {
    if (edited.isVersionOf(mapping)) {
      mapping = edited;
      header =
          new RunHeader(
              header.kind(),
              header.route(),
              header.server(),
              MappingChoice.of(edited),
              edited.version());
    }
  }

  /**
   * Hands over the runs that will get no more messages: those of earlier days and versions, or all.
   */
  synchronized List<OpenRun> takeEnded(boolean all) {
    List<OpenRun> ended = runs.stream().filter(run -> all || !isCurrent(run)).toList();
    runs.removeAll(ended);
    return ended;
  }

  private void write() {
    List<Pending> batch =
        Stream.generate(pending::poll).takeWhile(Objects::nonNull).limit(MOST_PER_WRITE).toList();
    if (batch.isEmpty()) {
      return;
    }
    try {
      List<Records.Receipt> receipts = enqueue(batch.stream().map(Pending::arrival).toList());
      for (int i = 0; i < batch.size(); i++) {
        batch
            .get(i)
            .receipt
            .complete(new Receipt(receipts.get(i).record(), receipts.get(i).resend()));
      }
      onStored.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      var refusal = new Refusal(Failures.problems(e));
      batch.forEach(one -> one.receipt.completeExceptionally(refusal));
    }
  }

  private synchronized List<Records.Receipt> enqueue(List<Arrival> messages) {
    if (runs.isEmpty() || !isCurrent(runs.getLast())) {
      runs.add(new Runs(ledger).begin(header));
    }
    return new Records(ledger).enqueue(runs.getLast(), messages);
  }

  private boolean isCurrent(OpenRun run) {
    return run.header().equals(header)
        && run.started()
            .truncatedTo(ChronoUnit.DAYS)
            .equals(Instant.now().truncatedTo(ChronoUnit.DAYS));
  }
}

package dev.posta.routing.cluster;

import dev.posta.pipeline.SharedWorker;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.InvalidPayloadException;
import org.apache.camel.Message;
import org.apache.camel.Route;
import org.apache.camel.builder.RouteBuilder;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.component.kafka.consumer.KafkaManualCommit;
import org.apache.camel.support.service.ServiceHelper;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Takes batches of tickets, and commits their offsets once the outcomes are in the ledger. */
final class WorkerRoute extends RouteBuilder implements AutoCloseable {
  private static final String ID = "kafka-worker";
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(3);
  private static final Duration FINISH = Duration.ofSeconds(10);

  private final Endpoint topic;
  private final SharedWorker worker;

  /** Held while a batch is under way, by the thread in {@link #busy}. */
  private final Lock working = new ReentrantLock();

  private volatile @Nullable Thread busy;
  private volatile boolean closing;

  WorkerRoute(Endpoint topic, SharedWorker worker) {
    this.topic = topic;
    this.worker = worker;
  }

  @Override
  public void configure() {
    from(topic).routeId(ID).process(this::take);
  }

  /** Lets the batch under way finish, or else hands it back. */
  @Override
  public void close() {
    closing = true;
    try {
      if (!awaitBatch()) {
        Thread thread = busy;
        if (thread != null) {
          thread.interrupt();
        }
        awaitBatch();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean awaitBatch() throws InterruptedException {
    boolean over = working.tryLock(FINISH.toSeconds(), TimeUnit.SECONDS);
    if (over) {
      working.unlock();
    }
    return over;
  }

  private void take(Exchange batch) throws InterruptedException, InvalidPayloadException {
    List<?> polled = batch.getMessage().getMandatoryBody(List.class);
    List<Message> tickets = polled.stream().map(one -> ((Exchange) one).getMessage()).toList();
    // What is not a ticket names no record, and so is passed over.
    List<Long> records =
        tickets.stream().map(ticket -> NumberUtils.toLong(ticket.getBody(String.class))).toList();
    working.lock();
    try {
      busy = Thread.currentThread();
      while (!closing && runs()) {
        if (worker.deliver(records)) {
          commit(tickets);
          return;
        }
        Thread.sleep(AFTER_FAILURE.toMillis());
      }
    } finally {
      busy = null;
      working.unlock();
    }
  }

  /** Camel suspends the consumer first when the route is paused. */
  private boolean runs() {
    Route route = getContext().getRoute(ID);
    return route != null && ServiceHelper.isStarted(route.getConsumer());
  }

  private static void commit(List<Message> tickets) {
    Map<Object, KafkaManualCommit> lastOfPartition = new HashMap<>();
    for (Message ticket : tickets) {
      lastOfPartition.put(
          ticket.getHeader(KafkaConstants.PARTITION),
          ticket.getHeader(KafkaConstants.MANUAL_COMMIT, KafkaManualCommit.class));
    }
    try {
      lastOfPartition.values().forEach(KafkaManualCommit::commit);
    } catch (KafkaException ignored) {
      // Kafka is away or has moved the partition. Whoever gets these again finds them done.
    }
  }
}

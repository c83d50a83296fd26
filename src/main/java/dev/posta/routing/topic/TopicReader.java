package dev.posta.routing.topic;

import dev.posta.pipeline.Failures;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.routing.Causes;
import dev.posta.routing.feed.Verdict;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.camel.Endpoint;
import org.apache.camel.Exchange;
import org.apache.camel.Processor;
import org.apache.camel.support.DefaultConsumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Takes a topic's records through a route, one at a time. After any failure it leaves its group and
 * joins again, so it goes on from the last commit, unless a sounder node has taken its place.
 */
final class TopicReader extends DefaultConsumer {
  private static final Logger LOG = LoggerFactory.getLogger(TopicReader.class);
  private static final Duration POLL = Duration.ofMillis(500);
  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private final Subscription subscription;
  private volatile CountDownLatch stop = new CountDownLatch(0);
  private volatile @Nullable Problem trouble;
  private @Nullable Thread thread;

  TopicReader(Endpoint endpoint, Processor route, Subscription subscription) {
    super(endpoint, route);
    this.subscription = subscription;
  }

  /** Whether it should be reading, and cannot. */
  boolean isStuck() {
    return isStarted() && trouble != null;
  }

  @Override
  protected void doStart() throws Exception {
    super.doStart();
    var signal = new CountDownLatch(1);
    stop = signal;
    thread = new Thread(() -> readUntil(signal), "posta-topic");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  protected void doStop() throws Exception {
    stop.countDown();
    if (thread != null) {
      thread.join(PATIENCE.multipliedBy(3).toMillis());
    }
    super.doStop();
  }

  private void readUntil(CountDownLatch signal) {
    try {
      do {
        try {
          read(signal);
        } catch (RuntimeException | OutOfMemoryError e) {
          note(problem(e));
        }
      } while (!signal.await(PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void read(CountDownLatch signal) {
    Consumer<byte[], byte[]> kafka = subscription.open(gap -> LOG.error("{}", gap));
    try {
      Instant nextCheck = Instant.MIN;
      while (signal.getCount() > 0) {
        if (Instant.now().isAfter(nextCheck)) {
          requireTopic(kafka);
          nextCheck = Instant.now().plus(PATIENCE);
        }
        readBatch(kafka, signal);
      }
    } finally {
      kafka.close(CloseOptions.timeout(PATIENCE));
    }
  }

  /** A poll gives nothing, and no error, while the brokers are away or the topic is misspelt. */
  private void requireTopic(Consumer<byte[], byte[]> kafka) {
    if (!kafka.listTopics(PATIENCE).containsKey(subscription.topic())) {
      throw unavailable("there is no such topic, or this account may not see it");
    }
  }

  private void readBatch(Consumer<byte[], byte[]> kafka, CountDownLatch signal) {
    Map<TopicPartition, OffsetAndMetadata> done = new HashMap<>();
    try {
      for (ConsumerRecord<byte[], byte[]> record : kafka.poll(POLL)) {
        if (signal.getCount() == 0) {
          return;
        }
        route(record);
        done.put(
            new TopicPartition(record.topic(), record.partition()),
            new OffsetAndMetadata(record.offset() + 1));
      }
    } finally {
      if (!done.isEmpty()) {
        kafka.commitSync(done, PATIENCE);
      }
    }
    if (trouble != null && (!done.isEmpty() || isCaughtUp(kafka))) {
      trouble = null;
      LOG.info("{}: reading {} again", getRouteId(), subscription.topic());
    }
  }

  private static boolean isCaughtUp(Consumer<byte[], byte[]> kafka) {
    return kafka.groupMetadata().generationId() > 0
        && kafka.assignment().stream().allMatch(part -> kafka.currentLag(part).orElse(1) == 0);
  }

  /** Returns only if reading the record again would gain nothing. */
  private void route(ConsumerRecord<byte[], byte[]> record) {
    if (record.value() == null) {
      // A tombstone tells Kafka to forget a key, and holds no message.
      return;
    }
    Exchange exchange = createExchange(true);
    exchange.getMessage().setBody(record.value());
    String place = record.topic() + "-" + record.partition() + "@" + record.offset();
    exchange.setProperty(Verdict.UNANSWERED, Position.of(place));
    try {
      getProcessor().process(exchange);
    } catch (Exception e) {
      exchange.setException(e);
    }
    // The verdict outlives a route's own onException.
    Verdict verdict = exchange.getProperty(Verdict.PROPERTY, Verdict.class);
    Exception failure = exchange.getException();
    if (verdict != null && verdict.kind() == Verdict.Kind.FAILED && verdict.problem() != null) {
      throw new Refusal(verdict.problem());
    } else if (verdict == null && failure != null) {
      throw Causes.refusal(failure)
          .orElse(
              new Refusal(
                  "faulty-route",
                  "a step fails on %s (%s); mend the route"
                      .formatted(place, failure.getClass().getSimpleName())));
    }
  }

  private Problem problem(Throwable failure) {
    // Kafka's own words may quote a password from the properties.
    String kind = ExceptionUtils.getRootCause(failure).getClass().getSimpleName();
    Throwable known =
        failure instanceof KafkaException
            ? unavailable(kind + "; check the brokers and the route's properties")
            : failure;
    return Failures.problems(known).get(0);
  }

  private Refusal unavailable(String reason) {
    return new Refusal(
        "source-unavailable",
        "cannot read %s at %s: %s".formatted(subscription.topic(), subscription.brokers(), reason));
  }

  private void note(Problem problem) {
    if (!problem.toString().equals(String.valueOf(trouble))) {
      Problem placed = problem.at(Position.of(getRouteId()));
      LOG.warn("{}; trying again every {} s", placed, PATIENCE.toSeconds());
    }
    trouble = problem;
  }
}

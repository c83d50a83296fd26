package dev.posta.routing.cluster;

import dev.posta.pipeline.Outbox;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import org.apache.camel.Endpoint;
import org.apache.camel.Message;
import org.apache.camel.ProducerTemplate;
import org.apache.camel.component.kafka.KafkaConstants;
import org.apache.camel.support.DefaultMessage;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Empties the outbox into the topic, on a thread of its own, and knows whether Kafka answers. */
final class Publisher implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);
  private static final Duration IDLE = Duration.ofMillis(200);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(2);
  private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(5);

  private final Outbox outbox;
  private final Topic topic;
  private final ProducerTemplate producer;
  private final Endpoint endpoint;
  private final Thread thread = new Thread(this::run, "posta-outbox");
  private Instant nextCheck = Instant.MIN;
  private String failure = "";
  private volatile boolean reachable;
  private volatile boolean closing;

  Publisher(Outbox outbox, Topic topic, Endpoint endpoint) {
    this.outbox = outbox;
    this.topic = topic;
    this.endpoint = endpoint;
    this.producer = endpoint.getCamelContext().createProducerTemplate();
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  boolean reachable() {
    return reachable;
  }

  /** What is still due is published by another node, or at the next start. */
  @Override
  public void close() {
    closing = true;
    try {
      thread.join(AFTER_FAILURE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    thread.interrupt();
    producer.stop();
  }

  private void run() {
    try (topic) {
      while (!closing) {
        Thread.sleep(turn().toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns how long to wait for the next. */
  private Duration turn() {
    try {
      if (!reachable || Instant.now().isAfter(nextCheck)) {
        check();
      }
      int published = outbox.publish(this::send);
      reachable = true;
      if (!failure.isEmpty()) {
        LOG.info("Publishing to Kafka again");
        failure = "";
      }
      return published > 0 ? Duration.ofMillis(20) : IDLE;
    } catch (Refusal ofLedger) {
      report(ofLedger.problems().get(0));
    } catch (RuntimeException | OutOfMemoryError e) {
      reachable = false;
      // Kafka's own words may quote a password.
      String cause = ExceptionUtils.getRootCause(e).getClass().getSimpleName();
      report(
          Problem.error(
              "kafka-unavailable",
              "cannot use Kafka (%s), so messages wait in the ledger; check the brokers, --kafka"
                      .formatted(cause)
                  + " and --kafka-properties"));
    }
    return AFTER_FAILURE;
  }

  private void check() {
    topic.partitions();
    int lost = outbox.recoverLost(topic::held);
    if (lost > 0) {
      LOG.warn("Kafka lacks tickets; {} waiting records are published again", lost);
    }
    nextCheck = Instant.now().plus(BETWEEN_CHECKS);
  }

  private void send(List<Outbox.Ticket> tickets) {
    producer.sendBody(endpoint, tickets.stream().map(this::message).toList());
  }

  private Message message(Outbox.Ticket ticket) {
    var message = new DefaultMessage(endpoint.getCamelContext());
    message.setHeader(KafkaConstants.KEY, HexFormat.of().toHexDigits(ticket.patient()));
    message.setBody(Long.toString(ticket.record()));
    return message;
  }

  private void report(Problem problem) {
    if (!closing && !problem.toString().equals(failure)) {
      LOG.warn("{}", problem);
    }
    failure = problem.toString();
  }
}

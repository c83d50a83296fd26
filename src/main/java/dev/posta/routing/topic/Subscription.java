package dev.posta.routing.topic;

import dev.posta.pipeline.Failures;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.routing.feed.RouteOptions;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** A topic, and how to reach it. */
record Subscription(String topic, Properties client) {
  /** With another value, any of these could pass over a message that was never stored. */
  private static final Map<String, String> FIXED =
      Map.of("enable.auto.commit", "false", "auto.offset.reset", "earliest");

  private static final Map<String, String> DEFAULTS =
      Map.of(
          "isolation.level", "read_committed",
          "allow.auto.create.topics", "false",
          "max.poll.records", "100");

  static Subscription of(String topic, RouteOptions options) {
    String brokers = options.text("brokers").orElse("").replace(" ", "");
    String group = options.text("group").orElse("posta-" + topic);
    var client = new Properties();
    client.putAll(DEFAULTS);
    options.text("properties").ifPresent(file -> read(Path.of(file), client));
    options.requireAllTaken();
    if (!topic.matches("[A-Za-z0-9._-]{1,249}")) {
      throw fault("'" + topic + "' is no topic; name one, in letters, digits, dots and hyphens");
    } else if (!brokers.matches("[^,/@]+:\\d{1,5}(,[^,/@]+:\\d{1,5})*")) {
      throw fault("brokers needs HOST:PORT, or several between commas");
    } else if (group.isBlank()) {
      throw fault("group cannot be empty");
    }
    FIXED.forEach(
        (name, value) -> {
          if (!client.getProperty(name, value).strip().equals(value)) {
            throw fault(name + " must be " + value + ", or messages could be lost; remove it");
          }
        });
    client.putAll(FIXED);
    client.putAll(Map.of("bootstrap.servers", brokers, "group.id", group));
    return new Subscription(topic, client);
  }

  /** It begins after the group's last commit. */
  Consumer<byte[], byte[]> open(java.util.function.Consumer<Problem> onGap) {
    var kafka =
        new KafkaConsumer<>(client, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    kafka.subscribe(List.of(topic), new GapWatch(kafka, onGap));
    return kafka;
  }

  String brokers() {
    return client.getProperty("bootstrap.servers");
  }

  private static void read(Path file, Properties client) {
    try (Reader lines = Files.newBufferedReader(file)) {
      client.load(lines);
    } catch (IOException e) {
      throw fault("cannot read " + file + ": " + Failures.reason(e));
    }
  }

  private static Refusal fault(String message) {
    return new Refusal("feed-option", message);
  }
}

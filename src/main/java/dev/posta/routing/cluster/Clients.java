package dev.posta.routing.cluster;

import dev.posta.pipeline.Failures;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.apache.camel.component.kafka.DefaultKafkaClientFactory;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;

/**
 * Makes Kafka's clients with the site's settings. Those never pass through a Camel URI, where a
 * password's characters would have a meaning.
 */
final class Clients extends DefaultKafkaClientFactory {
  /** The guarantees rest on these. */
  private static final Set<String> FIXED =
      Set.of(
          "bootstrap.servers",
          "group.id",
          "acks",
          "enable.auto.commit",
          "auto.offset.reset",
          "allow.auto.create.topics",
          "max.poll.records",
          "transactional.id",
          "key.serializer",
          "value.serializer",
          "key.deserializer",
          "value.deserializer");

  private final String brokers;
  private final Properties site = new Properties();

  Clients(ClusterOptions options) {
    brokers = options.brokers();
    if (options.properties() != null) {
      load(options.properties());
    }
  }

  Admin admin() {
    var settings = new Properties();
    settings.put("bootstrap.servers", brokers);
    settings.put("request.timeout.ms", "5000");
    settings.put("default.api.timeout.ms", "5000");
    return Admin.create(withSite(settings));
  }

  @Override
  public Producer<?, ?> getProducer(Properties settings) {
    return super.getProducer(withSite(settings));
  }

  @Override
  public Consumer<?, ?> getConsumer(Properties settings) {
    Properties all = withSite(settings);
    // The broker would make it with one partition.
    all.put("allow.auto.create.topics", "false");
    return super.getConsumer(all);
  }

  private Properties withSite(Properties settings) {
    var all = new Properties();
    all.putAll(settings);
    all.putAll(site);
    return all;
  }

  private void load(Path file) {
    try (Reader text = Files.newBufferedReader(file)) {
      site.load(text);
    } catch (IOException e) {
      throw refusal(file, "cannot read it: " + Failures.reason(e));
    } catch (IllegalArgumentException e) {
      throw refusal(file, "it has a broken escape; write each backslash twice");
    }
    Map<String, ConfigDef.ConfigKey> known = new HashMap<>(ConsumerConfig.configDef().configKeys());
    known.putAll(ProducerConfig.configDef().configKeys());
    known.putAll(AdminClientConfig.configDef().configKeys());
    for (String name : site.stringPropertyNames()) {
      ConfigDef.ConfigKey key = known.get(name);
      if (FIXED.contains(name)) {
        throw refusal(file, "Posta sets " + name + " itself; remove it");
      } else if (key != null) {
        check(file, key, site.getProperty(name));
      } else if (name.contains(".") && !name.startsWith("config.providers.")) {
        throw refusal(
            file, "Kafka has no setting " + name + Suggestion.didYouMean(name, known.keySet()));
      } else if (!name.contains(".")) {
        // Likely the rest of a password's line, so it is not shown.
        throw refusal(file, "a line names no setting; end a line that goes on with a backslash");
      }
    }
  }

  private static void check(Path file, ConfigDef.ConfigKey key, String value) {
    try {
      Object parsed = ConfigDef.parseType(key.name, value, key.type);
      if (key.validator != null) {
        key.validator.ensureValid(key.name, parsed);
      }
    } catch (ConfigException e) {
      throw refusal(file, "Kafka does not accept the value of " + key.name);
    }
  }

  private static Refusal refusal(Path file, String reason) {
    return new Refusal("kafka-option", "--kafka-properties " + file + ": " + reason);
  }
}

package dev.posta.routing.cluster;

import dev.posta.problem.Refusal;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How this node shares work.
 *
 * @param brokers {@code HOST:PORT}, with commas between several
 * @param properties a file of Kafka's client settings
 */
public record ClusterOptions(
    String brokers, String topic, String group, @Nullable Path properties, Node node) {
  private static final Pattern BROKER =
      Pattern.compile("(?:[\\w.-]+|\\[[\\p{XDigit}:.]+]):([1-9]\\d{0,4})");
  private static final Pattern NAME = Pattern.compile("(?!\\.{1,2}$)[\\w.-]{1,249}");
  private static final int LAST_PORT = 65_535;

  /** What a node does. */
  public enum Node {
    INTAKE,
    WORKER,
    BOTH;

    /** Whether it runs the feeds and the route files. */
    public boolean takesIn() {
      return this != WORKER;
    }

    public boolean works() {
      return this != INTAKE;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public ClusterOptions {
    brokers = brokers.replace(" ", "");
    for (String broker : brokers.split(",", -1)) {
      Matcher address = BROKER.matcher(broker);
      if (!address.matches() || Integer.parseInt(address.group(1)) > LAST_PORT) {
        throw new Refusal("kafka-option", "--kafka takes HOST:PORT, with commas between several");
      }
    }
    requireName("--kafka-topic", topic);
    requireName("--kafka-group", group);
  }

  private static void requireName(String option, String name) {
    if (!NAME.matcher(name).matches()) {
      throw new Refusal(
          "kafka-option", option + " takes up to 249 of the characters a-z A-Z 0-9 . _ -");
    }
  }
}

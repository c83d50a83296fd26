package dev.posta.routing.topic;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.posta.problem.Refusal;
import dev.posta.routing.feed.RouteOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriptionTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b | brokers    | 127.0.0.1:1 | ''                       | is no topic
          adt | brokers    | 127.0.0.1   | ''                       | brokers needs HOST:PORT
          adt | groups     | one         | ''                       | no option 'groups'
          adt | properties | absent      | ''                       | cannot read absent
          adt | group      | one         | enable.auto.commit=true  | must be false
          adt | group      | one         | auto.offset.reset=latest | must be earliest
          """)
  void mistakeIsNamed(String topic, String option, String value, String property, String words)
      throws IOException {
    Path file = Files.writeString(folder.resolve("kafka.properties"), property);
    Map<String, Object> options =
        new HashMap<>(Map.of("brokers", "127.0.0.1:1", "properties", file.toString()));
    options.put(option, value);

    assertThatThrownBy(() -> Subscription.of(topic, new RouteOptions(options)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }
}

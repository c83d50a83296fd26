package dev.posta.routing.topic;

import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Tells of records that Kafka deleted before the group read them. Its client skips them mutely. */
record GapWatch(Consumer<?, ?> kafka, java.util.function.Consumer<Problem> listener)
    implements ConsumerRebalanceListener {
  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    Map<TopicPartition, OffsetAndMetadata> committed = kafka.committed(Set.copyOf(partitions));
    kafka
        .beginningOffsets(partitions)
        .forEach(
            (partition, oldest) -> {
              OffsetAndMetadata next = committed.get(partition);
              if (next != null && next.offset() < oldest) {
                listener.accept(
                    gap(next.offset(), oldest - 1).at(Position.of(partition.toString())));
              }
            });
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    // Every batch is committed before the next poll, so nothing is left to save.
  }

  private static Problem gap(long first, long last) {
    return Problem.error(
        "source-gap",
        "Kafka deleted offsets "
            + first
            + " to "
            + last
            + " before they were read; have those messages sent again, and lengthen the topic's"
            + " retention");
  }
}

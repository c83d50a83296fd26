package dev.posta.routing.cluster;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jspecify.annotations.Nullable;

/** The topic of tickets, as the brokers describe it. For one thread. */
final class Topic implements AutoCloseable {
  private static final int PARTITIONS = 12;

  private final ClusterOptions options;
  private final Clients clients;
  private @Nullable Admin admin;

  Topic(ClusterOptions options, Clients clients) {
    this.options = options;
    this.clients = clients;
  }

  /** How many tickets the workers have yet to commit. It makes the topic if there is none. */
  long held() {
    List<TopicPartition> partitions = partitions();
    // Before the ends, so that no commit can be past them.
    Map<TopicPartition, OffsetAndMetadata> commits =
        await(admin().listConsumerGroupOffsets(options.group()).partitionsToOffsetAndMetadata());
    Map<TopicPartition, ListOffsetsResultInfo> starts = offsets(partitions, OffsetSpec.earliest());
    long held = 0;
    for (var partition : offsets(partitions, OffsetSpec.latest()).entrySet()) {
      long end = partition.getValue().offset();
      long start = starts.getOrDefault(partition.getKey(), partition.getValue()).offset();
      OffsetAndMetadata commit = commits.get(partition.getKey());
      boolean applies = commit != null && commit.offset() >= start && commit.offset() <= end;
      held += end - (commit != null && applies ? commit.offset() : start);
    }
    return held;
  }

  /** Makes the topic if there is none. */
  List<TopicPartition> partitions() {
    try {
      return describe();
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
        throw e;
      }
    }
    try {
      var topic = new NewTopic(options.topic(), Optional.of(PARTITIONS), Optional.empty());
      await(admin().createTopics(List.of(topic)).all());
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof TopicExistsException)) {
        throw e;
      }
    }
    return List.of();
  }

  @Override
  public void close() {
    if (admin != null) {
      admin.close(Duration.ZERO);
    }
  }

  private List<TopicPartition> describe() {
    return await(admin().describeTopics(List.of(options.topic())).allTopicNames()).values().stream()
        .flatMap(topic -> topic.partitions().stream())
        .map(partition -> new TopicPartition(options.topic(), partition.partition()))
        .toList();
  }

  private Map<TopicPartition, ListOffsetsResultInfo> offsets(
      List<TopicPartition> partitions, OffsetSpec which) {
    return await(
        admin()
            .listOffsets(partitions.stream().collect(Collectors.toMap(one -> one, one -> which)))
            .all());
  }

  /** Made late, because that fails while no broker's name resolves. */
  private Admin admin() {
    if (admin == null) {
      admin = clients.admin();
    }
    return admin;
  }

  private static <T> T await(KafkaFuture<T> answer) {
    return answer.toCompletionStage().toCompletableFuture().join();
  }
}

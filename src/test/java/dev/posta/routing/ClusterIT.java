package dev.posta.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FaultProxy.Fault;
import dev.posta.delivery.FaultProxy.Request;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.LedgerAddress;
import dev.posta.ledger.Pauses;
import dev.posta.ledger.TestPostgres;
import dev.posta.routing.cluster.TestKafka;
import dev.posta.routing.mllp.Sender;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.awaitility.core.ConditionTimeoutException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** An intake node and workers, each a process. The tests share them, in order: they die slowly. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
  private static final String TOPIC = "posta-work";
  private static final String GROUP = "posta-workers";

  private final LedgerAddress.Postgres database = TestPostgres.newDatabase();
  private final Ledger ledger = Ledger.open(database);
  private final FaultProxy proxy = new FaultProxy(TestSandbox.url());
  private final List<PostaProcess> nodes = new CopyOnWriteArrayList<>();
  private Path folder;
  private TestKafka kafka;
  private Admin admin;
  private PostaProcess intake;
  private PostaProcess victim;
  private PostaProcess survivor;

  @BeforeAll
  void start(@TempDir Path temporary) throws Exception {
    folder = temporary;
    kafka = new TestKafka(Files.createDirectory(folder.resolve("kafka")));
    admin = kafka.admin();
    Files.writeString(
        folder.resolve("kafka.properties"), "session.timeout.ms=4000\nheartbeat.interval.ms=500");
    intake = node("--node=intake", "--mllp=cl/adt=0");
    victim = node("--node=worker");
    survivor = node("--node=worker");
    nodes.forEach(PostaProcess::url);
    until(() -> readiness(intake) == 200 && workersWithPartitions() == 2);
  }

  @AfterEach
  void heal() {
    proxy.heal();
  }

  @AfterAll
  void stop() {
    nodes.forEach(PostaProcess::close);
    admin.close();
    kafka.close();
    proxy.close();
    ledger.close();
  }

  @Test
  @Order(1)
  void killedWorkerLosesNothingAndKeepsEachPatientsOrder() throws Exception {
    var stays = new Stays(16);
    send(stays.steps(3));
    awaitDelivery();

    var underWay = new CompletableFuture<Long>();
    proxy.inject(
        1,
        request -> request.writes() && sender(request) == victim,
        server -> {
          server.get();
          victim.kill();
          underWay.complete(count("tries > 0"));
          return Fault.outage().answer(server);
        });
    send(stays.steps(6));
    send(stays.steps(6));
    assertThat(underWay.get(2, TimeUnit.MINUTES)).isPositive();
    awaitDelivery();

    stays.assertEachStepOnceAndInOrder();
    assertThat(count("state in ('delivered', 'unchanged')")).isEqualTo(16 * 15);
    assertThat(number("select count(*) from attempt")).isEqualTo(16 * 15);
    assertThat(number("select count(*) from queue_key")).isZero();
    until(this::offsetsAreCommitted);
  }

  @Test
  @Order(2)
  void messagesWaitInTheLedgerWhileKafkaIsAway() throws Exception {
    var stays = new Stays(3);
    kafka.stop();
    try {
      send(stays.steps(2));
      until(() -> readiness(intake) == 503 && readiness(survivor) == 503);
      assertThat(count("queued = 1")).isEqualTo(6);
      assertThat(intake.log()).contains("kafka-unavailable");
    } finally {
      kafka.start();
    }
    awaitDelivery();
    until(() -> readiness(intake) == 200 && readiness(survivor) == 200);
    stays.assertEachStepOnceAndInOrder();
  }

  @Test
  @Order(3)
  void nothingIsAcknowledgedOrBlamedWhilePostgresIsAway() throws Exception {
    var stays = new Stays(1);
    var away = new CompletableFuture<Boolean>();
    proxy.inject(
        1,
        Request::writes,
        Fault.after(
            () -> {
              TestPostgres.takeAway(database);
              away.complete(true);
            }));
    send(stays.steps(1));
    List<String> refused = stays.steps(1);
    try (var sender = new Sender(intake.mllpPort())) {
      away.get(2, TimeUnit.MINUTES);
      assertThat(sender.send(refused.get(0))).matches("MSA\\|A[ER]\\|.*");
      until(() -> readiness(intake) == 503 && survivor.log().contains("ledger-unavailable"));
    } finally {
      TestPostgres.bringBack(database);
    }
    until(() -> readiness(intake) == 200);
    send(refused);
    awaitDelivery();
    stays.assertEachStepOnceAndInOrder();
  }

  @Test
  @Order(4)
  void pausedWorkerLeavesTheGroupUntilItIsResumed() throws Exception {
    var stays = new Stays(1);
    new Pauses(ledger).begin("kafka-worker", "test");
    until(() -> workersWithPartitions() == 0);
    send(stays.steps(2));
    until(() -> count("published = 1") == 2);
    new Pauses(ledger).end("kafka-worker");
    awaitDelivery();
    stays.assertEachStepOnceAndInOrder();
  }

  @Test
  @Order(5)
  void recordThatKillsWorkersIsRejectedAndALostTopicIsFilledAgain() throws Exception {
    var stays = new Stays(4);
    List<String> messages = new ArrayList<>(stays.steps(1));
    messages.add(2, messages.get(0).replace("Paso", "Veneno"));
    messages.addAll(stays.steps(1));
    proxy.answer(
        request -> request.writes() && request.body().contains("Veneno"),
        request -> {
          sender(request).kill();
          return new FaultProxy.Answer(0, Map.of(), "");
        });
    send(messages.subList(0, 5));
    survivor.awaitExit();

    send(messages.subList(5, messages.size()));
    until(() -> count("queued = 1 and published = 0") == 0);
    admin.deleteTopics(List.of(TOPIC)).all().get();
    until(() -> intake.log().contains("published again"));

    for (int more = 0; more < 4; more++) {
      node("--node=worker");
    }
    awaitDelivery();
    List<PostaProcess> alive = nodes.stream().filter(PostaProcess::isAlive).toList();
    assertThat(alive).as("the intake node, and a worker after four deaths").hasSize(2);
    survivor = alive.get(1);
    assertThat(count("state = 'rejected'")).isEqualTo(1);
    assertThat(count("cause = 'worker-crashed'")).isEqualTo(1);
    stays.assertEachStepOnceAndInOrder();
    until(this::offsetsAreCommitted);

    survivor.terminate();
    survivor.awaitExit();
    assertThat(survivor.log()).contains("worker-crashed").contains("Stopped");
  }

  private PostaProcess node(String... role) throws IOException {
    Path settings =
        Files.writeString(
            folder.resolve(nodes.size() + ".yaml"), "server-token: node" + nodes.size());
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "serve",
                "--config=" + settings,
                "--to=" + proxy.url(),
                "--data=" + folder.resolve("node" + nodes.size()),
                "--http-port=0",
                "--ledger=" + database.url(),
                "--kafka=" + kafka.address(),
                "--kafka-properties=" + folder.resolve("kafka.properties")));
    arguments.addAll(List.of(role));
    var node = new PostaProcess(PostaProcess.BRIEF, arguments.toArray(String[]::new));
    nodes.add(node);
    return node;
  }

  /** Each node has a token of its own. */
  private PostaProcess sender(Request request) {
    return nodes.get(Integer.parseInt(request.header("Authorization").replace("Bearer node", "")));
  }

  private void send(List<String> messages) throws IOException {
    try (var sender = new Sender(intake.mllpPort())) {
      for (String message : messages) {
        assertThat(sender.send(message)).startsWith("MSA|AA|");
      }
    }
  }

  private void awaitDelivery() {
    until(() -> count("queued = 1") == 0);
  }

  private void until(Callable<Boolean> condition) {
    try {
      await()
          .atMost(Duration.ofMinutes(3))
          .pollInterval(Duration.ofMillis(300))
          .ignoreExceptions()
          .until(condition);
    } catch (ConditionTimeoutException e) {
      throw new AssertionError(
          nodes.stream().map(PostaProcess::log).collect(Collectors.joining("\n")), e);
    }
  }

  private long count(String condition) {
    return number("select count(*) from record where " + condition);
  }

  private long number(String query) {
    return ledger.read(sql -> sql.list(query, row -> row.getLong(1))).get(0);
  }

  private long workersWithPartitions() throws Exception {
    return admin.describeConsumerGroups(List.of(GROUP)).all().get().get(GROUP).members().stream()
        .filter(member -> !member.assignment().topicPartitions().isEmpty())
        .count();
  }

  private boolean offsetsAreCommitted() throws Exception {
    var commits = admin.listConsumerGroupOffsets(GROUP).partitionsToOffsetAndMetadata().get();
    Map<TopicPartition, OffsetSpec> partitions =
        admin.describeTopics(List.of(TOPIC)).allTopicNames().get().get(TOPIC).partitions().stream()
            .collect(
                Collectors.toMap(
                    one -> new TopicPartition(TOPIC, one.partition()), one -> OffsetSpec.latest()));
    return admin.listOffsets(partitions).all().get().entrySet().stream()
        .filter(end -> end.getValue().offset() > 0)
        .allMatch(end -> commits.get(end.getKey()).offset() == end.getValue().offset());
  }

  private static int readiness(PostaProcess node) throws IOException {
    var probe =
        (HttpURLConnection) URI.create(node.url() + "/health/ready").toURL().openConnection();
    try {
      return probe.getResponseCode();
    } finally {
      probe.disconnect();
    }
  }
}

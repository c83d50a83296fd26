package dev.posta.routing.cluster;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/**
 * A real broker in this JVM, which keeps its port and topics over a restart. Kafka's own test kit
 * would listen on every interface.
 */
public final class TestKafka implements AutoCloseable {
  private final Properties settings = new Properties();
  private final String address;
  private KafkaRaftServer server;

  /** Starts it, with its logs in an empty folder. A topic is made when it is first used. */
  public TestKafka(Path folder) throws Exception {
    String controller;
    try (var one = freePort();
        var other = freePort()) {
      address = "127.0.0.1:" + one.getLocalPort();
      controller = "127.0.0.1:" + other.getLocalPort();
    }
    settings.putAll(
        Map.of(
            "process.roles",
            "broker,controller",
            "node.id",
            "1",
            "log.dirs",
            folder.toString(),
            "listeners",
            "PLAINTEXT://" + address + ",CONTROLLER://" + controller,
            "controller.listener.names",
            "CONTROLLER",
            "controller.quorum.voters",
            "1@" + controller));
    settings.putAll(
        Map.of(
            "offsets.topic.replication.factor", "1",
            "offsets.topic.num.partitions", "1",
            "group.initial.rebalance.delay.ms", "0",
            "group.min.session.timeout.ms", "1000",
            "log.cleaner.dedupe.buffer.size", "2097152",
            "controlled.shutdown.enable", "false"));
    new Formatter()
        .setPrintStream(
            new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
        .setNodeId(1)
        .setClusterId(Uuid.randomUuid().toString())
        .setDirectories(List.of(folder.toString()))
        .setMetadataLogDirectory(folder.toString())
        .setControllerListenerName("CONTROLLER")
        .run();
    start();
  }

  /** {@code HOST:PORT}. */
  public String address() {
    return address;
  }

  /** The caller closes it. */
  public Admin admin() {
    return Admin.create(Map.<String, Object>of("bootstrap.servers", address));
  }

  /** Starts it again after {@link #stop}. */
  public void start() {
    server = new KafkaRaftServer(KafkaConfig.fromProps(settings, false), Time.SYSTEM);
    server.startup();
  }

  public void stop() {
    if (server != null) {
      server.shutdown();
      server.awaitShutdown();
      server = null;
    }
  }

  @Override
  public void close() {
    stop();
  }

  private static ServerSocket freePort() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
  }
}

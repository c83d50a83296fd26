package dev.posta.routing.topic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.posta.ledger.Ledger;
import dev.posta.mapping.Mapping;
import dev.posta.problem.Problem;
import dev.posta.routing.Service;
import dev.posta.routing.ServiceOptions;
import dev.posta.routing.Ward;
import dev.posta.routing.cluster.TestKafka;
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
import java.util.Properties;
import java.util.concurrent.Callable;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example route, with a real broker and a SQLite ledger. */
class TopicIT {
  private final Ward ward = new Ward();
  @TempDir Path folder;

  @Test
  void everyRecordIsAccountedForAndNoOffsetPassesAnUnstoredOne() throws Exception {
    try (var kafka = new TestKafka(Files.createDirectory(folder.resolve("kafka")));
        Admin admin = kafka.admin();
        Service service = serve(example().replace("127.0.0.1:9092", kafka.address()));
        Ledger ledger = Ledger.open(folder.resolve("data"))) {
      send(
          kafka,
          ward.admission(0),
          "not a message",
          "",
          null,
          ward.admission(0),
          ward.admission(7).replace("ADT^A01^ADT_A01", "SIU^S12"),
          ward.admission(8).replace("|P|", "|T|"),
          ward.admission(1));
      until(() -> committed(admin) == 8 && readiness(service) == 200);

      String full = "before insert on record begin select raise(abort, 'full'); end";
      ledger.write(sql -> sql.update("create trigger full_disk " + full));
      send(kafka, ward.admission(2));
      until(() -> readiness(service) == 503);
      assertThat(committed(admin)).isEqualTo(8);
      ledger.write(sql -> sql.update("drop trigger full_disk"));

      until(() -> committed(admin) == 9 && readiness(service) == 200);

      kafka.stop();
      until(() -> readiness(service) == 503);
      kafka.start();
      until(() -> readiness(service) == 200);
      send(kafka, ward.admission(3));
      until(() -> committed(admin) == 10);
      until(() -> records(ledger).stream().noneMatch(record -> record.contains("waiting")));
      assertThat(records(ledger))
          .containsExactly(
              "hl7.adt-0@0 delivered",
              "hl7.adt-0@1 rejected",
              "hl7.adt-0@2 rejected",
              "hl7.adt-0@5 skipped",
              "hl7.adt-0@7 delivered",
              "hl7.adt-0@8 delivered",
              "hl7.adt-0@9 delivered");
      ward.assertAdmittedOnce(4);
    }
  }

  @Test
  void recordsDeletedBeforeTheyWereReadAreNamed() throws Exception {
    try (var kafka = new TestKafka(Files.createDirectory(folder.resolve("kafka")));
        Admin admin = kafka.admin()) {
      send(kafka, "read", "deleted", "deleted", "kept");
      var partition = new TopicPartition("hl7.adt", 0);
      admin
          .alterConsumerGroupOffsets("late", Map.of(partition, new OffsetAndMetadata(1)))
          .all()
          .get();
      admin.deleteRecords(Map.of(partition, RecordsToDelete.beforeOffset(3))).all().get();
      var client = new Properties();
      client.putAll(
          Map.of(
              "bootstrap.servers",
              kafka.address(),
              "group.id",
              "late",
              "auto.offset.reset",
              "earliest"));
      List<Problem> gaps = new ArrayList<>();

      try (var reader = new Subscription("hl7.adt", client).open(gaps::add)) {
        assertThat(reader.poll(Duration.ofMinutes(1))).hasSize(1);
      }

      assertThat(gaps)
          .singleElement()
          .asString()
          .startsWith("hl7.adt-0: error source-gap: Kafka deleted offsets 1 to 2 ");
    }
  }

  @Test
  void camelsOwnKafkaEndpointIsNoSourceForAFeed() throws IOException {
    String route =
        example()
            .replace("posta-kafka:", "kafka:")
            .replace("group:", "groupId:")
            .replace("id: admissions-topic", "id: plain\n    autoStartup: false");

    assertThatThrownBy(() -> serve(route).close()).hasMessageContaining("start from posta-kafka");
  }

  private static String example() throws IOException {
    return Files.readString(Path.of("routes/examples/kafka.yaml"));
  }

  private Service serve(String route) throws IOException {
    Path routes = Files.createDirectory(folder.resolve("routes"));
    Files.writeString(routes.resolve("kafka.yaml"), route);
    var mappings = new Mapping.Options(null, List.of(), Map.of());
    return Service.start(
        new ServiceOptions(TestSandbox.url(), folder.resolve("data"), 0, routes, mappings),
        imported -> {});
  }

  private static void send(TestKafka kafka, String... values) throws Exception {
    var bytes = new ByteArraySerializer();
    Map<String, Object> settings = Map.of("bootstrap.servers", kafka.address());
    try (var producer = new KafkaProducer<>(settings, bytes, bytes)) {
      for (String value : values) {
        byte[] body = value == null ? null : value.getBytes(UTF_8);
        producer.send(new ProducerRecord<>("hl7.adt", body)).get();
      }
    }
  }

  private static long committed(Admin admin) throws Exception {
    var offsets = admin.listConsumerGroupOffsets("posta-hl7.adt").partitionsToOffsetAndMetadata();
    return offsets.get().values().stream().mapToLong(OffsetAndMetadata::offset).sum();
  }

  private static List<String> records(Ledger ledger) {
    String query = "select file || ' ' || state from record order by id";
    return ledger.read(sql -> sql.list(query, row -> row.getString(1)));
  }

  private static int readiness(Service service) throws IOException {
    var probe = URI.create(service.url()).resolve("/health/ready").toURL();
    return ((HttpURLConnection) probe.openConnection()).getResponseCode();
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofMillis(300)).until(condition);
  }
}

package dev.posta.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ca.uhn.hl7v2.DefaultHapiContext;
import ca.uhn.hl7v2.HapiContext;
import ca.uhn.hl7v2.app.Connection;
import ca.uhn.hl7v2.llp.MinLowerLayerProtocol;
import ca.uhn.hl7v2.model.v251.message.ACK;
import dev.posta.console.TestConsole;
import dev.posta.console.access.Role;
import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FaultProxy.Fault;
import dev.posta.delivery.FaultProxy.Request;
import dev.posta.delivery.connection.TestAuthority;
import dev.posta.ledger.TestDatabase;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.RetentionPeriod;
import dev.posta.routing.feed.AckMode;
import dev.posta.routing.feed.ProcessingIds;
import dev.posta.routing.mllp.MllpOptions;
import dev.posta.routing.mllp.Sender;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One service, started while its FHIR server is down, with feeds by flag, by YAML and by HTTP. */
class FeedIT {
  private static final String ROUTES =
      """
      - route:
          id: strict
          from:
            uri: "posta-mllp:127.0.0.1:0"
            parameters: {maxFrameBytes: 2000, maxConnections: 2, idleSeconds: 2}
            steps:
              - to: {uri: "posta-feed:cl/adt?processingIds=P,T&set.zone=America/Punta_Arenas"}
      - route:
          id: mutual
          from:
            uri: "posta-mllp:0"
            parameters: {tlsCertificate: "%s", tlsKey: "%s", tlsClientCa: "%s"}
            steps:
              - to: {uri: "posta-feed:cl/adt"}
      - route:
          id: careless
          from:
            uri: "posta-mllp:0?acks=original"
            steps:
              - setHeader: {name: seen, expression: {constant: {expression: "true"}}}
      """;

  @TempDir static Path folder;
  private static FaultProxy proxy;
  private static TestAuthority authority;
  private static Service service;
  private static String token;

  private final Ward ward = new Ward();

  @BeforeAll
  static void start() throws Exception {
    authority = new TestAuthority(folder, "hospital");
    TestAuthority.Issued own = authority.issue("posta");
    Path routes = Files.createDirectory(folder.resolve("routes"));
    Files.writeString(
        routes.resolve("mine.yaml"),
        ROUTES.formatted(own.certificate(), own.key(), authority.certificate()));
    String example = Files.readString(Path.of("routes/examples/mllp.yaml"));
    Files.writeString(routes.resolve("example.yaml"), example.replace("2575", "0"));
    proxy = new FaultProxy(TestSandbox.url());
    proxy.inject(FaultProxy.ALWAYS, request -> true, Fault.outage());
    service = serve("data", routes, "cl/adt=0");
    token = TestConsole.newToken(folder.resolve("data"), Role.INTAKE);
    proxy.heal();
  }

  @AfterEach
  void heal() {
    proxy.heal();
  }

  @AfterAll
  static void stop() {
    service.close();
    service = null;
    proxy.close();
  }

  @Test
  void hapisClientUnderstandsTheAnswers() throws Exception {
    try (HapiContext hapi = new DefaultHapiContext()) {
      hapi.setLowerLayerProtocol(new MinLowerLayerProtocol(true));
      Connection connection = hapi.newClient("127.0.0.1", port("mllp-0"), false);
      connection.getInitiator().setTimeout(1, TimeUnit.MINUTES);
      List<String> answers = new ArrayList<>();
      for (String message :
          List.of(ward.admission(0), ward.admission(0), ward.admission(1).replace("|P|", "|T|"))) {
        var ack =
            (ACK) connection.getInitiator().sendAndReceive(hapi.getPipeParser().parse(message));
        answers.add(
            ack.getMSA().getAcknowledgmentCode() + " " + ack.getERR().getHL7ErrorCode().encode());
      }
      connection.close();
      assertThat(answers).containsExactly("AA ", "AA ", "AR 202^Unsupported processing id^HL70357");
    }
    assertArrivesOnce(1);
  }

  @Test
  void eightSendersShareADoctorThroughConflictsAndLostResponses() throws Exception {
    Predicate<Request> ours =
        request -> request.writes() && request.body().contains(ward.surname());
    for (Fault fault :
        List.of(Fault.status(409), Fault.status(429), Fault.status(500), Fault.lostResponse())) {
      proxy.inject(1, ours, fault);
    }
    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Future<?>> senders = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      int first = i * 5;
      senders.add(threads.submit(() -> admit(first, first + 5)));
    }
    for (Future<?> sender : senders) {
      sender.get();
    }
    threads.shutdown();

    assertArrivesOnce(40);
    assertThat(proxy.requests()).filteredOn(ours).hasSizeGreaterThanOrEqualTo(4);
  }

  @Test
  void intakeGoesOnThroughAnOutage() throws Exception {
    proxy.inject(FaultProxy.ALWAYS, request -> true, Fault.outage());
    int before = proxy.requests().size();
    admit(0, 10);
    await().atMost(Duration.ofMinutes(2)).until(() -> proxy.requests().size() > before + 2);
    admit(10, 20);
    assertThat(ward.patients()).isEmpty();

    proxy.heal();
    assertArrivesOnce(20);
  }

  @Test
  void pipelinedFramesAreAnsweredInOrderAfterTheSenderHasFinished() throws Exception {
    try (var sender = new Sender(port("admissions"))) {
      sender.write(
          Sender.frame(ward.admission(0))
              + Sender.frame("no HL7 at all")
              + Sender.frame(ward.admission(0))
              + Sender.frame(ward.admission(7).replace("ADT^A01", "ORU^R01"))
              // The same control id with other content is another message.
              + Sender.frame(ward.admission(1).replace("|1|P|", "|0|P|"))
              + Sender.frame(ward.admission(8).replace("\rPV1", "\rbroken line\rPV1")));
      sender.endOutput();

      assertThat(sender.next()).isEqualTo("MSA|AA|0|stored");
      assertThat(sender.next()).startsWith("MSA|AR||hl7-header: ");
      assertThat(sender.next()).isEqualTo("MSA|AA|0|already stored");
      assertThat(sender.next()).startsWith("MSA|AR|7|message-type: ");
      assertThat(sender.next()).isEqualTo("MSA|AA|0|stored");
      assertThat(sender.next()).startsWith("MSA|AE|8|hl7-segment: ");
      assertThat(sender.next()).isEmpty();
    }
    assertArrivesOnce(2);
  }

  @Test
  void routeSetsItsOwnLimits() throws Exception {
    try (var one = new Sender(port("strict"));
        var two = new Sender(port("strict"))) {
      assertThat(one.send(ward.admission(0).replace("|P|", "|T|"))).startsWith("MSA|AA|0|");
      assertThat(two.send(ward.admission(1) + "NTE|" + "x".repeat(2000)))
          .startsWith("MSA|AR|1|limit-exceeded");
      try (var three = new Sender(port("strict"))) {
        assertThat(three.send(ward.admission(2))).isEmpty();
      }
      assertThat(List.of(one.next(), two.next())).as("closed when idle").containsOnly("");
    }
    assertArrivesOnce(1);
  }

  @Test
  void mutualTlsLetsInOnlyKnownSenders() throws Exception {
    assertThat(sendOverTls(authority.context(authority.issue("lab")), 0)).startsWith("MSA|AA|0|");
    assertThat(sendOverTls(authority.context(), 1)).isEmpty();
    var stranger = new TestAuthority(folder, "elsewhere").issue("stranger");
    assertThat(sendOverTls(authority.context(stranger), 2)).isEmpty();
    try (var plain = new Sender(port("mutual"))) {
      assertThat(plain.send(ward.admission(3))).isEmpty();
    }
    assertArrivesOnce(1);
  }

  @Test
  void routeThatStoresNothingNeverSaysAa() throws Exception {
    try (var sender = new Sender(port("careless"))) {
      assertThat(sender.send(ward.admission(0))).startsWith("MSA|AR|0|not-stored");
    }
  }

  @Test
  void messageByHttpIsAnsweredWithItsAck() throws Exception {
    assertThat(post("messages/cl/adt", ward.admission(0)))
        .startsWith("200 MSH|")
        .contains("MSA|AA|0|");
    assertThat(post("messages/cl/adt", "garbage"))
        .startsWith("400 ")
        .contains("MSA|AR||hl7-header");
    assertThat(post("messages/cl/adt", "x".repeat(10_001))).startsWith("413 ").contains("MSA|AR|");
    assertThat(post("messages/cl/patients", ward.admission(1))).startsWith("404 ");
    assertThat(post("messages/cl/adt", ward.admission(2), "Authorization", "Bearer wrong"))
        .startsWith("401 ");
    assertArrivesOnce(1);
  }

  @Test
  void fileByHttpLandsWholeInTheInbox() throws Exception {
    String form = "application/x-www-form-urlencoded";
    assertThat(post("files/mn/patients/a%20b.csv", "x=1&y\r\n", "Content-Type", form))
        .startsWith("202 ");
    assertThat(post("files/mn/patients/a%20b.csv", "Өлзий")).startsWith("202 ");
    assertThat(post("files/mn/patients/big.csv", "x".repeat(20_001))).startsWith("413 ");
    assertThat(post("files/mn/patients/a.part", "x")).startsWith("400 ");
    assertThat(post("files/mn/patients/empty.csv", "")).startsWith("400 ");
    assertThat(post("files/mn/patient/a.csv", "x")).startsWith("404 ").contains("mn/patients");

    try (Stream<Path> files = Files.list(folder.resolve("data/inbox/mn/patients"))) {
      assertThat(files.toList())
          .allMatch(file -> file.toString().endsWith("-a b.csv"))
          .map(Files::readString)
          .containsExactlyInAnyOrder("x=1&y\r\n", "Өлзий");
    }
  }

  @Test
  void takenMllpPortIsRefused() {
    assertThatThrownBy(() -> serve("other", Path.of("routes"), "cl/adt=" + port("mllp-0")))
        .hasMessageContaining("error port-taken: cannot listen for MLLP");
  }

  @Test
  void misspeltOptionIsNamedWithItsFile() throws IOException {
    Path routes = Files.createDirectory(folder.resolve("misspelt"));
    Files.writeString(routes.resolve("a.yaml"), ROUTES.replace("maxFrameBytes", "maxFrameByte"));
    assertThatThrownBy(() -> serve("other", routes, "cl/adt=0"))
        .hasMessageContainingAll("a.yaml: error feed-option", "maxFrameBytes?");
  }

  private static Service serve(String data, Path routes, String mllp) {
    var feeds =
        new FeedOptions(
            List.of(FeedOptions.Port.parse(mllp)),
            new MllpOptions(10_000, 16, 0, AckMode.AS_ASKED, null),
            ProcessingIds.AS_MAPPED,
            20_000);
    return Service.start(
        new ServiceOptions(
            proxy.url(),
            folder.resolve(data),
            HttpOptions.onLoopback(0),
            routes,
            Mapping.Options.NONE,
            feeds,
            RetentionPeriod.parse("forever"),
            TestDatabase.CHOSEN.at(folder.resolve(data))),
        filed -> {});
  }

  private static int port(String route) {
    return service.mllpPorts().get(route);
  }

  private int admit(int from, int to) throws IOException {
    try (var sender = new Sender(port("mllp-0"))) {
      for (int n = from; n < to; n++) {
        assertThat(sender.send(ward.admission(n))).isEqualTo("MSA|AA|" + n + "|stored");
      }
    }
    return to;
  }

  private String sendOverTls(SSLContext tls, int n) {
    try (var sender =
        new Sender(tls.getSocketFactory().createSocket("127.0.0.1", port("mutual")))) {
      return sender.send(ward.admission(n));
    } catch (IOException refused) {
      return "";
    }
  }

  private static String post(String path, String body, String... header) throws Exception {
    var request =
        HttpRequest.newBuilder(URI.create(service.url() + "/api/" + path))
            .header("Authorization", "Bearer " + token)
            .POST(HttpRequest.BodyPublishers.ofString(body));
    HttpResponse<String> response =
        HttpClient.newHttpClient()
            .send(
                (header.length == 0 ? request : request.setHeader(header[0], header[1])).build(),
                HttpResponse.BodyHandlers.ofString());
    return response.statusCode() + " " + response.body();
  }

  private void assertArrivesOnce(int count) {
    ward.awaitPatients(count);
    ward.assertAdmittedOnce(count);
  }
}

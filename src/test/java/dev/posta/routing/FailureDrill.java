package dev.posta.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.console.Caller;
import dev.posta.console.TestConsole;
import dev.posta.console.access.Role;
import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FaultProxy.Answer;
import dev.posta.delivery.FaultProxy.Request;
import dev.posta.pipeline.MadeUpPatients;
import dev.posta.routing.mllp.Sender;
import dev.posta.routing.webhook.Receiver;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;

/**
 * Puts a marker in every patient, makes the real process fail in every way, and reads all that it
 * tells the outside. Each failure is awaited in the log, so none can go unprovoked.
 */
final class FailureDrill {
  private static final int RUN = 38_417_650;

  private static final String SCHEDULE =
      """
      - beans:
          - name: night
            type: dev.posta.routing.nightly.NightlyPlan
            properties:
              from: %s
              quietSeconds: 1
              files: |
                - {pattern: "never*.csv", mapping: cl/encounters, expected: true}
                - {pattern: "p*.csv", mapping: cl/patients}
      - route:
          id: night
          from:
            uri: quartz:night
            parameters: {cron: "0/4 * * * * ?", trigger.timeZone: UTC}
            steps:
              - bean: {ref: nightly, method: run}
      """;

  private final Ward ward = new Ward();
  private final String marker = ward.surname();
  private final String row = "%s;1;%2$s;%2$s;%2$s;%2$s\n".formatted(RUN, marker);

  private final Path folder;
  private PostaProcess posta;
  private Caller viewer;

  FailureDrill(Path folder) {
    this.folder = folder;
  }

  /** Returns the log. */
  String run(String format) throws Exception {
    Path data = folder.resolve("data");
    String viewerToken = TestConsole.newToken(data, Role.VIEWER);
    String intakeToken = TestConsole.newToken(data, Role.INTAKE);
    try (var server = new FaultProxy(TestSandbox.url());
        var webhook = new Receiver();
        PostaProcess started = serve(server, webhook, format);
        var sender = new Sender(started.mllpPort())) {
      posta = started;
      viewer = new Caller(posta.url(), viewerToken);
      var intake = new Caller(posta.url(), intakeToken);
      assertThat(get(new Caller(posta.url(), marker), "/metrics").statusCode()).isEqualTo(401);
      assertThat(get(intake, "/metrics").statusCode()).isEqualTo(403);
      until(() -> probe("ready") == 200);

      webhook.status = 500;
      Files.writeString(folder.resolve("origin/p.csv"), row + row);
      serverFailsAsAWhole(server, sender, webhook);
      messagesAreFaulty(sender, intake);
      serverFailsOnOneRecord(server, sender);
      filesAreFaulty(webhook);
      String metrics = metrics();
      if (Files.isExecutable(PostaProcess.PRLIMIT)) {
        diskIsFull(sender, webhook);
      }
      posta.terminate();
      posta.awaitExit();

      assertFigures(metrics);
      assertThat(webhook.heard())
          .containsOnlyOnce("run-failed firing", "run-failed recovered", "file-missing firing")
          .contains("schedule-failed firing");
      assertThat(server.requests()).anyMatch(request -> request.body().contains(marker));
      assertThat(posta.log() + metrics + webhook.notices)
          .doesNotContainIgnoringCase(marker.substring(0, 10))
          .doesNotContain(String.valueOf(RUN), "19920814", "1992-08-14", "Ibáñez", "Los Leones")
          .doesNotContain("hook-secret", viewerToken, intakeToken);
      return posta.log();
    }
  }

  private void serverFailsAsAWhole(FaultProxy server, Sender sender, Receiver webhook)
      throws IOException {
    var status = new AtomicInteger(503);
    server.answer(request -> true, request -> new Answer(status.get(), Map.of(), marker));
    Files.writeString(inbox().resolve("1-no-header.csv"), row + row);
    sender.send(ward.admission(0));
    logged("server-unreachable", "webhook-failed");
    webhook.status = 204;
    until(() -> webhook.heard().containsAll(List.of("delivery-stuck firing", "run-failed firing")));
    assertThat(probe("ready")).isEqualTo(200);
    assertThat(metrics())
        .contains("posta_backlog_records 1.0")
        .containsPattern("posta_backlog_age_seconds [1-9]");

    status.set(401);
    logged("server-access");
    server.heal();
    until(() -> webhook.heard().contains("delivery-stuck recovered"));
    assertThat(webhook.heard()).containsOnlyOnce("delivery-stuck firing");
  }

  private void messagesAreFaulty(Sender sender, Caller intake) throws IOException {
    String good = ward.admission(1);
    for (String faulty :
        List.of(
            marker,
            "MSH" + marker,
            good.replace("ADT^A01^ADT_A01", marker),
            good.replace("|P|2.5.1", "|" + marker + "|" + marker),
            good.replace("UNICODE UTF-8", marker),
            good.replace("19920814", marker),
            good.strip() + "|20240309083000",
            good.replace("|F|", "|" + marker + "|"),
            good.replace("^^^HOSP^MR", "^^^HOSP^MR~" + RUN + "-1^^^^RUN"),
            good.replace("PV1|1|I", marker + "\rPV1|1|" + marker))) {
      sender.send(faulty);
      intake.send("POST", "/api/messages/cl/adt", "text/plain", faulty.getBytes(UTF_8));
    }
    intake.send("POST", "/api/messages/" + marker, "text/" + marker, good.getBytes(UTF_8));
    viewer.send("POST", "/api/search", "application/json", marker.getBytes(UTF_8));
    get(viewer, "/api/records/" + marker);
    try (var another = new Sender(posta.mllpPort())) {
      another.send(good + marker.repeat(1000));
    }
    logged("code-unknown", "run-check-digit", "profile-", "limit-exceeded");
    until(() -> metrics().contains("posta_backlog_records 0.0"));
  }

  /** As real servers do, this one quotes what it was sent. */
  private void serverFailsOnOneRecord(FaultProxy server, Sender sender) throws IOException {
    for (int status : List.of(400, 500)) {
      Predicate<Request> its = request -> request.body().contains(marker + "-" + status);
      server.answer(
          its.and(Request::writes), request -> new Answer(status, Map.of(), request.body()));
      sender.send(ward.admission(status));
    }
    logged("server-refused", "server-failed");
  }

  private void filesAreFaulty(Receiver webhook) throws IOException {
    Files.writeString(inbox().resolve("2-binary.csv"), "PK\3\4" + marker + "\0\0");
    Files.writeString(inbox().resolve("3-rows.csv"), MadeUpPatients.HEADER + row + "\"" + row);
    logged("moved to refused/cl", "moved to archive/cl", "moved to refused/nightly");
    until(() -> webhook.heard().contains("run-failed recovered"));
  }

  private void diskIsFull(Sender sender, Receiver webhook) throws Exception {
    posta.limitFileSize("0");
    assertThat(sender.send(ward.admission(2))).contains("ledger-unavailable");
    until(() -> probe("ready") == 503 && webhook.heard().contains("ledger-unavailable firing"));
    assertThat(probe("live")).isEqualTo(200);
    posta.limitFileSize("unlimited");
    until(() -> probe("ready") == 200 && webhook.heard().contains("ledger-unavailable recovered"));
  }

  private static void assertFigures(String metrics) {
    String feed = "{mapping=\"cl/adt\",route=\"mllp-0\"}";
    assertThat(metrics)
        .contains(
            "posta_records_total{mapping=\"cl/adt\",outcome=\"delivered\",route=\"mllp-0\"} 2.0",
            "posta_records_total{mapping=\"cl/patients\",outcome=\"rejected\",route=\"inbox\"} 2.0",
            "posta_delivery_latency_seconds_count" + feed + " 2\n",
            "posta_last_success_age_seconds{route=\"inbox\"}",
            "posta_missing_files 1.0",
            "posta_ready{check=\"ledger\"} 1.0",
            "jvm_memory_used_bytes")
        .containsPattern("posta_delivery_latency_seconds_sum\\S+ [1-9]");
  }

  private PostaProcess serve(FaultProxy server, Receiver webhook, String format)
      throws IOException {
    Path routes = Files.createDirectory(folder.resolve("routes"));
    Path origin = Files.createDirectory(folder.resolve("origin"));
    String inbox = Files.readString(Path.of("routes/inbox.yaml"));
    Files.writeString(
        routes.resolve("inbox.yaml"), inbox.replaceAll("Seconds: \\d+", "Seconds: 1"));
    Files.writeString(routes.resolve("night.yaml"), SCHEDULE.formatted(origin));
    return new PostaProcess(
        PostaProcess.BRIEF,
        "serve",
        "--to=" + server.url(),
        "--data=" + folder.resolve("data"),
        "--routes=" + routes,
        "--http-port=0",
        "--mllp=cl/adt=0",
        "--max-frame-bytes=8000",
        "--log-format=" + format,
        "--webhook=" + webhook.url() + "hook-secret",
        "--webhook-stuck-seconds=2");
  }

  private Path inbox() {
    return folder.resolve("data/inbox/cl/patients");
  }

  private int probe(String name) {
    return get(new Caller(posta.url(), "none"), "/health/" + name).statusCode();
  }

  private String metrics() {
    HttpResponse<String> answer = get(viewer, "/metrics");
    assertThat(answer.statusCode()).isEqualTo(200);
    return answer.body();
  }

  private void logged(String... words) {
    await()
        .atMost(Duration.ofMinutes(2))
        .untilAsserted(() -> assertThat(posta.log()).contains(words));
  }

  private static HttpResponse<String> get(Caller caller, String path) {
    return caller.send("GET", path, "text/plain", new byte[0]);
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofMinutes(2)).until(condition);
  }
}

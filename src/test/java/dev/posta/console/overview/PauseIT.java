package dev.posta.console.overview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.posta.console.Caller;
import dev.posta.console.TestConsole;
import dev.posta.console.access.Role;
import dev.posta.delivery.FaultProxy;
import dev.posta.ledger.TestDatabase;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.MadeUpPatients;
import dev.posta.routing.Service;
import dev.posta.routing.ServiceOptions;
import dev.posta.routing.Ward;
import dev.posta.routing.mllp.Sender;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class PauseIT {
  private static final List<String> ROUTES = List.of("admissions", "hospital", "inbox");
  private static final ConditionFactory SOON =
      await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofMillis(500));

  @TempDir Path folder;

  private final Ward ward = new Ward();
  private final int run = 42_000_000 + new Random().nextInt(900_000);

  @Test
  void everyKindOfRouteStaysPausedThroughARestartAndThenGoesOn() throws Exception {
    int port;
    try (ServerSocket free = listen(0)) {
      port = free.getLocalPort();
    }
    writeRoutes(port);
    String token = TestConsole.newToken(folder.resolve("data"), Role.OPERATOR);
    try (var proxy = new FaultProxy(TestSandbox.url())) {
      proxy.inject(FaultProxy.ALWAYS, request -> true, FaultProxy.Fault.outage());
      try (Service service = serve(proxy.url());
          var sender = new Sender(port)) {
        var api = new Caller(service.url(), token);
        assertThat(sender.send(ward.admission(0))).startsWith("MSA|AA");
        SOON.until(() -> api.get("/api/overview").at("/server/state").asString().equals("down"));
        assertThat(api.page("/").select("#backlog").text()).contains("1 The oldest has waited");
        assertThat(
                api.post("/api/search", Map.of("identifier", "0"))
                    .at("/items/0/record/state")
                    .asString())
            .isEqualTo("waiting");

        switchAll(api, "pause");
        assertThat(sender.next()).as("the open connection is closed").isEmpty();
        switchAll(api, "resume");
        admit(port, 1);
        switchAll(api, "pause");
        assertThat(api.send("POST", "/api/routes/none/pause", "").statusCode()).isEqualTo(404);
      }

      Path dropped = extract("data/inbox/cl/patients/a.csv", run);
      extract("extracts/pacientes.csv", run + 1);
      proxy.heal();
      try (Service service = serve(proxy.url())) {
        var api = new Caller(service.url(), token);
        SOON.until(() -> api.get("/api/overview").get("waiting").isEmpty());
        await().during(Duration.ofSeconds(3)).until(() -> Files.exists(dropped));
        assertThat(routes(api).findValuesAsString("state")).filteredOn("paused"::equals).hasSize(3);
        assertThat(routes(api).at("/1/lastRun").isNull()).isTrue();
        assertThat(api.get("/health").get("status").asString()).isEqualTo("UP");
        assertThatThrownBy(() -> admit(port, 2)).isInstanceOf(ConnectException.class);
        try (ServerSocket taken = listen(port)) {
          assertThat(api.send("POST", "/api/routes/admissions/resume", "").body())
              .contains("port-taken", "" + taken.getLocalPort());
          assertThat(routes(api).at("/0/state").asString()).isEqualTo("paused");
        }

        Instant resumed = Instant.now();
        switchAll(api, "resume");
        admit(port, 2);
        assertThat(Instant.parse(routes(api).at("/1/nextRun").asString())).isAfter(resumed);
        SOON.until(
            () ->
                routes(api)
                    .valueStream()
                    .map(route -> route.at("/lastRun/delivered").asInt(0))
                    .allMatch(n -> n == 1));
        ward.assertAdmittedOnce(3);

        pauseInTheMiddleOfAnImport(api, proxy);
      }
    }
  }

  private void pauseInTheMiddleOfAnImport(Caller api, FaultProxy proxy) throws IOException {
    var asked = new CompletableFuture<Boolean>();
    var released = new CompletableFuture<Boolean>();
    proxy.inject(
        1,
        FaultProxy.Request::isTransaction,
        server -> {
          FaultProxy.Answer committed = server.get();
          asked.complete(true);
          released.join();
          return committed;
        });
    Path file = extract("data/inbox/cl/patients/b.csv", run + 2);
    SOON.until(asked::isDone);
    try {
      switchAll(api, "pause");
      SOON.until(() -> api.page("/").select(".notice").text().contains("ended early"));
    } finally {
      released.complete(true);
    }
    assertThat(file).exists();

    switchAll(api, "resume");
    SOON.until(() -> !Files.exists(file));
    assertThat(routes(api).at("/2/lastRun/unchanged").asInt()).isEqualTo(1);
  }

  private static void switchAll(Caller api, String verb) {
    for (String route : ROUTES) {
      assertThat(api.post("/api/routes/" + route + "/" + verb, "").get("state").asString())
          .isEqualTo(verb.equals("pause") ? "paused" : "started");
    }
  }

  private static JsonNode routes(Caller api) {
    return api.get("/api/overview").get("routes");
  }

  private void admit(int port, int number) throws IOException {
    try (var sender = new Sender(port)) {
      assertThat(sender.send(ward.admission(number))).startsWith("MSA|AA");
    }
  }

  private Path extract(String file, int first) throws IOException {
    return MadeUpPatients.write(folder.resolve(file), first, 1, row -> false);
  }

  private static ServerSocket listen(int port) throws IOException {
    return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
  }

  private Service serve(String server) {
    return Service.start(
        new ServiceOptions(
                server, folder.resolve("data"), 0, folder.resolve("routes"), Mapping.Options.NONE)
            .withLedger(TestDatabase.CHOSEN.at(folder.resolve("data"))),
        filed -> {});
  }

  /** The shipped routes, made quick. */
  private void writeRoutes(int port) throws IOException {
    Path routes = Files.createDirectory(folder.resolve("routes"));
    Path extracts = Files.createDirectory(folder.resolve("extracts"));
    for (String name : List.of("inbox", "examples/mllp", "examples/nightly-folder")) {
      Path shipped = Path.of("routes", name + ".yaml");
      Files.writeString(
          routes.resolve(shipped.getFileName()),
          Files.readString(shipped)
              .replaceAll("(quiet|retry)Seconds: \\d+", "$1Seconds: 1")
              .replace("posta-mllp:2575", "posta-mllp:" + port)
              .replace("/srv/extracts", extracts.toString())
              .replace("0 30 2 * * ?", "0/2 * * * * ?"));
    }
  }
}

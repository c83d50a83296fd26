package dev.posta.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.console.Caller;
import dev.posta.console.access.Role;
import dev.posta.console.access.Tokens;
import dev.posta.delivery.FaultProxy;
import dev.posta.delivery.FaultProxy.Fault;
import dev.posta.delivery.FaultProxy.Request;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.LedgerAddress;
import dev.posta.ledger.TestPostgres;
import dev.posta.routing.mllp.Sender;
import dev.posta.sandbox.TestSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

/** Two processes with one PostgreSQL and one data folder. Only the first has the route "own". */
class NodesIT {
  private static final int ROWS = 20;
  private static final String SCHEDULE =
      """
      - beans:
          - name: night
            type: dev.posta.routing.nightly.NightlyPlan
            properties:
              from: "%1$s/extracts"
              files: "- {pattern: '*.csv', mapping: cl/patients}"
              delete: true
              quietSeconds: 1
              retrySeconds: 1
      - route:
          id: night
          from:
            uri: quartz:night
            parameters: {cron: "0/2 * * * * ?", trigger.timeZone: UTC}
            steps:
              - setBody: {simple: "${header.scheduledFireTime.time};"}
              - to: {uri: "file:%1$s?fileName=firings&fileExist=Append"}
              - bean: {ref: nightly, method: run}
      """;

  private final LedgerAddress.Postgres database = TestPostgres.newDatabase();
  private final Ledger ledger = Ledger.open(database);
  private final String token = new Tokens(ledger).add("operator", Role.OPERATOR, null);
  private final FaultProxy proxy = new FaultProxy(TestSandbox.url());
  @TempDir Path folder;

  @AfterEach
  void close() {
    proxy.close();
    ledger.close();
  }

  @Test
  void nodesShareTheWorkAndOneFinishesWhatTheOtherBegan() throws Exception {
    try (PostaProcess first = serve("first")) {
      try (PostaProcess second = serve("second")) {
        consoleShowsAndSwitchesTheOtherNode(first, second);
        filesAreTakenOnce();
        schedulesOutliveAnOutage();
        second.terminate();
        assertThat(second.awaitExit()).isEqualTo(143);
      }
      survivorFinishesTheFiles(first);
    }
    assertThat(firings()).doesNotHaveDuplicates();
  }

  private void consoleShowsAndSwitchesTheOtherNode(PostaProcess first, PostaProcess second)
      throws IOException {
    var console = new Caller(second.url(), token);
    first.url();
    until(() -> console.get("/api/overview").get("nodes").size() == 2);

    console.post("/api/routes/own/pause", Map.of());
    until(() -> first.log().contains("own is paused"));
    assertThat(console.page("/").select("[data-route=own]").text()).contains("operator");
    console.post("/api/routes/own/resume", Map.of());
    until(() -> first.log().contains("own is resumed"));

    proxy.inject(FaultProxy.ALWAYS, request -> true, Fault.status(401));
    try (var sender = new Sender(first.mllpPort())) {
      assertThat(sender.send(new Ward().admission(0))).contains("MSA|AA");
    }
    until(() -> console.page("/").select("#nodes").text().contains("server-access"));
    proxy.heal();
  }

  private void filesAreTakenOnce() throws IOException {
    List<Ward> wards = dropFiles();
    until(() -> archived() == 2);

    assertThat(runs("inbox")).containsExactly("finished");
    assertThat(runs("nightly")).containsExactly("finished");
    wards.forEach(ward -> ward.assertExtractedOnce(ROWS));
  }

  private void schedulesOutliveAnOutage() throws Exception {
    TestPostgres.takeAway(database);
    Thread.sleep(3_000);
    int before = firings().size();
    TestPostgres.bringBack(database);

    until(() -> firings().size() > before + 1);
  }

  private void survivorFinishesTheFiles(PostaProcess first) throws IOException {
    // The write that is held below must be a file's, since it keeps everyone else waiting.
    until(() -> queued() == 0);
    String upload = rehearsedUpload(new Caller(first.url(), token));
    var killed = new CompletableFuture<Boolean>();
    proxy.inject(
        1,
        Request::writes,
        server -> {
          server.get();
          killed.join();
          return Fault.outage().answer(server);
        });
    List<Ward> wards = dropFiles();
    until(() -> runs("inbox").size() == 2 && runs("nightly").size() == 2);
    new Caller(first.url(), token).post(upload + "/import", Map.of());

    try (PostaProcess second = serve("second")) {
      var console = new Caller(second.url(), token);
      assertThat(console.get(upload).get("state").asString()).isEqualTo("importing");
      first.kill();
      killed.complete(true);
      int before = firings().size();

      until(() -> archived() == 4 && firings().size() > before);
      wards.forEach(ward -> ward.assertExtractedOnce(ROWS));
      assertThat(console.get(upload).get("state").asString()).isEqualTo("interrupted");
      assertThat(console.get("/api/runs").toString()).contains("interrupted");
      assertThat(runs("inbox")).containsExactly("finished", "interrupted", "finished");
      assertThat(runs("nightly")).containsExactly("finished", "interrupted", "finished");
      assertThat(console.get("/api/overview").get("nodes")).hasSize(1);
    }
  }

  private String rehearsedUpload(Caller console) throws IOException {
    byte[] file = Files.readAllBytes(new Ward().extract(folder.resolve("upload.csv"), 1));
    String path = "/api/uploads?mapping=cl/patients&name=p.csv";
    String answer = console.send("POST", path, "text/csv", file).body();
    String upload = "/api/uploads/" + JsonMapper.shared().readTree(answer).get("upload");
    until(() -> !console.get(upload).get("state").asString().equals("rehearsing"));
    var found = console.get(upload);
    assertThat(found.get("state").asString()).as("%s", found).isEqualTo("rehearsed");
    return upload;
  }

  private List<Ward> dropFiles() throws IOException {
    List<Ward> wards = List.of(new Ward(), new Ward());
    wards.get(0).extract(folder.resolve("data/inbox/cl/patients/p.csv"), ROWS);
    wards.get(1).extract(folder.resolve("extracts/p.csv"), ROWS);
    return wards;
  }

  private PostaProcess serve(String name) throws IOException {
    Path routes = Files.createDirectories(folder.resolve(name));
    Files.createDirectories(folder.resolve("extracts"));
    Files.writeString(routes.resolve("night.yaml"), SCHEDULE.formatted(folder));
    Files.writeString(
        routes.resolve("inbox.yaml"),
        Files.readString(Path.of("routes/inbox.yaml")).replaceAll("Seconds: \\d+", "Seconds: 1"));
    if (name.equals("first")) {
      String own = "- route: {id: own, from: {uri: 'direct:own', steps: [stop: {}]}}";
      Files.writeString(routes.resolve("own.yaml"), own);
    }
    return new PostaProcess(
        PostaProcess.BRIEF,
        "serve",
        "--to=" + proxy.url(),
        "--ledger=" + database.url(),
        "--data=" + folder.resolve("data"),
        "--routes=" + routes,
        "--http-port=0",
        "--mllp=cl/adt=0");
  }

  /** The due time of each firing, on whichever node. */
  private List<String> firings() throws IOException {
    return List.of(Files.readString(folder.resolve("firings")).split(";"));
  }

  private List<String> runs(String kind) {
    String query = "select state from run where kind = ? order by id";
    return ledger.read(sql -> sql.list(query, row -> row.getString(1), kind));
  }

  private int queued() {
    return ledger.read(sql -> sql.list("select 1 from record where queued = 1", row -> 1)).size();
  }

  private long archived() throws IOException {
    try (Stream<Path> all = Files.walk(Files.createDirectories(folder.resolve("data/archive")))) {
      return all.filter(file -> file.endsWith("input/p.csv")).count();
    }
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Duration.ofMinutes(2)).pollInterval(Duration.ofMillis(300)).until(condition);
  }
}

package dev.posta.bench.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.console.Caller;
import dev.posta.console.TestConsole;
import dev.posta.console.access.Role;
import dev.posta.ledger.Ledger;
import dev.posta.ledger.TestDatabase;
import dev.posta.routing.PostaProcess;
import dev.posta.sandbox.TestSandbox;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** How long the real process takes to answer each page of the console, on a large ledger. */
public final class PageTimes {
  private static final int RECORDS = Integer.getInteger("bench.records", 1_000_000);
  private static final int READINGS = 11;
  private static final int TARGET_MILLIS = 500;

  private final Caller caller;
  private final List<String> slow = new ArrayList<>();

  private PageTimes(Caller caller) {
    this.caller = caller;
  }

  public static void run(Path data) throws Exception {
    try (Ledger ledger = TestDatabase.CHOSEN.open(data)) {
      new LargeLedger(ledger, TestSandbox.url()).fill(RECORDS);
    }
    String token = TestConsole.newToken(data, Role.AUTHOR);
    try (var posta = PostaProcess.serve(List.of("-Xmx512m"), TestSandbox.url(), data)) {
      new PageTimes(new Caller(posta.url(), token)).measureAll();
    }
  }

  private void measureAll() {
    System.out.printf(Locale.ROOT, "%,d records, in ms%n%n", RECORDS);
    System.out.println("| Page | First | Median | Slowest |\n| --- | --- | --- | --- |");
    for (String path :
        List.of(
            "/",
            "/?days=90",
            "/runs",
            "/runs/1",
            "/rejects",
            "/rejects?run=1",
            "/rejects/codes",
            "/records/5",
            "/access-log",
            "/workbench?mapping=cl/patients")) {
      get(path, path);
    }
    get(
        "/rejects/group",
        caller.page("/rejects").expectFirst("a[href^=/rejects/group]").attr("href"));
    search("a patient", LargeLedger.patient(1));
    search("a reject", LargeLedger.patient(20));
    search("a doctor in most records", LargeLedger.DOCTOR);
    if (!slow.isEmpty()) {
      throw new IllegalStateException("over " + TARGET_MILLIS + " ms: " + slow);
    }
  }

  private void get(String name, String path) {
    measure("`" + name + "`", "<main", () -> caller.send("GET", path, "text/plain", new byte[0]));
  }

  private void search(String name, Object identifier) {
    byte[] form = ("identifier=" + identifier).getBytes(UTF_8);
    measure(
        "`/search` for " + name,
        "/records/",
        () -> caller.send("POST", "/search", "application/x-www-form-urlencoded", form));
  }

  private void measure(String name, String expected, Supplier<HttpResponse<String>> request) {
    double first = millis(expected, request);
    double[] times =
        DoubleStream.generate(() -> millis(expected, request)).limit(READINGS).sorted().toArray();
    double median = times[READINGS / 2];
    System.out.printf(
        Locale.ROOT, "| %s | %.0f | %.0f | %.0f |%n", name, first, median, times[READINGS - 1]);
    if (median > TARGET_MILLIS) {
      slow.add(name);
    }
  }

  private static double millis(String expected, Supplier<HttpResponse<String>> request) {
    long start = System.nanoTime();
    HttpResponse<String> answer = request.get();
    long end = System.nanoTime();
    if (answer.statusCode() != 200 || !answer.body().contains(expected)) {
      throw new IllegalStateException(answer + " lacks " + expected);
    }
    return (end - start) / 1e6;
  }
}

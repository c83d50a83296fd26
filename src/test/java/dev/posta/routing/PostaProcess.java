package dev.posta.routing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.posta.ledger.TestDatabase;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Posta in a JVM of its own, to be signalled and killed. */
public final class PostaProcess implements AutoCloseable {
  /** For a JVM that lives for seconds. */
  public static final List<String> BRIEF = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

  static final Path PRLIMIT = Path.of("/usr/bin/prlimit");

  private static final Pattern READY =
      Pattern.compile("(?s)(?:MLLP on 127.0.0.1:(\\d+).*)?Ready at (\\S+);");

  private final Process process;
  private final StringBuffer log = new StringBuffer();
  private final Thread reader = new Thread(this::readLog);

  PostaProcess(List<String> jvm, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(jvm);
    command.addAll(List.of("-Dposta.home=" + Path.of("").toAbsolutePath(), "dev.posta.cli.Posta"));
    command.addAll(List.of(arguments));
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    process = builder.start();
    reader.setDaemon(true);
    reader.start();
  }

  /** Serves {@code cl/adt} on a free port. */
  public static PostaProcess serve(List<String> jvm, String url, Path data) throws IOException {
    return new PostaProcess(
        jvm,
        "serve",
        "--to=" + url,
        "--data=" + data,
        TestDatabase.CHOSEN.option(data),
        "--http-port=0",
        "--mllp=cl/adt=0");
  }

  /** Waits until the service is ready. */
  public int mllpPort() {
    return Integer.parseInt(ready().group(1));
  }

  /** Waits until the service is ready. */
  public String url() {
    return ready().group(2);
  }

  private Matcher ready() {
    await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> READY.matcher(log()).find() || !reader.isAlive());
    Matcher ready = READY.matcher(log());
    assertThat(ready.find()).as(log()).isTrue();
    return ready;
  }

  String log() {
    return log.toString();
  }

  long pid() {
    return process.pid();
  }

  /** Under a limit of 0 every write to a file fails, as on a full disk. It needs no mount. */
  void limitFileSize(String bytes) throws Exception {
    var prlimit =
        new ProcessBuilder(PRLIMIT.toString(), "--pid=" + pid(), "--fsize=" + bytes + ":");
    assertThat(prlimit.start().waitFor()).isZero();
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** SIGTERM. {@link Process#destroy} would also close the log. */
  void terminate() {
    process.toHandle().destroy();
  }

  /** SIGKILL. */
  void kill() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }

  int awaitExit() throws InterruptedException {
    assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(log()).isTrue();
    reader.join();
    return process.exitValue();
  }

  private void readLog() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      lines.lines().forEach(line -> log.append(line).append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    kill();
  }
}

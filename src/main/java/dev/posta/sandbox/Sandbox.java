package dev.posta.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.posta.Installation;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.file.Path;

/** A running HAPI FHIR JPA server on 127.0.0.1. It and its data end with this JVM at the latest. */
public final class Sandbox implements AutoCloseable {
  private static final String READY = "ready ";

  private final Process process;
  private final String url;

  private Sandbox(Process process, String url) {
    this.process = process;
    this.url = url;
  }

  /** Starts a server on a free port. */
  public static Sandbox start() {
    return start(0);
  }

  /** Builds the server if need be, starts it, and returns when it answers. */
  public static Sandbox start(int port) {
    try {
      Process process = launch(SandboxBuild.classPath(Installation.folder("sandbox")), port);
      String answer = process.inputReader(UTF_8).readLine();
      if (answer != null && answer.startsWith(READY)) {
        return new Sandbox(process, answer.substring(READY.length()));
      }
      process.destroyForcibly();
      if ("port-taken".equals(answer)) {
        throw new Refusal(
            "port-taken",
            "port " + port + " of 127.0.0.1 is in use or not allowed; choose another with --port");
      }
      throw failure(answer == null ? "its JVM ended; it needs about 1.5 GB of memory" : answer);
    } catch (IOException e) {
      throw failure(
          e.getMessage() + "; it needs mvn on the PATH, and a folder that it may build in");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw failure("interrupted");
    }
  }

  /** The FHIR base, such as {@code http://127.0.0.1:8090/fhir}. */
  public String url() {
    return url;
  }

  /** Blocks for as long as the server runs, and returns its exit status. */
  public int awaitEnd() throws InterruptedException {
    return process.waitFor();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static Process launch(String classPath, int port) throws IOException {
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            // Start-up is most of a sandbox's life, and the optimizing compiler only slows it.
            "-XX:TieredStopAtLevel=1",
            "-XX:ReservedCodeCacheSize=160m",
            "-XX:+UseSerialGC",
            "-XX:MaxRAMPercentage=50",
            "-Xmn256m",
            "-XX:MetaspaceSize=256m",
            "-Dfile.encoding=UTF-8",
            "-Duser.timezone=UTC",
            "dev.posta.sandbox.server.SandboxServer",
            Integer.toString(port));
    command.environment().put("CLASSPATH", classPath);
    return command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }

  private static Refusal failure(String reason) {
    return new Refusal("sandbox-start", "the sandbox did not start: " + reason);
  }
}

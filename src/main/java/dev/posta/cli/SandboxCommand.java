package dev.posta.cli;

import dev.posta.problem.Refusal;
import dev.posta.sandbox.Sandbox;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "sandbox",
    description = {
      "Run a HAPI FHIR server on 127.0.0.1 to rehearse against.",
      "Prints its URL when it is ready. Its data is in memory and ends with it."
    },
    exitCodeList = {"2:could not start, or ended by itself"})
final class SandboxCommand implements Callable<Integer> {
  static final String STARTING =
      "Starting the sandbox. This takes about half a minute, and longer when it is first built.";

  private final Terminal terminal;

  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "8090",
      converter = Port.class,
      description = "The port, or 0 for any free one (default: ${DEFAULT-VALUE}).")
  private int port;

  SandboxCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (terminal.columns() > 0) {
      terminal.err().println(STARTING);
    }
    try (Sandbox sandbox = Sandbox.start(port)) {
      terminal.print(sandbox.url());
      terminal.err().println("The sandbox is ready at " + sandbox.url() + "; Ctrl-C stops it.");
      return awaitEnd(sandbox);
    }
  }

  static int awaitEnd(Sandbox sandbox) throws InterruptedException {
    int status = sandbox.awaitEnd();
    // Ctrl-C reaches the server's JVM too, which then ends with 128 plus the signal.
    if (status == 130 || status == 143) {
      return 0;
    }
    throw new Refusal("sandbox-ended", "the sandbox ended by itself, with status " + status);
  }
}

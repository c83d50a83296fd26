package dev.posta.cli;

import dev.posta.sandbox.Sandbox;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "demo",
    description = {
      "Import the samples of both countries into a sandbox, and read them back.",
      "The samples go through the shipped Camel routes. Everyone in them is made up."
    },
    exitCodeList = {
      "0:done, with the samples that are wrong on purpose rejected",
      "2:could not run"
    })
final class DemoCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = "--keep",
      description = "Leave the sandbox, the inbox and the console running until Ctrl-C.")
  private boolean keep;

  DemoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    terminal.err().println(SandboxCommand.STARTING);
    try (Sandbox sandbox = Sandbox.start();
        Demo demo = new Demo(sandbox.url(), terminal)) {
      // Ctrl-C must remove the temporary folder too.
      Runtime.getRuntime().addShutdownHook(new Thread(demo::close));
      demo.show();
      if (!keep) {
        return 0;
      }
      terminal.err().println("The sandbox stays at " + sandbox.url() + " until Ctrl-C.");
      terminal.err().println("Drop files of your own in " + demo.inbox() + "/<mapping>/.");
      terminal.err().println(demo.console());
      return SandboxCommand.awaitEnd(sandbox);
    }
  }
}

package dev.posta.cli;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import dev.posta.Installation;
import dev.posta.cli.settings.Template;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "init",
    description = {
      "Make a site's folder: a commented posta.yaml, routes and mappings.",
      "It overwrites nothing."
    },
    exitCodeList = {"0:the site is made", "2:could not run"})
final class InitCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "DIR", description = "The folder, which may exist.")
  private Path site;

  InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Path settings = site.resolve(Template.FILE_NAME);
    if (Files.exists(settings, NOFOLLOW_LINKS)) {
      throw new Refusal("site-exists", settings + " exists; edit it, or name another folder");
    }
    Path routes = Installation.folder("routes");
    try (Stream<Path> shipped = Files.walk(routes)) {
      for (Path route : shipped.filter(Files::isRegularFile).sorted().toList()) {
        // Not a copy, which would be as read-only as the installation.
        add(site.resolve("routes").resolve(routes.relativize(route)), Files.readString(route));
      }
      add(site.resolve("mappings/example.yaml"), Template.text("example.yaml"));
      // Last, so that a failed init can be run again.
      add(settings, Template.text(Template.FILE_NAME));
    } catch (IOException e) {
      throw Failures.cannotWrite(site, e);
    }
    terminal.err().println("Made the site. Name its FHIR server under 'to' in " + settings + ",");
    terminal.err().println("then run posta serve in that folder, or with --config " + settings);
    return 0;
  }

  private void add(Path file, String text) throws IOException {
    if (Files.exists(file, NOFOLLOW_LINKS)) {
      terminal.err().println("Kept " + file + ", which exists");
    } else {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text, CREATE_NEW);
    }
  }
}

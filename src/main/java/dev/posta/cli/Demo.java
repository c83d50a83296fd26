package dev.posta.cli;

import static java.util.concurrent.TimeUnit.MINUTES;

import dev.posta.Installation;
import dev.posta.console.access.FirstAccount;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.problem.Refusal;
import dev.posta.routing.InboxImport;
import dev.posta.routing.Service;
import dev.posta.routing.ServiceOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** The service on a temporary data folder, with the samples to drop in its inbox. */
final class Demo implements AutoCloseable {
  private final String url;
  private final Terminal terminal;
  private final Path data;
  private final Service service;
  private final BlockingQueue<InboxImport> imports = new LinkedBlockingQueue<>();

  Demo(String url, Terminal terminal) throws IOException {
    this.url = url;
    this.terminal = terminal;
    data = Files.createTempDirectory("posta-demo");
    var mappings = new Mapping.Options(null, List.of(), Map.of("facility", "DEMO"));
    var options = new ServiceOptions(url, data, 0, Installation.folder("routes"), mappings);
    try {
      service = Service.start(options, imports::add);
    } catch (RuntimeException e) {
      PrivateFiles.deleteTree(data);
      throw e;
    }
  }

  Path inbox() {
    return data.resolve("inbox");
  }

  String console() {
    return "The console is at %s; sign in as %s with the password in %s"
        .formatted(service.url(), FirstAccount.NAME, new FirstAccount(data).file());
  }

  void show() throws IOException, InterruptedException {
    int dropped = dropSamples();
    var files = new TextTable("Mapping", "File", "Result");
    for (int i = 0; i < dropped; i++) {
      InboxImport done = imports.poll(5, MINUTES);
      if (done == null || !done.result().complete()) {
        throw new Refusal("demo-failed", "a sample was not imported; the lines above say why");
      }
      files.add(done.mapping(), done.file().getFileName().toString(), done.result().summary());
    }
    terminal.print("\nSamples imported by routes/inbox.yaml (some rows are wrong on purpose)\n");
    terminal.print(files.toString());
    terminal.print("Read back from " + url + " (everyone here is made up)\n");
    terminal.print(new ServerTour(url).describe());
  }

  private int dropSamples() throws IOException {
    Path testdata = Installation.folder("testdata");
    List<String[]> samples =
        Files.readAllLines(testdata.resolve("demo/samples.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(line -> line.split(" +", 2))
            .toList();
    for (String[] sample : samples) {
      Path file = testdata.resolve(sample[1]);
      Files.copy(file, inbox().resolve(sample[0]).resolve(file.getFileName()));
    }
    return samples.size();
  }

  @Override
  public synchronized void close() {
    service.close();
    try {
      PrivateFiles.deleteTree(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

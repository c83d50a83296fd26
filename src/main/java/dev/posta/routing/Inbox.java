package dev.posta.routing;

import dev.posta.ledger.Hold;
import dev.posta.ledger.Ledger;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.ProblemLines;
import dev.posta.pipeline.RejectLimit;
import dev.posta.pipeline.RunResult;
import dev.posta.problem.Position;
import dev.posta.problem.Refusal;
import dev.posta.problem.Suggestion;
import dev.posta.routing.InboxImport.Status;
import dev.posta.source.SourceFile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.camel.Exchange;
import org.apache.camel.support.SynchronizationAdapter;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The bean {@code inbox} of the routes: imports a file with the mapping that its folder names. */
public final class Inbox {
  private static final Logger LOG = LoggerFactory.getLogger(Inbox.class);
  private static final ImportOptions OPTIONS =
      new ImportOptions("inbox", "inbox", false, RejectLimit.NONE);

  private final Path folder;
  private final Shelves shelves;
  private final Ledger ledger;
  private final Importer importer;
  private final Supplier<Map<String, Mapping>> mappings;
  private final Consumer<InboxImport> onFiled;

  Inbox(
      Path data,
      Ledger ledger,
      Importer importer,
      Supplier<Map<String, Mapping>> mappings,
      Consumer<InboxImport> onFiled) {
    this.folder = data.resolve("inbox");
    this.shelves = new Shelves(data);
    this.ledger = ledger;
    this.importer = importer;
    this.mappings = mappings;
    this.onFiled = onFiled;
  }

  /** They take the usual permissions, since another account may be the one that drops files. */
  void createFolders() {
    try {
      for (String mapping : mappings.get().keySet()) {
        Files.createDirectories(folder.resolve(mapping));
      }
    } catch (IOException e) {
      throw Failures.cannotWrite(folder, e);
    }
  }

  /** Imports a file and leaves it where it is. No other node takes it until the route is done. */
  public InboxImport importFile(File dropped, Exchange exchange) throws IOException {
    Path file = dropped.toPath().toAbsolutePath().normalize();
    String mapping = file.startsWith(folder) ? folder.relativize(file.getParent()).toString() : "";
    Path report = shelves.freshReport();
    BooleanSupplier isOwn = claim(file, exchange);
    if (!isOwn.getAsBoolean() || !dropped.isFile()) {
      return new InboxImport(file, mapping, Status.WAITING, RunResult.stopped(List.of()), report);
    }
    FileState before = FileState.of(dropped);
    var lines = new ProblemLines(LOG::warn, false);
    RunResult result = run(file, mapping, report, lines);
    lines.finish("problems.csv in the report has them");
    Status status = result.refusals().isEmpty() ? Status.IMPORTED : Status.REFUSED;
    if (!result.stops().isEmpty()
        || !isOwn.getAsBoolean()
        || !before.equals(FileState.of(dropped))
        || Thread.currentThread().isInterrupted()) {
      status = Status.WAITING;
      LOG.warn("{} stays in the inbox and will be tried again", shelves.shown(file));
    }
    return new InboxImport(file, mapping, status, result, report);
  }

  /** Moves a file and its report to a new folder in {@code shelf} under the data folder. */
  public void fileAway(InboxImport done, String shelf) throws IOException {
    shelves.put(Path.of(shelf, done.mapping()), done.file(), done.result(), done.report());
    onFiled.accept(done);
  }

  /** Logs what a route failed with, leaving out any words that could quote a record. */
  public void logFailure(Throwable failure) {
    Failures.problems(failure).forEach(problem -> LOG.error("{}", problem));
  }

  /** Tells whether this node has the file. The lock ends with the exchange, or with the process. */
  private BooleanSupplier claim(Path file, Exchange exchange) {
    if (ledger.postgres().isEmpty()) {
      return () -> true;
    }
    Hold hold = ledger.tryExclusively("file " + shelves.shown(file)).orElse(null);
    if (hold == null) {
      return () -> false;
    }
    exchange
        .getExchangeExtension()
        .addOnCompletion(
            new SynchronizationAdapter() {
              @Override
              public void onDone(Exchange done) {
                hold.close();
              }
            });
    return hold::isHeld;
  }

  private RunResult run(Path file, String name, Path report, ProblemLines lines) {
    Mapping mapping;
    SourceFile source;
    try {
      mapping = mapping(name, file);
      source = SourceFile.of(shelves.shown(file), file);
    } catch (Refusal e) {
      e.problems().forEach(lines::problem);
      return RunResult.refused(e.problems());
    }
    try (source) {
      return importer.run(mapping, List.of(source), OPTIONS, report, lines);
    } catch (Refusal e) {
      e.problems().forEach(lines::problem);
      return RunResult.stopped(e.problems());
    }
  }

  private Mapping mapping(String name, Path file) {
    Mapping mapping = mappings.get().get(name);
    if (mapping == null) {
      throw new Refusal(
          Position.of(shelves.shown(file)),
          "unknown-mapping",
          "its folder names no mapping; drop it in inbox/<mapping>/"
              + Suggestion.didYouMean(name, mappings.get().keySet()));
    }
    return mapping;
  }
}

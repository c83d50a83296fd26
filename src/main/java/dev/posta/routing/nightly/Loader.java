package dev.posta.routing.nightly;

import dev.posta.ledger.FetchedFile;
import dev.posta.ledger.FetchedFiles;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.ProblemLines;
import dev.posta.pipeline.RunResult;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.routing.Shelves;
import dev.posta.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Imports a route's spool in the order of fetching, and archives each file with its report. */
final class Loader {
  private static final Logger LOG = LoggerFactory.getLogger(Loader.class);

  private final List<FileRule> rules;
  private final ImportOptions options;
  private final Importer importer;
  private final FetchedFiles fetched;
  private final Spool spool;
  private final Shelves shelves;

  Loader(
      List<FileRule> rules,
      ImportOptions options,
      Importer importer,
      FetchedFiles fetched,
      Spool spool,
      Shelves shelves) {
    this.rules = rules;
    this.options = options;
    this.importer = importer;
    this.fetched = fetched;
    this.spool = spool;
    this.shelves = shelves;
  }

  /**
   * Imports the next file, if there is one.
   *
   * @throws Refusal if delivery stopped; the file then stays, and so do those behind it
   */
  boolean loadNext() throws IOException {
    Optional<FetchedFile> next = fetched.nextWaiting();
    if (next.isEmpty()) {
      return false;
    }
    FetchedFile arrival = next.get();
    Path file = spool.file(arrival);
    String refusal = null;
    if (!spool.knows(arrival)) {
      String message =
          "its copy is not in this node's --data, and its origin no longer has it; import it by"
              + " hand, and give all nodes one --data";
      refusal = Problem.error("file-lost", message).at(Position.of(name(arrival))).toString();
      LOG.error("{}", refusal);
    } else if (Files.exists(file)) {
      // Otherwise an earlier process was stopped just after archiving it.
      Path report = shelves.freshReport();
      RunResult result = run(arrival, file, report);
      if (!result.stops().isEmpty()) {
        throw new Refusal(result.stops());
      }
      if (Thread.currentThread().isInterrupted()) {
        throw new Refusal("interrupted", "the service stopped during an import");
      }
      refusal = result.refusals().isEmpty() ? null : result.refusals().get(0).toString();
      Path shelf = Path.of(refusal == null ? "archive" : "refused", "nightly", options.route());
      shelves.put(shelf, file, result, report);
    }
    fetched.finish(arrival, refusal);
    spool.discard(arrival);
    return true;
  }

  private String name(FetchedFile arrival) {
    return (options.route() + "/" + arrival.name()).replaceAll("\\p{Cc}", " ");
  }

  private RunResult run(FetchedFile arrival, Path file, Path report) {
    String name = name(arrival);
    Optional<FileRule> rule = rules.stream().filter(r -> r.matches(arrival.name())).findFirst();
    if (rule.isEmpty()) {
      String message = "no pattern of the route matches this file any more; import it by hand";
      return RunResult.refused(
          List.of(Problem.error("unknown-mapping", message).at(Position.of(name))));
    }
    var lines = new ProblemLines(LOG::warn, false);
    try (SourceFile source = SourceFile.of(name, file)) {
      return importer.run(rule.get().mapping(), List.of(source), options, report, lines);
    } finally {
      lines.finish("problems.csv in the report has them");
    }
  }
}

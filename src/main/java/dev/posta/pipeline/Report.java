package dev.posta.pipeline;

import dev.posta.delivery.Outcome;
import dev.posta.delivery.State;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.MappingRun;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.source.Rejects;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's report, written as the run goes so that nothing of a record stays in memory. */
final class Report implements Closeable {
  private final OutputFolder folder;
  private final Path staged;
  private final Spreadsheet problems;
  private final Map<FileTally, Path> rejectsFiles = new LinkedHashMap<>();
  private @Nullable Spreadsheet skipped;
  private @Nullable Rejects rejects;

  Report(Path folder, List<Path> inputs) throws IOException {
    this.folder = new OutputFolder(folder, inputs);
    staged = this.folder.stage("top");
    String[] header = "file,line,severity,code,field,message,rule,path,detail".split(",", -1);
    problems = new Spreadsheet(staged.resolve("problems.csv"), header);
  }

  /** Files that a destination writes here are published with the report. */
  Path stagingFolder() {
    return staged;
  }

  void add(Problem problem) throws IOException {
    Position source = problem.source();
    problems.row(
        source == null ? null : source.file(),
        source == null || source.line() == 0 ? null : source.line(),
        problem.severity(),
        problem.code(),
        problem.field(),
        problem.message(),
        problem.rule() == null ? null : problem.rule().withoutColumn(),
        problem.path(),
        problem.detail());
  }

  void add(FileTally file, MappingRun run, Outcome outcome) throws IOException {
    if (outcome.state() != State.SKIPPED) {
      file.countFields(run, outcome.record().source());
    }
    if (outcome.state() == State.REJECTED) {
      if (rejects == null) {
        // A folder for each, since two inputs may have one name.
        Path own = folder.stage("rejects-" + rejectsFiles.size());
        rejects = run.rejects(own);
      }
      rejects.add(outcome.record().source());
      rejectsFiles.put(file, rejects.file().orElseThrow());
    } else if (outcome.state() == State.SKIPPED) {
      if (skipped == null) {
        skipped = new Spreadsheet(staged.resolve("skipped.csv"), "file", "line", "rule");
      }
      Position source = outcome.record().source().position();
      skipped.row(source.file(), source.line(), outcome.record().skipped());
    }
  }

  void endFile() throws IOException {
    Rejects open = rejects;
    rejects = null;
    if (open != null) {
      open.close();
    }
  }

  void publish(Mapping mapping, String destination, RunTally tally) throws IOException {
    closeFiles();
    Files.writeString(staged.resolve("report.html"), ReportHtml.of(mapping, destination, tally));
    folder.deleteEarlier();
    for (Path file : OutputFolder.filesIn(staged)) {
      folder.publish(file, "");
    }
    for (Map.Entry<FileTally, Path> file : rejectsFiles.entrySet()) {
      file.getKey().rejects = folder.publish(file.getValue(), OutputFolder.REJECTS);
    }
    folder.complete(ReportJson.of(mapping, destination, tally));
  }

  @Override
  public void close() throws IOException {
    try (folder) {
      closeFiles();
    }
  }

  private void closeFiles() throws IOException {
    endFile();
    problems.close();
    if (skipped != null) {
      skipped.close();
    }
  }
}

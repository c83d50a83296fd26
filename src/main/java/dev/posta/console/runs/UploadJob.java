package dev.posta.console.runs;

import dev.posta.ledger.StoredUploads;
import dev.posta.ledger.StoredUploads.Stored;
import dev.posta.mapping.Mapping;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.ImportOptions;
import dev.posta.pipeline.Importer;
import dev.posta.pipeline.Pace;
import dev.posta.pipeline.RejectLimit;
import dev.posta.pipeline.RunFindings;
import dev.posta.pipeline.RunListener;
import dev.posta.pipeline.RunResult;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.SourceFile;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;

/** The dry run or the import of one upload. It tells the ledger how it goes and how it ends. */
final class UploadJob implements RunListener {
  private static final Logger LOG = LoggerFactory.getLogger(UploadJob.class);
  private static final ImportOptions OPTIONS =
      new ImportOptions("upload", "", false, RejectLimit.NONE);

  private final StoredUploads uploads;
  private final Stored upload;
  private final UploadFolder folder;
  private final boolean dry;
  private final Pace pace = new Pace();
  private @Nullable RunFindings findings;

  /** The stored state cannot say whether it is a dry run: an outage makes it "interrupted". */
  UploadJob(StoredUploads uploads, Stored upload, UploadFolder folder, boolean dry) {
    this.uploads = uploads;
    this.upload = upload;
    this.folder = folder;
    this.dry = dry;
  }

  void run(Importer importer, Mapping mapping) {
    String state = "stopped";
    try {
      state = attempt(importer, mapping);
    } catch (RuntimeException | OutOfMemoryError e) {
      List<Problem> reasons = Failures.problems(e);
      reasons.forEach(reason -> LOG.warn("Upload {}: {}", upload.id(), reason));
      findings = RunFindings.failed(reasons);
    }
    try {
      uploads.end(
          upload.id(),
          state,
          findings == null ? null : JsonMapper.shared().writeValueAsString(findings));
      if (state.equals("imported")) {
        UploadFolder.delete(folder.input());
      }
    } catch (Refusal e) {
      e.problems().forEach(problem -> LOG.error("Upload {}: {}", upload.id(), problem));
    }
  }

  /** Returns the state that the upload has reached. */
  private String attempt(Importer importer, Mapping mapping) {
    UploadFolder.delete(folder.reports());
    RunResult result;
    try (SourceFile file = SourceFile.of(upload.file().name(), folder.input())) {
      result =
          dry
              ? importer.rehearse(mapping, List.of(file), OPTIONS, folder.reports(), this)
              : importer.run(mapping, List.of(file), OPTIONS, folder.reports(), this);
    }
    LOG.info("Upload {}{}: {}", upload.id(), dry ? ", dry run" : "", result.summary());
    if (!result.complete()) {
      return "stopped";
    }
    return dry ? "rehearsed" : "imported";
  }

  @Override
  public void problem(Problem problem) {
    // The report lists them, and the findings count them.
  }

  @Override
  public void began(long run) {
    uploads.link(upload.id(), run);
  }

  @Override
  public void progress(String file, long records, double fraction) {
    if (pace.isDue()) {
      uploads.advance(upload.id(), (int) (100 * fraction));
    }
  }

  @Override
  public void reported(RunFindings findings) {
    this.findings = findings;
  }
}

package dev.posta.authoring.workbench;

import dev.posta.authoring.site.SiteFiles;
import dev.posta.authoring.test.MappingTests;
import dev.posta.authoring.test.SuiteResult;
import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.Edit;
import dev.posta.mapping.file.MappingDocument;
import dev.posta.mapping.file.MappingFiles;
import dev.posta.pipeline.PrivateFiles;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes an edit if it, and every mapping that builds on it, passes its check and its tests. */
public final class Saver {
  private static final int MOST_REASONS = 40;

  private final SiteFiles site;
  private final Shelf shelf;

  /** A test's file that is to be written with the mapping. */
  private record Pending(String name, String text, String basedOn) {}

  public Saver(SiteFiles site) {
    this.site = site;
    this.shelf = new Shelf(site);
  }

  /**
   * The first save of a shipped mapping also copies its tests to the site.
   *
   * @param options gives those under which a mapping is served
   * @param update takes the new results as the expected ones, as {@code test --update} does
   * @throws Refusal {@code edit-conflict}, if the file no longer has the version {@code basedOn}
   */
  public SaveResult save(
      Edit edit, String basedOn, boolean update, Function<String, Mapping.Options> options) {
    String file = edit.name() + ".yaml";
    site.requireVersion(file, basedOn);
    List<String> affected = affectedBy(edit);
    List<Preview.Finding> faults =
        affected.stream()
            .flatMap(name -> new Previewer(name, edit, options.apply(name)).check().stream())
            .filter(finding -> finding.severity().equals("error"))
            .distinct()
            .toList();
    if (!faults.isEmpty()) {
      return new SaveResult(null, faults, List.of());
    }
    List<Pending> pending = new ArrayList<>();
    List<SaveResult.TestOutcome> tests =
        affected.stream()
            .flatMap(name -> outcomes(name, test(name, edit, update, pending)))
            .toList();
    if (tests.stream().anyMatch(test -> !test.reasons().isEmpty())) {
      return new SaveResult(null, List.of(), tests);
    }
    String version = site.write(file, edit.text(), basedOn);
    pending.forEach(one -> site.write(one.name(), one.text(), one.basedOn()));
    return new SaveResult(version, List.of(), tests);
  }

  private static List<String> affectedBy(Edit edit) {
    Stream<String> others =
        MappingFiles.available().stream()
            .filter(name -> reads(name, edit, edit.file()) || reads(name, null, edit.file()));
    return Stream.concat(Stream.of(edit.name()), others).distinct().toList();
  }

  private static boolean reads(String name, @Nullable Edit edit, Path file) {
    try {
      var document = new MappingDocument(name, edit);
      return Stream.concat(Stream.of(document), document.forMessages(document.root()).stream())
          .anyMatch(one -> one.files().hasRead(file));
    } catch (Refusal unreadable) {
      return false;
    }
  }

  /** On a copy, so that a refused save leaves the expected results as they were. */
  private SuiteResult test(String name, Edit edit, boolean update, List<Pending> pending) {
    var tests = new MappingTests(Mapping.Options.NONE.with(edit));
    Path folder = shelf.testsOf(name);
    boolean shipped = !site.holds(folder);
    if (shipped ? !name.equals(edit.name()) : !update) {
      return tests.run(name, folder);
    }
    try {
      Path copy = Files.createTempDirectory("posta-tests");
      try {
        for (Path file : Shelf.filesIn(folder)) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
        SuiteResult result = update ? tests.update(name, copy) : tests.run(name, copy);
        for (Path file : Shelf.filesIn(copy)) {
          String target = Shelf.testsName(name) + "/" + file.getFileName();
          if (!Files.exists(site.resolve(target))
              || Files.mismatch(file, site.resolve(target)) >= 0) {
            pending.add(new Pending(target, Files.readString(file), site.versionOf(target)));
          }
        }
        return result;
      } finally {
        PrivateFiles.deleteTree(copy);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<SaveResult.TestOutcome> outcomes(String name, SuiteResult suite) {
    if (!suite.faults().isEmpty()) {
      List<String> reasons = suite.faults().stream().map(Problem::toString).toList();
      return Stream.of(new SaveResult.TestOutcome(name, "", reasons));
    }
    return suite.cases().stream()
        .map(one -> new SaveResult.TestOutcome(name, one.name(), shortened(one.reasons())));
  }

  private static List<String> shortened(List<String> reasons) {
    int more = reasons.size() - MOST_REASONS;
    return more <= 0
        ? reasons
        : Stream.concat(reasons.stream().limit(MOST_REASONS), Stream.of("and " + more + " more"))
            .toList();
  }
}

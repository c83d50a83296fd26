package dev.posta.authoring.test;

import dev.posta.mapping.Mapping;
import dev.posta.mapping.file.MappingDocument;
import dev.posta.mapping.file.MappingFiles;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Refusal;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the tests of a mapping. Those of {@code dir/name.yaml} lie in {@code dir/tests/name}. */
public final class MappingTests {
  private final Mapping.Options options;

  public MappingTests() {
    this(Mapping.Options.NONE);
  }

  /** A test's own settings win over those in the options. */
  public MappingTests(Mapping.Options options) {
    this.options = options;
  }

  /** Writes nothing. A faulty mapping or test is part of the result. */
  public SuiteResult run(String nameOrFile) {
    return suite(nameOrFile, null, false);
  }

  /** With the tests in a folder other than the mapping's own. */
  public SuiteResult run(String nameOrFile, Path tests) {
    return suite(nameOrFile, tests, false);
  }

  /** Takes today's results as the expected ones, for each test whose assertions hold. */
  public SuiteResult update(String nameOrFile) {
    return suite(nameOrFile, null, true);
  }

  public SuiteResult update(String nameOrFile, Path tests) {
    return suite(nameOrFile, tests, true);
  }

  private SuiteResult suite(String nameOrFile, @Nullable Path tests, boolean update) {
    try {
      var document = new MappingDocument(nameOrFile, options.edit());
      Path folder = tests == null ? folderOf(document.reference()) : tests;
      List<CaseFiles> cases = CaseFiles.in(folder);
      if (cases.isEmpty()) {
        return new SuiteResult(document.name(), folder.toString(), List.of(), List.of(), List.of());
      }
      Mapping mapping = Mapping.load(nameOrFile, options);
      var coverage = new Coverage(mapping);
      List<CaseResult> results = new ArrayList<>();
      for (CaseFiles files : cases) {
        try {
          results.add(test(mapping, files, update, coverage));
        } catch (Refusal e) {
          results.add(CaseResult.faulty(files.name(), e.problems()));
        }
      }
      return new SuiteResult(
          mapping.name(), folder.toString(), results, coverage.unreached(), List.of());
    } catch (Refusal | UncheckedIOException e) {
      return new SuiteResult(nameOrFile, "", List.of(), List.of(), Failures.problems(e));
    }
  }

  private CaseResult test(Mapping plain, CaseFiles files, boolean update, Coverage coverage) {
    Path input = files.input();
    Assertions assertions = Assertions.read(files.assertions());
    boolean hasSnapshot = Files.exists(files.snapshot());
    if (!update && !hasSnapshot && assertions.isEmpty()) {
      throw files.fault(
          "test-expectation",
          "nothing is expected of this input; run with --update, and read what it writes");
    }
    Mapping mapping = with(assertions.settings(), plain);
    List<Converted> actual = Conversion.of(mapping, input);
    coverage.add(mapping, input);
    List<Mismatch> found = new ArrayList<>(assertions.check(actual, mapping.guide()));
    boolean updated = false;
    if (update) {
      updated = found.isEmpty() && new Snapshot(actual).write(files.snapshot());
    } else if (hasSnapshot) {
      found.addAll(Snapshot.read(files.snapshot()).compare(actual));
    } else {
      found.addAll(assertions.unexpectedErrors(actual));
    }
    List<Mismatch> inOrder =
        found.stream().distinct().sorted(Comparator.comparingLong(Mismatch::line)).toList();
    return new CaseResult(files.name(), Conversion.summary(actual), updated, inOrder, List.of());
  }

  private Mapping with(Map<String, String> settings, Mapping plain) {
    if (settings.isEmpty()) {
      return plain;
    }
    Map<String, String> all = new LinkedHashMap<>(options.settings());
    all.putAll(settings);
    return Mapping.load(plain.reference(), options.withSettings(all));
  }

  /** The inputs of the tests in a folder. */
  public static List<Path> inputsIn(Path tests) {
    return CaseFiles.in(tests).stream().flatMap(files -> files.inputs().stream()).toList();
  }

  /** Where the tests of a mapping lie, or would. */
  public static Path folderOf(String reference) {
    Path file = MappingFiles.fileOf(reference).orElseGet(() -> Path.of(reference));
    return file.resolveSibling("tests")
        .resolve(file.getFileName().toString().replaceFirst("\\.ya?ml$", ""));
  }
}

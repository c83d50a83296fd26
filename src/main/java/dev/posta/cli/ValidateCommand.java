package dev.posta.cli;

import dev.posta.guide.Guide;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.ProblemLines;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.source.SourceFile;
import dev.posta.validation.Validator;
import dev.posta.validation.ValidatorChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = {
      "Validate FHIR JSON or NDJSON against the profiles it claims.",
      "It works offline, and checks each resource in a Bundle."
    },
    exitCodeList = {"0:every document is valid", "1:a document has an error", "2:could not run"},
    footer = "%nExample:%n  posta convert --mapping cl/adt adt.hl7 | posta validate -")
final class ValidateCommand implements Callable<Integer> {
  private final Terminal terminal;
  private final ClaimedGuides claimed = new ClaimedGuides();
  private final Map<String, Validator> validators = new LinkedHashMap<>();
  private ValidatorChoice choice = ValidatorChoice.DEFAULT;
  private long valid;
  private long invalid;

  @Option(
      names = "--guide",
      paramLabel = "GUIDE",
      description = "Use this guide (default: the shipped one with the claimed profile, else r4).")
  private @Nullable String guide;

  @Option(
      names = "--package",
      paramLabel = "TGZ",
      description = "Load an official FHIR package from this file. May be repeated.")
  private List<Path> packages = new ArrayList<>();

  @Mixin private ValidatorOptions validatorOptions;

  @Option(
      names = "--all-problems",
      description = "Print every problem, not only the first 20 of each code.")
  private boolean allProblems;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "JSON or NDJSON; - is stdin.")
  private List<String> files;

  ValidateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    var lines = new ProblemLines(terminal.err()::println, allProblems);
    choice = ValidatorChoice.of(validatorOptions.settings());
    boolean refused = false;
    try (Inputs inputs = Inputs.open(files, terminal.in())) {
      if (guide != null || !packages.isEmpty()) {
        // A wrong guide or package should be said once, not for each file.
        validatorFor("{}");
      }
      for (SourceFile file : inputs.files()) {
        try {
          JsonDocuments.forEach(file, (position, json) -> check(position, json, lines));
        } catch (Refusal e) {
          e.problems().forEach(lines::problem);
          refused = true;
        }
      }
    }
    validators.values().stream()
        .flatMap(used -> used.notes().stream())
        .distinct()
        .forEach(lines::problem);
    lines.finish("--all-problems shows them");
    if (valid + invalid > 0) {
      terminal
          .err()
          .println((valid + invalid) + " checked: " + valid + " valid, " + invalid + " invalid");
    }
    if (refused) {
      return 2;
    }
    return invalid > 0 ? 1 : 0;
  }

  private void check(Position position, String json, ProblemLines lines) {
    Validator validator = validatorFor(json);
    List<Problem> problems;
    try {
      problems = validator.validate(json);
    } catch (RuntimeException | StackOverflowError e) {
      problems = Failures.problems(e);
    }
    for (Problem problem : problems) {
      boolean namesPath = problem.path() == null || problem.message().contains(problem.path());
      lines.problem((namesPath ? problem : problem.inField(problem.path())).at(position));
    }
    if (Problem.anyError(problems)) {
      invalid++;
    } else {
      valid++;
    }
  }

  private Validator validatorFor(String json) {
    return validators.computeIfAbsent(
        guide == null ? claimed.of(json) : guide,
        name -> Validator.of(Guide.load(name, packages), choice));
  }
}

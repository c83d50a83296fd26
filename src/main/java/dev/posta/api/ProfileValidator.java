package dev.posta.api;

import dev.posta.guide.Guide;
import dev.posta.pipeline.Failures;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import dev.posta.validation.Validator;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Checks FHIR R4 against one guide, offline. Threads may share one. */
public final class ProfileValidator {
  private final Guide guide;

  private ProfileValidator(Guide guide) {
    this.guide = guide;
  }

  /**
   * Loads a shipped guide, such as {@code cl-core-1.9} or plain {@code r4}, or the one in a folder.
   *
   * @param packages official FHIR packages, whose definitions take the place of the guide's
   * @throws Refusal if the guide or a package is missing or faulty
   */
  public static ProfileValidator load(String nameOrFolder, Path... packages) {
    return new ProfileValidator(Guide.load(nameOrFolder, List.of(packages)));
  }

  /**
   * The problems of a resource, or of each in a Bundle, under the profiles that it claims. It is
   * valid unless {@link Problem#anyError} says otherwise.
   */
  public List<Problem> validate(String json) {
    Validator validator = Validator.of(guide);
    try {
      List<Problem> problems = validator.validate(json);
      return Stream.concat(problems.stream(), validator.notes().stream()).toList();
    } catch (RuntimeException | StackOverflowError e) {
      return Failures.problems(e);
    }
  }
}

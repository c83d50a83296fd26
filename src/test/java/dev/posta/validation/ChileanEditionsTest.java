package dev.posta.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.posta.guide.Guide;
import dev.posta.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The Chilean guides that have no package: each published constraint, broken on its own. */
class ChileanEditionsTest {
  private static final Map<String, Validator> VALIDATORS = new ConcurrentHashMap<>();

  static List<Arguments> constraints() {
    List<Arguments> cases = new ArrayList<>();
    List<String> heading = List.of();
    for (String line : Sample.read("editions/constraints.txt").lines().toList()) {
      if (line.startsWith("[")) {
        heading = List.of(line.substring(1, line.length() - 1).split(" "));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split(" \\| ", 2);
        for (String guide : heading.subList(1, heading.size())) {
          cases.add(Arguments.of(guide, heading.get(0), cells[0], cells[1]));
        }
      }
    }
    return cases;
  }

  @ParameterizedTest(name = "{0} {1}: {2}")
  @MethodSource("constraints")
  void brokenConstraintIsNamed(String guide, String type, String edits, String expected) {
    Validator validator =
        VALIDATORS.computeIfAbsent(guide, name -> Validator.of(Guide.load(name, List.of())));

    List<String> errors =
        validator.validate(Sample.edited("editions/" + guide + "-" + type, edits)).stream()
            .filter(Problem::isError)
            .map(problem -> problem.code() + " " + problem.path())
            .toList();

    assertThat(errors.isEmpty() ? List.of("valid") : errors).contains(expected);
    assertThat(validator.referred()).as("verdicts left to HAPI").isZero();
  }

  /** A three-letter language is left to HAPI, which then judges the countries too. */
  @Test
  void numericCountriesHoldWhenHapiJudges() {
    Validator validator = Validator.of(Guide.load("cl-core-1.9.4", List.of()));
    String speaksMapudungun = "set /communication/0/language/coding/0/code \"arn\"";

    assertThat(
            validator.validate(Sample.edited("editions/cl-core-1.9.4-patient", speaksMapudungun)))
        .noneMatch(Problem::isError);
  }
}

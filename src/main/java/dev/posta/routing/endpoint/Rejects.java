package dev.posta.routing.endpoint;

import dev.posta.api.Result;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.util.stream.Stream;

/** What a rejected record or an invalid resource does to its exchange. */
enum Rejects {
  /** The default, so that no source takes a rejected record for done. */
  FAIL,
  CONTINUE;

  /** Camel logs an exception's message, and a file may have a million errors. */
  private static final int QUOTED = 20;

  static Rejects parse(String text) {
    return switch (text) {
      case "fail" -> FAIL;
      case "continue" -> CONTINUE;
      default ->
          throw new Refusal(
              PostaEndpoint.FAULT, "rejects cannot be '" + text + "'; use fail or continue");
    };
  }

  void judge(Result result) {
    if (!result.rejected().isEmpty()) {
      refuse(
          Problem.error("records-rejected", result.toString()),
          result.rejected().stream().flatMap(record -> record.problems().stream()));
    }
  }

  /** Fails the exchange, if that is wanted, with the summary and the first errors. */
  void refuse(Problem summary, Stream<Problem> problems) {
    if (this == FAIL) {
      throw new Refusal(
          Stream.concat(Stream.of(summary), problems.filter(Problem::isError).limit(QUOTED))
              .toList());
    }
  }
}

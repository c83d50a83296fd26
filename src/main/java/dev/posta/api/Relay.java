package dev.posta.api;

import dev.posta.delivery.Outcome;
import dev.posta.pipeline.RunListener;
import dev.posta.pipeline.RunResult;
import dev.posta.problem.Problem;
import dev.posta.problem.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a caller of one run's outcomes, in the API's terms. */
final class Relay implements RunListener {
  private final Consumer<RecordResult> each;
  private final @Nullable Supplier<String> nextBundle;
  private final List<Problem> unclaimed = new ArrayList<>();

  /** {@code nextBundle} is null for a run that goes to a server. */
  Relay(Consumer<RecordResult> each, @Nullable Supplier<String> nextBundle) {
    this.each = each;
    this.nextBundle = nextBundle;
  }

  @Override
  public void problem(Problem problem) {
    unclaimed.add(problem);
  }

  @Override
  public void outcome(Outcome outcome) {
    // A record's problems are told just before it. What stays is about the input.
    int count = outcome.record().problems().size() + outcome.problems().size();
    List<Problem> own = unclaimed.subList(unclaimed.size() - count, unclaimed.size());
    List<Problem> problems = List.copyOf(own);
    own.clear();
    Optional<String> bundle = Optional.empty();
    List<String> references = List.of();
    if (nextBundle == null) {
      references = outcome.written().stream().map(one -> one.type() + "/" + one.id()).toList();
    } else if (!outcome.written().isEmpty()) {
      bundle = Optional.of(nextBundle.get());
    }
    Status status = bundle.isPresent() ? Status.CONVERTED : status(outcome);
    each.accept(
        new RecordResult(
            outcome.record().source().position(), status, problems, bundle, references));
  }

  /** The run's warnings, or a refusal if it did not get through its input. */
  List<Problem> end(RunResult run) {
    if (!run.complete()) {
      throw new Refusal(Stream.concat(run.stops().stream(), run.refusals().stream()).toList());
    }
    return List.copyOf(unclaimed);
  }

  private static Status status(Outcome outcome) {
    return switch (outcome.state()) {
      case DELIVERED -> Status.DELIVERED;
      case UNCHANGED -> Status.UNCHANGED;
      case SKIPPED -> Status.SKIPPED;
      case REJECTED -> Status.REJECTED;
      case WAITING -> Status.WAITING;
    };
  }
}

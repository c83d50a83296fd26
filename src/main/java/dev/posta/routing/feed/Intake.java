package dev.posta.routing.feed;

import dev.posta.mapping.Mapping;
import dev.posta.pipeline.Failures;
import dev.posta.pipeline.Feed;
import dev.posta.problem.Position;
import dev.posta.problem.Problem;
import dev.posta.source.hl7v2.Hl7Message;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The door of one feed: it stores a message or turns it away, and says which. */
public final class Intake {
  private final String name;
  private final Feed feed;
  private final ProcessingIds processingIds;
  private final RefusalLog log;

  Intake(String name, Feed feed, ProcessingIds processingIds) {
    this.name = name;
    this.feed = feed;
    this.processingIds = processingIds;
    this.log = new RefusalLog(name);
  }

  /**
   * Completes after the durable write, and never exceptionally. Messages are stored in the order of
   * the calls.
   */
  public CompletableFuture<Verdict> receive(byte[] bytes) {
    return receive(bytes, null);
  }

  /**
   * With a position, the message comes from a source that cannot tell its sender. What the mapping
   * will reject or skip is then stored too, so that the ledger accounts for it.
   */
  CompletableFuture<Verdict> receive(byte[] bytes, @Nullable Position unanswered) {
    CompletableFuture<Verdict> verdict;
    try {
      verdict = admit(bytes, unanswered);
    } catch (RuntimeException e) {
      verdict = CompletableFuture.failedFuture(e);
    }
    return verdict.exceptionally(Intake::failed).thenApply(given -> logged(given, unanswered));
  }

  private CompletableFuture<Verdict> admit(byte[] bytes, @Nullable Position unanswered) {
    Mapping mapping = feed.mapping();
    Position position = unanswered == null ? Position.of(name) : unanswered;
    Hl7Message message = Hl7Message.parse(bytes, position, mapping.readSettings());
    Optional<Problem> damage = message.problems().stream().filter(Problem::isError).findFirst();
    Optional<Problem> unfit =
        message.segments().isEmpty() ? damage : mapping.objection(message).map(Intake::unaccepted);
    Optional<Problem> objection =
        unfit.isPresent()
            ? unfit.filter(reason -> unanswered == null)
            : processingIds.objection(Header.of(bytes));
    if (objection.isPresent()) {
      return CompletableFuture.completedFuture(Verdict.refused(objection.get()));
    }
    return feed.store(message)
        .thenApply(
            receipt -> damage.map(Verdict::damaged).orElse(Verdict.stored(receipt.resend())));
  }

  /** In a file such a message is skipped; here its sender can be told. */
  private static Problem unaccepted(Problem objection) {
    return objection.isError()
        ? objection
        : Problem.error(
                objection.code(),
                "this feed's mapping does not accept the message type; send it elsewhere")
            .inField(objection.field())
            .byRule(objection.rule());
  }

  private static Verdict failed(Throwable failure) {
    Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
    return Verdict.failed(Failures.problems(cause == null ? failure : cause).get(0));
  }

  /** What was stored is logged by the backlog, when it comes to it. */
  private Verdict logged(Verdict verdict, @Nullable Position unanswered) {
    if (!verdict.isStored() && verdict.problem() != null) {
      log.add(verdict.problem(), unanswered == null ? Position.of(name) : unanswered);
    }
    return verdict;
  }
}

package dev.posta.routing.feed;

import dev.posta.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What became of a message at the door.
 *
 * @param problem why it is not {@link Kind#STORED}; null if it is
 */
public record Verdict(Kind kind, @Nullable Problem problem, boolean resend) {
  /** The property of a Camel exchange in which a feed leaves its verdict. */
  public static final String PROPERTY = "PostaVerdict";

  /** The property in which a source that cannot answer its sender gives the message's position. */
  public static final String UNANSWERED = "PostaUnanswered";

  /** The kinds of answer, with their codes in HL7's table 0008. */
  public enum Kind {
    STORED("CA", "AA"),
    /** Stored, and sure to be rejected: it cannot be read. */
    DAMAGED("CA", "AE"),
    /** Not stored, and sending it again would not help. */
    REFUSED("CR", "AR"),
    /** Not stored, through no fault of the message. */
    FAILED("CE", "AR");

    final String commitCode;
    final String applicationCode;

    Kind(String commitCode, String applicationCode) {
      this.commitCode = commitCode;
      this.applicationCode = applicationCode;
    }
  }

  public static Verdict stored(boolean resend) {
    return new Verdict(Kind.STORED, null, resend);
  }

  public static Verdict damaged(Problem problem) {
    return new Verdict(Kind.DAMAGED, problem, false);
  }

  public static Verdict refused(Problem problem) {
    return new Verdict(Kind.REFUSED, problem, false);
  }

  public static Verdict failed(Problem problem) {
    return new Verdict(Kind.FAILED, problem, false);
  }

  public boolean isStored() {
    return kind == Kind.STORED || kind == Kind.DAMAGED;
  }
}

package dev.posta.ledger;

import dev.posta.problem.Position;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record as it came.
 *
 * @param digest the same for two records that say the same
 * @param asOf its file's date, or when it came
 * @param standalone a row with its header, where it may have to be replayed
 * @param identifying the values that may be identifiers, by which it is found while it has no keys
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Arrival(
    String digest,
    Position position,
    Instant asOf,
    byte[] original,
    byte @Nullable [] standalone,
    @Nullable String sender,
    @Nullable String controlId,
    List<String> identifying) {

  /** One that only its keys lead to. */
  public Arrival(
      String digest,
      Position position,
      Instant asOf,
      byte[] original,
      byte @Nullable [] standalone,
      @Nullable String sender,
      @Nullable String controlId) {
    this(digest, position, asOf, original, standalone, sender, controlId, List.of());
  }
}

package dev.posta.routing;

import dev.posta.problem.Refusal;
import dev.posta.routing.feed.ProcessingIds;
import dev.posta.routing.mllp.Address;
import dev.posta.routing.mllp.MllpOptions;
import java.util.List;

/**
 * The live feeds that the command line asks for, beside those of the route files.
 *
 * @param mllp applies to all of {@code ports}; its cap on a frame also holds for a message by HTTP
 * @param processingIds applies to all of {@code ports}, and to HTTP
 */
public record FeedOptions(
    List<Port> ports, MllpOptions mllp, ProcessingIds processingIds, long maxUploadBytes) {
  public static final FeedOptions DEFAULTS =
      new FeedOptions(List.of(), MllpOptions.DEFAULTS, ProcessingIds.AS_MAPPED, 1L << 30);

  public FeedOptions {
    if (maxUploadBytes < 1 || maxUploadBytes == Long.MAX_VALUE) {
      throw new Refusal(
          "feed-option",
          "the cap on an upload (--max-upload-bytes) must be a number of bytes from 1 up");
    }
  }

  /** A mapping's name or file, and where its messages come in. */
  public record Port(String mapping, Address address) {
    /** Reads {@code MAPPING=[HOST:]PORT}. */
    public static Port parse(String text) {
      int equals = text.lastIndexOf('=');
      if (equals < 1) {
        throw new Refusal(
            "usage",
            "--mllp cannot be '" + text + "'; write MAPPING=[HOST:]PORT, as in cl/adt=2575");
      }
      return new Port(text.substring(0, equals), Address.parse(text.substring(equals + 1)));
    }
  }
}

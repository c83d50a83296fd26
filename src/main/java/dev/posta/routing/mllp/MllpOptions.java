package dev.posta.routing.mllp;

import dev.posta.problem.Refusal;
import dev.posta.routing.feed.AckMode;
import dev.posta.routing.feed.RouteOptions;
import dev.posta.source.Limits;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The limits and manners of one listener.
 *
 * @param idleSeconds how long a connection may be silent; 0 for ever
 * @param tls null for plain TCP
 */
public record MllpOptions(
    int maxFrameBytes, int maxConnections, int idleSeconds, AckMode acks, @Nullable TlsFiles tls) {
  public static final MllpOptions DEFAULTS =
      new MllpOptions(4 << 20, 64, 3600, AckMode.AS_ASKED, null);

  public MllpOptions {
    if (maxFrameBytes < 1 || maxFrameBytes > Limits.MESSAGE_BYTES) {
      throw new Refusal(
          "feed-option",
          "the cap on a frame (--max-frame-bytes) must be from 1 to "
              + Limits.MESSAGE_BYTES
              + " bytes");
    }
    if (maxConnections < 1) {
      throw new Refusal(
          "feed-option", "the cap on connections (--mllp-max-connections) must be 1 or more");
    }
    if (idleSeconds < 0) {
      throw new Refusal(
          "feed-option",
          "the idle time-out (--mllp-idle-seconds) must be 1 second or more, or 0 for none");
    }
  }

  static MllpOptions of(RouteOptions options) {
    return new MllpOptions(
        options.number("maxFrameBytes", DEFAULTS.maxFrameBytes),
        options.number("maxConnections", DEFAULTS.maxConnections),
        options.number("idleSeconds", DEFAULTS.idleSeconds),
        options.text("acks").map(AckMode::parse).orElse(DEFAULTS.acks),
        TlsFiles.of(
            options.text("tlsCertificate").map(Path::of).orElse(null),
            options.text("tlsKey").map(Path::of).orElse(null),
            options.text("tlsClientCa").map(Path::of).orElse(null)));
  }
}

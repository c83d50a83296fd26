package dev.posta.cli;

import dev.posta.routing.HttpOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of {@code serve} for the console, the API and the HTTP intake. */
final class HttpFlags {
  @Option(
      names = "--http-port",
      paramLabel = "N",
      defaultValue = "8080",
      converter = Port.class,
      description = "The console's port, or 0 for any free one (default: ${DEFAULT-VALUE}).")
  private int port;

  @Option(
      names = "--http-host",
      paramLabel = "HOST",
      defaultValue = HttpOptions.LOOPBACK,
      description = "The address to listen on, or 0.0.0.0 for all (default: ${DEFAULT-VALUE}).")
  private String host;

  @Option(
      names = "--http-tls-certificate",
      paramLabel = "FILE",
      description = "Speak HTTPS, with this certificate and its chain: PEM or PKCS#12.")
  private @Nullable Path certificate;

  @Option(
      names = "--http-tls-key",
      paramLabel = "FILE",
      description = "Its key, unless that is in the same file.")
  private @Nullable Path key;

  HttpOptions get() {
    return new HttpOptions(host, port, certificate, key);
  }
}

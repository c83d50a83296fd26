package dev.posta.routing.mllp;

import dev.posta.Variables;
import dev.posta.delivery.connection.Environment;
import dev.posta.delivery.connection.KeyFile;
import dev.posta.delivery.connection.Tls;
import dev.posta.problem.Refusal;
import io.netty.handler.ssl.SslHandler;
import java.nio.file.Path;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/**
 * A listener's files for TLS, each PEM or PKCS#12.
 *
 * @param key null if it is in the certificate's file
 * @param clientCa the authorities that must have signed a sender's certificate; null to ask for
 *     none
 */
public record TlsFiles(Path certificate, @Nullable Path key, @Nullable Path clientCa) {
  /** Null if no file is named. */
  public static @Nullable TlsFiles of(
      @Nullable Path certificate, @Nullable Path key, @Nullable Path clientCa) {
    if (certificate == null && (key != null || clientCa != null)) {
      throw new Refusal("feed-option", "TLS needs this listener's own certificate; name its file");
    }
    return certificate == null ? null : new TlsFiles(certificate, key, clientCa);
  }

  /** Reads the files now, and makes a handler for each connection. */
  Supplier<SslHandler> handlers() {
    SSLContext context =
        Tls.context(
            read("certificate", certificate), read("key", key), read("client CA", clientCa));
    return () -> {
      SSLEngine engine = context.createSSLEngine();
      engine.setUseClientMode(false);
      engine.setNeedClientAuth(clientCa != null);
      return new SslHandler(engine);
    };
  }

  private static @Nullable KeyFile read(String role, @Nullable Path file) {
    String password = new Environment(Variables.all()).secret("POSTA_MLLP_KEY_PASSWORD");
    return file == null ? null : new KeyFile("the option for MLLP's " + role, file, password);
  }
}

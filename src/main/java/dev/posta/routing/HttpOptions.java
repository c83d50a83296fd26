package dev.posta.routing;

import dev.posta.Variables;
import dev.posta.delivery.connection.Environment;
import dev.posta.delivery.connection.KeyFile;
import dev.posta.delivery.connection.Tls;
import dev.posta.problem.Refusal;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.KeyStore;
import org.jspecify.annotations.Nullable;

/**
 * Where the console, the API and the HTTP intake listen.
 *
 * @param port 0 for any free one
 * @param certificate PEM or PKCS#12; null for plain HTTP
 * @param key null if it is in the certificate's file
 */
public record HttpOptions(String host, int port, @Nullable Path certificate, @Nullable Path key) {
  public static final String LOOPBACK = "127.0.0.1";

  public HttpOptions {
    if (certificate == null && key != null) {
      throw new Refusal("usage", "--http-tls-key needs --http-tls-certificate");
    }
  }

  public static HttpOptions onLoopback(int port) {
    return new HttpOptions(LOOPBACK, port, null, null);
  }

  InetAddress address() {
    try {
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new Refusal("usage", "--http-host names no address; give one of this machine's");
    }
  }

  /** Whether passwords and patient values would cross a network as they are. */
  boolean isExposed() {
    return certificate == null && !address().isLoopbackAddress();
  }

  String url(int boundPort) {
    String name = host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
    return (certificate == null ? "http" : "https") + "://" + name + ":" + boundPort;
  }

  /** Reads the files now. Null for plain HTTP. */
  @Nullable KeyStore keys() {
    if (certificate == null) {
      return null;
    }
    String password = new Environment(Variables.all()).secret("POSTA_HTTP_KEY_PASSWORD");
    return Tls.store(
        new KeyFile("--http-tls-certificate", certificate, password),
        key == null ? null : new KeyFile("--http-tls-key", key, password));
  }
}

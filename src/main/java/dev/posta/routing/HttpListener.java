package dev.posta.routing;

import dev.posta.delivery.connection.Tls;
import java.security.KeyStore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ssl.DefaultSslBundleRegistry;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.SslBundleKey;
import org.springframework.boot.ssl.SslStoreBundle;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Puts Tomcat where {@link HttpOptions} says, whatever Spring's own variables say. */
@Component
final class HttpListener implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
  private static final Logger LOG = LoggerFactory.getLogger(HttpListener.class);

  private final HttpOptions http;

  HttpListener(ServiceOptions options) {
    http = options.http();
  }

  @Override
  public void customize(TomcatServletWebServerFactory tomcat) {
    tomcat.setAddress(http.address());
    tomcat.setPort(http.port());
    KeyStore keys = http.keys();
    if (keys != null) {
      SslBundle bundle =
          SslBundle.of(
              SslStoreBundle.of(keys, Tls.IN_MEMORY, null), SslBundleKey.of(Tls.IN_MEMORY));
      tomcat.setSslBundles(new DefaultSslBundleRegistry("http", bundle));
      tomcat.setSsl(Ssl.forBundle("http"));
    }
    if (http.isExposed()) {
      LOG.warn(
          "warning plain-http: passwords and patient values cross the network unencrypted; give"
              + " --http-tls-certificate, or put a proxy that speaks TLS in front");
    }
  }
}

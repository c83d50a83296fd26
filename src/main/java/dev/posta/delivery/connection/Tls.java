package dev.posta.delivery.connection;

import dev.posta.problem.Refusal;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.InvalidKeyException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Makes the TLS context of a client or a server from its files. */
public final class Tls {
  /** The store never leaves memory, but will not take a key without a password. */
  public static final String IN_MEMORY = "posta";

  private Tls() {}

  /**
   * A context that shows one certificate and trusts some authorities.
   *
   * @param certificate our own, then its chain; null to show none
   * @param key null if it is in the certificate's file
   * @param authorities the only ones to trust; null for Java's own
   * @throws Refusal if a file does not hold what it should
   */
  public static SSLContext context(
      @Nullable KeyFile certificate, @Nullable KeyFile key, @Nullable KeyFile authorities) {
    try {
      var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(authorities == null ? null : trusted(authorities));
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          certificate == null ? null : managers(store(certificate, key)),
          trust.getTrustManagers(),
          null);
      return context;
    } catch (GeneralSecurityException | IOException e) {
      throw unusable();
    }
  }

  /**
   * A certificate and its key under {@link #IN_MEMORY}, for a server that makes its own context.
   */
  public static KeyStore store(KeyFile certificate, @Nullable KeyFile key) {
    try {
      return pair(certificate, key == null ? certificate : key);
    } catch (GeneralSecurityException | IOException e) {
      throw unusable();
    }
  }

  private static Refusal unusable() {
    return new Refusal(
        "key-file",
        "Java cannot set up TLS with these files; check that each certificate in a chain is"
            + " followed by its issuer");
  }

  private static KeyStore trusted(KeyFile file) throws GeneralSecurityException, IOException {
    KeyStore store = emptyStore();
    for (Certificate certificate : file.certificates()) {
      store.setCertificateEntry("authority-" + store.size(), certificate);
    }
    return store;
  }

  private static KeyStore pair(KeyFile certificate, KeyFile keyFile)
      throws GeneralSecurityException, IOException {
    List<Certificate> chain = certificate.certificates();
    PrivateKey key = keyFile.key();
    // The peer would only hang up on either fault, and say nothing of why.
    if (!belongTogether(key, chain.get(0))) {
      throw keyFile.fault("holds a key that is not the certificate's; give the matching pair");
    }
    Instant end = ((X509Certificate) chain.get(0)).getNotAfter().toInstant();
    if (end.isBefore(Instant.now())) {
      throw certificate.fault("holds a certificate that expired at " + end + "; renew it");
    }
    KeyStore store = emptyStore();
    store.setKeyEntry("own", key, IN_MEMORY.toCharArray(), chain.toArray(Certificate[]::new));
    return store;
  }

  private static KeyManager[] managers(KeyStore store) throws GeneralSecurityException {
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, IN_MEMORY.toCharArray());
    return keys.getKeyManagers();
  }

  private static boolean belongTogether(PrivateKey key, Certificate certificate)
      throws GeneralSecurityException {
    Signature signature =
        Signature.getInstance(
            switch (key.getAlgorithm()) {
              case "EC" -> "SHA256withECDSA";
              case "RSA" -> "SHA256withRSA";
              default -> key.getAlgorithm();
            });
    signature.initSign(key);
    byte[] signed = signature.sign();
    try {
      signature.initVerify(certificate.getPublicKey());
      return signature.verify(signed);
    } catch (InvalidKeyException | SignatureException e) {
      return false;
    }
  }

  private static KeyStore emptyStore() throws GeneralSecurityException, IOException {
    KeyStore store = KeyStore.getInstance("PKCS12");
    store.load(null, null);
    return store;
  }
}

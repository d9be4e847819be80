package dev.edict.live.server;

import dev.edict.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.Collections;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** Reads keys and certificates. A fault is an {@link InputException} that names the file. */
public final class Tls {
  /**
   * The environment variable that holds the keystore's password, to keep it off the command line.
   */
  public static final String PASSWORD = "EDICT_TLS_PASSWORD";

  private Tls() {}

  /** For a server, from a PKCS #12 keystore. */
  public static SSLContext serving(Path keystore, String password) {
    try (InputStream in = Files.newInputStream(keystore)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password.toCharArray());
      boolean hasKey = false;
      for (String alias : Collections.list(store.aliases())) {
        hasKey |= store.isKeyEntry(alias);
      }
      if (!hasKey) {
        throw new InputException(keystore.toString(), "the keystore holds no private key");
      }
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, password.toCharArray());
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(keys.getKeyManagers(), null, null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      String cause =
          e instanceof IOException unread ? InputException.describe(unread) : e.getMessage();
      throw new InputException(
          keystore.toString(),
          "cannot be read as a PKCS #12 keystore with the password in " + PASSWORD + ": " + cause);
    }
  }

  /** For a client that trusts only the certificates in a PEM file. */
  public static SSLContext trusting(Path certificates) {
    try (InputStream in = Files.newInputStream(certificates)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      for (var certificate : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("trusted-" + store.size(), certificate);
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException e) {
      throw InputException.unreadable(certificates.toString(), e);
    } catch (GeneralSecurityException e) {
      throw new InputException(certificates.toString(), "this is not a file of PEM certificates");
    }
  }
}

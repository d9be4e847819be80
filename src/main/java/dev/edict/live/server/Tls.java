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
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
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
      context.init(keys.getKeyManagers(), ownIssuers(store), null);
      return context;
    } catch (IOException | GeneralSecurityException e) {
      String cause =
          e instanceof IOException unread ? InputException.describe(unread) : e.getMessage();
      throw new InputException(
          keystore.toString(),
          "cannot be read as a PKCS #12 keystore with the password in " + PASSWORD + ": " + cause);
    }
  }

  /** A node trusts its own chain, so that it can fetch a copy of the venue from another. */
  private static TrustManager[] ownIssuers(KeyStore own)
      throws IOException, GeneralSecurityException {
    KeyStore trusted = KeyStore.getInstance("PKCS12");
    trusted.load(null, null);
    for (String alias : Collections.list(own.aliases())) {
      var chain = own.isKeyEntry(alias) ? own.getCertificateChain(alias) : null;
      for (var certificate :
          chain == null ? Collections.singletonList(own.getCertificate(alias)) : List.of(chain)) {
        if (certificate != null) {
          trusted.setCertificateEntry("trusted-" + trusted.size(), certificate);
        }
      }
    }
    TrustManagerFactory trust =
        TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trust.init(trusted);
    return trust.getTrustManagers();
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

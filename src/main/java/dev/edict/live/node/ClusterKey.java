package dev.edict.live.node;

import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The secret that a cluster's nodes share. It never crosses the network: only proofs of it do. */
public final class ClusterKey {
  /** For a cluster from before keys, whose proofs anybody can make. */
  public static final ClusterKey NONE = new ClusterKey("none");

  private static final int LEAST_CHARACTERS = 32;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final String secret;

  private ClusterKey(String secret) {
    this.secret = secret;
  }

  /** One that only this process knows, as a lone node needs. */
  public static ClusterKey random() {
    return new ClusterKey(nonce());
  }

  public static ClusterKey read(Path file) {
    String secret = SourceFile.read(file).text().strip();
    if (secret.length() < LEAST_CHARACTERS) {
      throw new InputException(
          file.toString(), "a cluster key has at least " + LEAST_CHARACTERS + " characters");
    }
    return new ClusterKey(secret);
  }

  /** Writes a new key that only its owner can read. False if another node has just done so. */
  public static boolean create(Path file) {
    Path draft = file.resolveSibling("." + nonce());
    try {
      DataFolder.writePrivate(draft, nonce() + "\n");
      try {
        Files.createLink(file, draft);
        return true;
      } catch (FileAlreadyExistsException e) {
        return false;
      } finally {
        Files.delete(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          file.toString(),
          "a new cluster needs a key, and it cannot be written here: "
              + InputException.describe(e)
              + "; see --cluster-key");
    }
  }

  static String nonce() {
    byte[] bytes = new byte[32];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public boolean isNone() {
    return secret.equals(NONE.secret);
  }

  /** An HMAC of the text. */
  public String proof(String text) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), "HmacSHA256"));
      return HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has HmacSHA256", e);
    }
  }

  public boolean proves(String text, String proof) {
    return MessageDigest.isEqual(
        proof(text).getBytes(StandardCharsets.UTF_8), proof.getBytes(StandardCharsets.UTF_8));
  }
}

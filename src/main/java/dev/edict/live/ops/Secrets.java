package dev.edict.live.ops;

import dev.edict.input.Sha256;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Tokens and passwords. The venue makes them all, and its log holds only their hashes. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** 192 random bits, in hex. */
  public static String fresh() {
    byte[] bytes = new byte[24];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  public static String hash(String secret) {
    return Sha256.of(secret);
  }
}

package dev.edict.live.record;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 that each entry moves on, so that it can be taken up again from its last value. */
final class ChainedDigest {
  private final MessageDigest sha;
  private ByteBuffer buffer = ByteBuffer.allocate(1024);
  private byte[] value;

  /** {@code from} is an earlier value, or empty. */
  ChainedDigest(String from) {
    value = HexFormat.of().parseHex(from);
    try {
      sha = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }

  void add(RecordEntry entry) {
    buffer.clear();
    buffer.put(value).putLong(entry.position()).putLong(entry.timeNs()).putLong(entry.seq());
    put(entry.kind());
    for (String text : entry.texts()) {
      put(text);
    }
    sha.update(buffer.array(), 0, buffer.position());
    value = sha.digest();
  }

  private void put(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (buffer.remaining() < bytes.length + Integer.BYTES) {
      buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes.length).put(buffer.flip());
    }
    buffer.putInt(bytes.length).put(bytes);
  }

  String hex() {
    return HexFormat.of().formatHex(value);
  }
}

package dev.edict.live.node;

import dev.edict.input.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;

/**
 * How far into the log this node has answered. It tells a log that has lost acknowledged records
 * from one whose last write was cut short. It is never ahead of the synced log, and is not synced
 * itself: a killed process leaves it exact, and a power cut may leave it behind.
 */
final class AppliedMark {
  private static final int CHECK_BITS = 16;

  private final MappedByteBuffer memory;
  private long position;

  AppliedMark(Path data) throws IOException {
    Path file = data.resolve(DataFolder.APPLIED);
    position = read(data);
    if (!Files.exists(file)) {
      Files.write(file, bytes(0), StandardOpenOption.CREATE, StandardOpenOption.SYNC);
    }
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
      memory = channel.map(FileChannel.MapMode.READ_WRITE, 0, Long.BYTES);
    }
  }

  /** Zero if there is none. */
  static long read(Path data) throws IOException {
    Path file = data.resolve(DataFolder.APPLIED);
    byte[] bytes = Files.exists(file) ? Files.readAllBytes(file) : bytes(0);
    long position =
        bytes.length == Long.BYTES ? ByteBuffer.wrap(bytes).getLong() >>> CHECK_BITS : 0;
    if (!Arrays.equals(bytes, bytes(position))) {
      throw new InputException(
          file.toString(),
          "the file is damaged; it only guards the log, so delete it and start again");
    }
    return position;
  }

  static byte[] bytes(long position) {
    return ByteBuffer.allocate(Long.BYTES).putLong(checked(position)).array();
  }

  /** Replaying the log does not move it back. */
  void advance(long reached) {
    if (reached > position) {
      position = reached;
      memory.putLong(0, checked(reached));
    }
  }

  private static long checked(long position) {
    return position << CHECK_BITS | ((position ^ position >>> 16 ^ position >>> 32) & 0xffff);
  }
}

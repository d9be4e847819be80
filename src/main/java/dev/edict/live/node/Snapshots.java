package dev.edict.live.node;

import dev.edict.live.machine.StateMachine;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.cluster.service.Cluster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.agrona.concurrent.UnsafeBuffer;

/** The exchange's half of a snapshot: its position in the log, its state, and a CRC-32C of both. */
final class Snapshots {
  private Snapshots() {}

  static void take(StateMachine machine, Cluster cluster, ExclusivePublication publication)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream(1 << 20);
    out.write(ByteBuffer.allocate(Long.BYTES).putLong(cluster.logPosition()).array());
    synchronized (machine) {
      machine.save(out);
    }
    out.write(new byte[Integer.BYTES]);
    byte[] bytes = out.toByteArray();
    ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES, checksum(bytes));
    UnsafeBuffer buffer = new UnsafeBuffer(bytes);
    int at = 0;
    while (at < bytes.length) {
      int length = Math.min(publication.maxPayloadLength(), bytes.length - at);
      long result = publication.offer(buffer, at, length);
      if (result > 0) {
        at += length;
        cluster.idleStrategy().reset();
      } else if (result == Publication.BACK_PRESSURED || result == Publication.ADMIN_ACTION) {
        cluster.idleStrategy().idle();
      } else {
        throw new IOException("the archive stopped taking the snapshot");
      }
    }
  }

  static void load(StateMachine machine, Cluster cluster, Image image) throws IOException {
    ByteArrayOutputStream in = new ByteArrayOutputStream(1 << 20);
    while (!image.isEndOfStream() && !image.isClosed()) {
      int read =
          image.poll(
              (buffer, offset, length, header) -> {
                byte[] block = new byte[length];
                buffer.getBytes(offset, block);
                in.writeBytes(block);
              },
              256);
      cluster.idleStrategy().idle(read);
    }
    byte[] bytes = in.toByteArray();
    ByteBuffer whole = ByteBuffer.wrap(bytes);
    if (bytes.length < Long.BYTES + Integer.BYTES
        || whole.getInt(bytes.length - Integer.BYTES) != checksum(bytes)) {
      throw new IOException("the last snapshot does not match its checksum");
    }
    if (whole.getLong(0) != cluster.logPosition()) {
      throw new IOException(
          "the last snapshot is not of the position that cluster/recording.log gives");
    }
    try {
      synchronized (machine) {
        machine.restore(new ByteArrayInputStream(bytes, Long.BYTES, bytes.length));
      }
    } catch (IOException | RuntimeException e) {
      throw new IOException("the last snapshot cannot be read: " + e.getMessage(), e);
    }
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) crc.getValue();
  }
}

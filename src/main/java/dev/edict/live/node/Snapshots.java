package dev.edict.live.node;

import static java.util.Objects.requireNonNullElse;

import dev.edict.live.machine.StateMachine;
import io.aeron.ExclusivePublication;
import io.aeron.Image;
import io.aeron.Publication;
import io.aeron.cluster.codecs.MessageHeaderDecoder;
import io.aeron.cluster.codecs.SnapshotMarkerDecoder;
import io.aeron.cluster.service.Cluster;
import io.aeron.cluster.service.ClusteredServiceContainer;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.AgentTerminationException;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * The venue's half of a snapshot: its position in the log, its state, and a CRC-32C of both. It is
 * streamed both ways, so it needs no memory beyond the state's own.
 */
final class Snapshots {
  private static final int FRAGMENTS_AT_ONCE = 64;

  private Snapshots() {}

  /** Gives more bytes, and returns how many; -1 at the end. */
  private interface Source {
    int fill(ExpandableArrayBuffer buffer) throws IOException;
  }

  static void take(StateMachine machine, Cluster cluster, ExclusivePublication publication)
      throws IOException {
    CheckedOutputStream checked =
        new CheckedOutputStream(new Offers(cluster, publication), new CRC32C());
    DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked, 1 << 16));
    out.writeLong(cluster.logPosition());
    synchronized (machine) {
      machine.save(out);
    }
    out.flush();
    out.writeInt((int) checked.getChecksum().getValue());
    out.flush();
  }

  static void load(StateMachine machine, Cluster cluster, Image image) throws IOException {
    int[] filled = {0};
    read(
        machine,
        cluster.logPosition(),
        into -> {
          if (image.isEndOfStream() || image.isClosed()) {
            return -1;
          }
          filled[0] = 0;
          int fragments =
              image.poll(
                  (buffer, offset, length, header) -> {
                    into.putBytes(filled[0], buffer, offset, length);
                    filled[0] += length;
                  },
                  FRAGMENTS_AT_ONCE);
          cluster.idleStrategy().idle(fragments);
          return filled[0];
        });
  }

  /** The same from the files, with no Aeron running. */
  static void load(StateMachine machine, LogIndex index, LogIndex.Snapshot snapshot)
      throws IOException {
    Recording part =
        snapshot.parts().stream()
            .map(index.recordings()::get)
            .filter(
                one ->
                    one != null
                        && one.stream()
                            == ClusteredServiceContainer.Configuration.snapshotStreamId())
            .findFirst()
            .orElseThrow(() -> new IOException("the snapshot is no longer kept"));
    Recording.Cursor cursor = part.cursor(part.start(), Long.MAX_VALUE);
    MessageHeaderDecoder header = new MessageHeaderDecoder();
    // Aeron's own list of sessions comes first, between two markers.
    for (int markers = 0; markers < 2 && cursor.next(); ) {
      markers +=
          header.wrap(cursor.message, 0).templateId() == SnapshotMarkerDecoder.TEMPLATE_ID ? 1 : 0;
    }
    read(
        machine,
        snapshot.position(),
        into -> {
          if (!cursor.next()) {
            return -1;
          }
          into.putBytes(0, cursor.message, 0, cursor.length);
          return cursor.length;
        });
  }

  private static void read(StateMachine machine, long position, Source source) throws IOException {
    CheckedInputStream checked = new CheckedInputStream(new Pulled(source), new CRC32C());
    DataInputStream in = new DataInputStream(checked);
    try {
      if (in.readLong() != position) {
        throw new IOException("it is not of the position that cluster/recording.log gives");
      }
      synchronized (machine) {
        machine.restore(in);
      }
      if ((int) checked.getChecksum().getValue() != in.readInt()) {
        throw new IOException("it does not match its checksum");
      }
    } catch (AgentTerminationException stopping) {
      throw stopping;
    } catch (IOException | RuntimeException e) {
      throw new IOException(
          "the last snapshot cannot be read: "
              + requireNonNullElse(e.getMessage(), "it is cut short"),
          e);
    }
  }

  private static final class Offers extends OutputStream {
    private final Cluster cluster;
    private final ExclusivePublication publication;

    Offers(Cluster cluster, ExclusivePublication publication) {
      this.cluster = cluster;
      this.publication = publication;
    }

    @Override
    public void write(int one) throws IOException {
      write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      UnsafeBuffer buffer = new UnsafeBuffer(bytes, from, count);
      int at = 0;
      while (at < count) {
        int length = Math.min(publication.maxPayloadLength(), count - at);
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
  }

  private static final class Pulled extends InputStream {
    private final Source source;
    private final ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();
    private int at;
    private int end;

    Pulled(Source source) {
      this.source = source;
    }

    @Override
    public int read() throws IOException {
      return more() ? buffer.getByte(at++) & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int from, int most) throws IOException {
      if (most == 0) {
        return 0;
      } else if (!more()) {
        return -1;
      }
      int count = Math.min(most, end - at);
      buffer.getBytes(at, into, from, count);
      at += count;
      return count;
    }

    private boolean more() throws IOException {
      while (at == end) {
        at = 0;
        end = source.fill(buffer);
      }
      return end > 0;
    }
  }
}

package dev.edict.live.log;

import static java.util.Objects.requireNonNullElse;

import dev.edict.live.log.sbe.MessageHeaderDecoder;
import dev.edict.live.log.sbe.MessageHeaderEncoder;
import dev.edict.live.log.sbe.SnapshotPartDecoder;
import dev.edict.live.log.sbe.SnapshotPartEncoder;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * One item of a snapshot: numbers and texts, each read back in the order of writing. A value past
 * the end reads as zero or empty, so a later version can add values to a kind.
 */
public final class SnapshotItem {
  /** Takes a snapshot's parts. */
  public static final class Writer {
    private final DataOutputStream out;
    private final ExpandableArrayBuffer buffer = new ExpandableArrayBuffer();
    private final SnapshotPartEncoder encoder = new SnapshotPartEncoder();
    private final MessageHeaderEncoder header = new MessageHeaderEncoder();

    public Writer(OutputStream out) {
      this.out = new DataOutputStream(out);
    }

    /** Whole numbers and booleans are stored as numbers, and anything else as its text. */
    public void write(String kind, Object... values) throws IOException {
      int count = 0;
      for (Object value : values) {
        count += isNumber(value) ? 1 : 0;
      }
      encoder.wrapAndApplyHeader(buffer, 0, header);
      SnapshotPartEncoder.NumbersEncoder numbers = encoder.numbersCount(count);
      for (Object value : values) {
        if (isNumber(value)) {
          numbers.next().value(value instanceof Number n ? n.longValue() : (Boolean) value ? 1 : 0);
        }
      }
      SnapshotPartEncoder.TextsEncoder texts = encoder.textsCount(values.length - count);
      for (Object value : values) {
        if (!isNumber(value)) {
          texts.next().value(value.toString());
        }
      }
      encoder.kind(kind);
      out.writeInt(Integer.reverseBytes(encoder.limit()));
      out.write(buffer.byteArray(), 0, encoder.limit());
    }

    private static boolean isNumber(Object value) {
      return value instanceof Long || value instanceof Integer || value instanceof Boolean;
    }
  }

  private final Deque<Long> numbers = new ArrayDeque<>();
  private final Deque<String> texts = new ArrayDeque<>();
  private final String kind;

  public SnapshotItem(DataInputStream in) throws IOException {
    byte[] bytes = in.readNBytes(Integer.reverseBytes(in.readInt()));
    MessageHeaderDecoder header = new MessageHeaderDecoder();
    SnapshotPartDecoder decoder =
        new SnapshotPartDecoder().wrapAndApplyHeader(new UnsafeBuffer(bytes), 0, header);
    if (header.version() > SnapshotPartDecoder.SCHEMA_VERSION) {
      throw new IOException("it was written by a later version of Edict");
    }
    decoder.numbers().forEach(number -> numbers.add(number.value()));
    decoder.texts().forEach(text -> texts.add(text.value()));
    kind = decoder.kind();
  }

  public String kind() {
    return kind;
  }

  public long number() {
    return requireNonNullElse(numbers.poll(), 0L);
  }

  public int count() {
    return Math.toIntExact(number());
  }

  public boolean flag() {
    return number() != 0;
  }

  public String text() {
    return requireNonNullElse(texts.poll(), "");
  }
}

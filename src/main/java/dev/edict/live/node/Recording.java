package dev.edict.live.node;

import dev.edict.input.InputException;
import io.aeron.archive.codecs.CatalogHeaderDecoder;
import io.aeron.archive.codecs.RecordingDescriptorDecoder;
import io.aeron.archive.codecs.RecordingDescriptorHeaderDecoder;
import io.aeron.logbuffer.FrameDescriptor;
import io.aeron.protocol.DataHeaderFlyweight;
import io.aeron.protocol.HeaderFlyweight;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.agrona.BitUtil;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * The log, or half of a snapshot, as Aeron Archive stores it. It is read here without Aeron, to
 * check it before a start and to make the record from it.
 *
 * @param stop its end, or {@link #UNFINISHED} if it was being written
 */
record Recording(
    Path folder,
    long id,
    int stream,
    long start,
    long stop,
    int firstTerm,
    int termLength,
    int segmentLength) {
  static final long UNFINISHED = -1;
  static final String CATALOG = "archive.catalog";

  private static final int HEADER = DataHeaderFlyweight.HEADER_LENGTH;
  private static final int VALID = 1;

  /** Reads whole messages, until a position or the first fault. */
  final class Cursor {
    final ExpandableArrayBuffer message = new ExpandableArrayBuffer();
    int length;

    /** Just after the last whole message. */
    long end;

    /**
     * The next frame. Once there are no more messages, the first that is not sound or not there.
     */
    long at;

    private final long to;
    private UnsafeBuffer segment = new UnsafeBuffer(new byte[0]);
    private long loaded = -1;

    private Cursor(long from, long to) {
      this.to = to;
      end = from;
      at = from;
    }

    boolean next() throws IOException {
      length = -1;
      while (at < to) {
        int offset = offset(at);
        if (at - offset != loaded) {
          loaded = at - offset;
          segment = load(at);
        }
        int frame = soundFrame(segment, at);
        if (frame == 0) {
          return false;
        }
        boolean whole = false;
        if (!FrameDescriptor.isPaddingFrame(segment, offset)) {
          int flags = FrameDescriptor.frameFlags(segment, offset);
          if (((flags & FrameDescriptor.BEGIN_FRAG_FLAG) != 0) != (length < 0)) {
            return false;
          }
          length = Math.max(length, 0);
          message.putBytes(length, segment, offset + HEADER, frame - HEADER);
          length += frame - HEADER;
          whole = (flags & FrameDescriptor.END_FRAG_FLAG) != 0;
        }
        at += aligned(frame);
        end = whole || length < 0 ? at : end;
        if (whole) {
          return true;
        }
      }
      return false;
    }
  }

  /**
   * Where a scan ended.
   *
   * @param end just after the last whole message
   * @param faultAt the first frame that is not sound, or is not there
   */
  record Scan(long end, long faultAt) {}

  /** By id. Throws {@link InputException} if the catalog is damaged. */
  static Map<Long, Recording> all(Path folder) throws IOException {
    Path file = folder.resolve(CATALOG);
    Map<Long, Recording> all = new TreeMap<>();
    if (!Files.exists(file)) {
      return all;
    }
    byte[] bytes = Files.readAllBytes(file);
    UnsafeBuffer buffer = new UnsafeBuffer(bytes);
    RecordingDescriptorHeaderDecoder header = new RecordingDescriptorHeaderDecoder();
    RecordingDescriptorDecoder in = new RecordingDescriptorDecoder();
    int headerLength = RecordingDescriptorHeaderDecoder.BLOCK_LENGTH;
    int at = CatalogHeaderDecoder.BLOCK_LENGTH;
    while (at + headerLength <= bytes.length) {
      header.wrap(buffer, at, headerLength, RecordingDescriptorHeaderDecoder.SCHEMA_VERSION);
      int length = header.length();
      int body = at + headerLength;
      if (length == 0) {
        break;
      }
      if (length < 0 || length > bytes.length - body) {
        throw new InputException(file.toString(), "the file is damaged at byte " + at);
      }
      if (buffer.getInt(
              at + RecordingDescriptorHeaderDecoder.stateEncodingOffset(), ByteOrder.LITTLE_ENDIAN)
          == VALID) {
        in.wrap(
            buffer,
            body,
            RecordingDescriptorDecoder.BLOCK_LENGTH,
            RecordingDescriptorDecoder.SCHEMA_VERSION);
        Recording one =
            new Recording(
                folder,
                in.recordingId(),
                in.streamId(),
                in.startPosition(),
                in.stopPosition(),
                in.initialTermId(),
                in.termBufferLength(),
                in.segmentFileLength());
        if (Integer.bitCount(one.termLength) != 1
            || one.segmentLength != EmbeddedAeron.SEGMENT_BYTES) {
          throw new InputException(file.toString(), "the file is damaged at byte " + at);
        }
        all.put(one.id, one);
      }
      at = body + length;
    }
    return all;
  }

  /** The file that holds a position. */
  Path segment(long position) {
    return folder.resolve(id + "-" + (position - offset(position)) + ".rec");
  }

  int offset(long position) {
    return (int) ((position - (start - start % termLength)) % segmentLength);
  }

  Cursor cursor(long from, long to) {
    return new Cursor(from, to);
  }

  /** Checks the messages from one position, until another or the first fault. */
  Scan scan(long from, long to) throws IOException {
    Cursor cursor = cursor(from, to);
    boolean more = true;
    while (more) {
      more = cursor.next();
    }
    return new Scan(cursor.end, cursor.at);
  }

  /** Whether anything sound lies beyond a position, which no single cut-off write explains. */
  boolean continuesAfter(long position) throws IOException {
    UnsafeBuffer segment = load(position);
    long next = position - offset(position) + segmentLength;
    for (long at = position + FrameDescriptor.FRAME_ALIGNMENT;
        at < next;
        at += FrameDescriptor.FRAME_ALIGNMENT) {
      if (soundFrame(segment, at) > 0) {
        return true;
      }
    }
    return soundFrame(load(next), next) > 0;
  }

  private UnsafeBuffer load(long position) throws IOException {
    try {
      return new UnsafeBuffer(Files.readAllBytes(segment(position)));
    } catch (NoSuchFileException e) {
      return new UnsafeBuffer(new byte[0]);
    }
  }

  /** The frame's length, or 0. Aeron's checksum leaves out the header, so that is checked here. */
  private int soundFrame(UnsafeBuffer segment, long position) {
    int offset = offset(position);
    if (offset + HEADER > segment.capacity()) {
      return 0;
    }
    int length = number(segment, offset + HeaderFlyweight.FRAME_LENGTH_FIELD_OFFSET);
    int termOffset = (int) (position % termLength);
    if (length < HEADER
        || length > termLength - termOffset
        || number(segment, offset + DataHeaderFlyweight.TERM_OFFSET_FIELD_OFFSET) != termOffset
        || number(segment, offset + DataHeaderFlyweight.TERM_ID_FIELD_OFFSET)
            != firstTerm + (int) (position / termLength)) {
      return 0;
    }
    int type = FrameDescriptor.frameType(segment, offset);
    if (type == HeaderFlyweight.HDR_TYPE_PAD) {
      return termOffset + aligned(length) == termLength ? length : 0;
    }
    if (type != HeaderFlyweight.HDR_TYPE_DATA || offset + aligned(length) > segment.capacity()) {
      return 0;
    }
    CRC32C crc = new CRC32C();
    crc.update(segment.byteArray(), offset + HEADER, aligned(length) - HEADER);
    return (int) crc.getValue()
            == number(segment, offset + DataHeaderFlyweight.SESSION_ID_FIELD_OFFSET)
        ? length
        : 0;
  }

  private static int number(UnsafeBuffer buffer, int offset) {
    return buffer.getInt(offset, ByteOrder.LITTLE_ENDIAN);
  }

  private static int aligned(int length) {
    return BitUtil.align(length, FrameDescriptor.FRAME_ALIGNMENT);
  }
}

package dev.edict.live.log;

import dev.edict.core.EnumNames;
import dev.edict.live.log.sbe.LoggedCommandDecoder;
import dev.edict.live.log.sbe.LoggedCommandEncoder;
import dev.edict.live.log.sbe.LoggedRequestDecoder;
import dev.edict.live.log.sbe.MessageHeaderDecoder;
import dev.edict.live.log.sbe.MessageHeaderEncoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * A command as the log holds it. A gateway numbers what it sends, and sends it again after a
 * failover; the numbers let each command apply once, in order.
 */
public record Envelope(long gateway, long sequence, Command command) {
  private static final byte[] NOTHING = {};

  /** A record that no version can read. */
  public static final class Garbled extends IOException {
    private static final long serialVersionUID = 1;

    Garbled(String message) {
      super(message);
    }
  }

  public byte[] encode() {
    ExpandableArrayBuffer buffer = new ExpandableArrayBuffer(512);
    int length =
        TypedRequest.fits(command) ? TypedRequest.encode(this, buffer) : encodeCommand(buffer);
    buffer.putInt(length, checksum(buffer.byteArray(), length), ByteOrder.LITTLE_ENDIAN);
    return Arrays.copyOf(buffer.byteArray(), length + Integer.BYTES);
  }

  private int encodeCommand(ExpandableArrayBuffer buffer) {
    LoggedCommandEncoder out =
        new LoggedCommandEncoder().wrapAndApplyHeader(buffer, 0, new MessageHeaderEncoder());
    out.gateway(gateway).sequence(sequence);
    LoggedCommandEncoder.FieldsEncoder fields = out.fieldsCount(command.fields().size());
    command.fields().forEach((name, value) -> fields.next().name(name).value(value));
    byte[] content = command.content().isEmpty() ? NOTHING : gzip(command.content());
    out.kind(EnumNames.of(command.kind())).actor(command.actor());
    out.putContent(content, 0, content.length);
    return out.limit();
  }

  /** Throws if the record is damaged, or was written by a later version. */
  public static Envelope decode(DirectBuffer source, int offset, int length) throws IOException {
    byte[] bytes = new byte[length];
    source.getBytes(offset, bytes);
    UnsafeBuffer buffer = new UnsafeBuffer(bytes);
    int end = length - Integer.BYTES;
    if (end < 0 || buffer.getInt(end, ByteOrder.LITTLE_ENDIAN) != checksum(bytes, end)) {
      throw new Garbled("a record does not match its checksum");
    }
    MessageHeaderDecoder header = new MessageHeaderDecoder().wrap(buffer, 0);
    if (header.version() > LoggedCommandDecoder.SCHEMA_VERSION) {
      throw new IOException(
          "a later version of Edict wrote a record, in format "
              + header.version()
              + "; this one reads up to "
              + LoggedCommandDecoder.SCHEMA_VERSION);
    } else if (header.templateId() == LoggedRequestDecoder.TEMPLATE_ID) {
      return TypedRequest.decode(buffer);
    }
    LoggedCommandDecoder in = new LoggedCommandDecoder().wrapAndApplyHeader(buffer, 0, header);
    Map<String, String> fields = new LinkedHashMap<>();
    for (LoggedCommandDecoder.FieldsDecoder field : in.fields()) {
      fields.put(field.name(), field.value());
    }
    String word = in.kind();
    Command.Kind kind = EnumNames.parse(Command.Kind.class, word);
    if (kind == null) {
      throw new IOException("a later version of Edict wrote a record, of the kind `" + word + "`");
    }
    String actor = in.actor();
    byte[] content = new byte[in.contentLength()];
    in.getContent(content, 0, content.length);
    Command command = new Command(kind, actor, fields, content.length == 0 ? "" : gunzip(content));
    return new Envelope(in.gateway(), in.sequence(), command);
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String gunzip(byte[] bytes) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}

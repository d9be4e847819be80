package dev.edict.input;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes text in whichever encoding its bytes show. A byte-order mark decides, then the zero bytes
 * of UTF-16, then the first byte outside ASCII: UTF-8 if it starts a valid sequence, and
 * Windows-1252 if not. Everything before a bad byte is delivered before {@link Undecodable} is
 * thrown, so a caller knows the line.
 */
public final class TextReader extends Reader {
  /** Bytes that are not text in the file's encoding. */
  public static final class Undecodable extends IOException {
    private static final long serialVersionUID = 1;

    Undecodable(String message) {
      super(message);
    }
  }

  private record Mark(Charset charset, String hex) {}

  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<Mark> MARKS =
      List.of(
          new Mark(StandardCharsets.UTF_8, "efbbbf"),
          new Mark(Charset.forName("UTF-32LE"), "fffe0000"),
          new Mark(Charset.forName("UTF-32BE"), "0000feff"),
          new Mark(StandardCharsets.UTF_16LE, "fffe"),
          new Mark(StandardCharsets.UTF_16BE, "feff"));

  /** Western words never hold so many accented letters in a row; other scripts' words do. */
  private static final int FOREIGN_RUN = 4;

  private final InputStream in;
  private final Runnable onWestern;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer pair = CharBuffer.allocate(2).flip();
  private CharsetDecoder decoder;
  private boolean undecided;
  private boolean ended;

  /**
   * Reads the first bytes.
   *
   * @param stated the encoding of a file with no byte-order mark; null to go by the bytes
   * @param onWestern told if Windows-1252 is chosen, since other code pages can look the same
   */
  public TextReader(InputStream in, @Nullable Charset stated, Runnable onWestern)
      throws IOException {
    this.in = in;
    this.onWestern = onWestern;
    refill();
    Charset charset = marked();
    if (charset == null) {
      charset = stated == null ? unmarkedUtf16() : stated;
    }
    undecided = charset == null;
    decoder = requireNonNullElse(charset, StandardCharsets.US_ASCII).newDecoder();
  }

  private @Nullable Charset marked() {
    String start = HexFormat.of().formatHex(bytes.array(), 0, Math.min(4, bytes.limit()));
    for (Mark mark : MARKS) {
      if (start.startsWith(mark.hex())) {
        bytes.position(mark.hex().length() / 2);
        return mark.charset();
      }
    }
    return null;
  }

  private @Nullable Charset unmarkedUtf16() {
    int pairs = Math.min(bytes.limit() / 2, 256);
    int little = 0;
    int big = 0;
    for (int i = 0; i < pairs; i++) {
      little += bytes.get(2 * i) != 0 && bytes.get(2 * i + 1) == 0 ? 1 : 0;
      big += bytes.get(2 * i) == 0 && bytes.get(2 * i + 1) != 0 ? 1 : 0;
    }
    return little > pairs / 2
        ? StandardCharsets.UTF_16LE
        : big > pairs / 2 ? StandardCharsets.UTF_16BE : null;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (length == 1 && !pair.hasRemaining()) {
      // One character may be half of a surrogate pair, which a decoder will not split.
      decode(pair.clear());
      pair.flip();
    }
    if (pair.hasRemaining()) {
      target[offset] = pair.get();
      return 1;
    }
    return length == 1 ? -1 : decode(CharBuffer.wrap(target, offset, length));
  }

  private int decode(CharBuffer out) throws IOException {
    int start = out.position();
    while (true) {
      CoderResult result = decoder.decode(bytes, out, ended);
      if (out.position() > start) {
        return out.position() - start;
      } else if (result.isError() && undecided) {
        decide();
      } else if (result.isError()) {
        throw new Undecodable("this is not " + decoder.charset().name() + " text");
      } else if (ended) {
        return -1;
      } else {
        refill();
      }
    }
  }

  private void decide() throws IOException {
    refill();
    undecided = false;
    decoder = StandardCharsets.UTF_8.newDecoder();
    CharBuffer first = CharBuffer.allocate(2);
    decoder.decode(bytes.duplicate(), first, ended);
    decoder.reset();
    if (first.position() == 0) {
      int run = 0;
      for (int i = 0; i < bytes.limit(); i++) {
        run = bytes.get(i) < 0 && bytes.get(i) != (byte) 0xa0 ? run + 1 : 0;
        if (run == 2 && (bytes.get(i - 1) & 0xfe) == 0xc2 && (bytes.get(i) & 0xc0) == 0x80) {
          throw new Undecodable("the text mixes UTF-8 with another encoding");
        } else if (run == FOREIGN_RUN) {
          throw new Undecodable("the text is not in UTF-8, UTF-16 or Windows-1252");
        }
      }
      decoder = WESTERN.newDecoder();
      onWestern.run();
    }
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = ended ? 0 : in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}

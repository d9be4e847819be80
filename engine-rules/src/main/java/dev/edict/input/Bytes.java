package dev.edict.input;

import com.github.luben.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** A file's bytes, decompressed if they are gzip, zstd or xz, with a view of how they start. */
public final class Bytes extends PushbackInputStream {
  /** Any file may decompress to this much. */
  public static final long FREE_BYTES = 256 << 20;

  /** Beyond that, a file may grow this many times over. Market data grows 5 to 20 times. */
  public static final int MOST_GROWTH = 200;

  private static final int BUFFER_BYTES = 1 << 16;
  private static final String ZSTD_SKIPPABLE = "502a4d18";

  /** What the largest preset, `xz -9`, needs to be read. */
  private static final int MOST_XZ_KB = 66 << 10;

  private Bytes(InputStream in) {
    super(in, BUFFER_BYTES);
  }

  /** Goes by the content, not the name. */
  public static Bytes of(InputStream in) throws IOException {
    Bytes raw = new Bytes(in);
    raw.refuseOtherContainers();
    Metered packed = new Metered(raw, null);
    InputStream unpacked;
    if (raw.startsWith("1f8b")) {
      unpacked = new GZIPInputStream(packed, BUFFER_BYTES);
    } else if (raw.startsWith("28b52ffd") || raw.startsWith(ZSTD_SKIPPABLE)) {
      unpacked = new ZstdInputStream(packed);
    } else if (raw.startsWith("fd377a585a00")) {
      unpacked = new XZInputStream(new BufferedInputStream(packed), MOST_XZ_KB);
    } else {
      return raw;
    }
    return new Bytes(new Metered(unpacked, packed));
  }

  /** Names what would otherwise be taken for text in a wrong encoding. */
  private void refuseOtherContainers() throws IOException {
    String start = HexFormat.of().formatHex(peek(11));
    if (start.matches(ZSTD_SKIPPABLE + ".{8}44425a")) {
      throw new IOException(
          "this is DBZ, Databento's old encoding; convert it with their `dbn` tool, as in"
              + " `dbn old.dbz -o new.dbn.zst`, and import that");
    } else if (start.startsWith("5041523115")) {
      throw new IOException("this is a Parquet file; save it as CSV");
    } else if (start.matches("425a683.314159265359.*|377abcaf271c.*|04224d18.*|526172211a07.*")) {
      throw new IOException(
          "this is compressed with bzip2, 7-Zip, LZ4 or RAR; unpack it, or use gzip, zstd or xz");
    }
  }

  /** Throws if so few bytes should not have become so many. */
  public static void checkGrowth(long packed, long unpacked) throws IOException {
    if (unpacked > FREE_BYTES && unpacked / MOST_GROWTH > packed) {
      throw new IOException(
          "it decompresses past the limit of "
              + (FREE_BYTES >> 20)
              + " MB or "
              + MOST_GROWTH
              + " times its size, whichever is more");
    }
  }

  /** Up to 64 KB, which the next read gives again. */
  public byte[] peek(int count) throws IOException {
    byte[] start = readNBytes(count);
    unread(start);
    return start;
  }

  public boolean startsWith(String hex) throws IOException {
    return HexFormat.of().formatHex(peek(hex.length() / 2)).equals(hex);
  }

  /** Whether it is a zip archive, as a workbook is. */
  public boolean isZip() throws IOException {
    return startsWith("504b0304");
  }

  /** Whether it is in Databento's binary encoding: "DBN" and a version. */
  public boolean isDbn() throws IOException {
    return startsWith("44424e") && peek(4).length == 4 && (peek(4)[3] & 0xff) < '\t';
  }

  /** Counts what passes, and compares it with the count of the stream that it was made from. */
  private static final class Metered extends InputStream {
    private final InputStream in;
    private final @Nullable Metered packed;
    private long count;

    Metered(InputStream in, @Nullable Metered packed) {
      this.in = in;
      this.packed = packed;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int read = in.read(target, offset, length);
      count += Math.max(0, read);
      if (packed != null) {
        checkGrowth(packed.count, count);
      }
      return read;
    }

    /** Gzip looks for a further member only if this is above zero, which a pipe cannot promise. */
    @Override
    public int available() {
      return packed == null ? 1 : 0;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}

package dev.edict.tools.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Starts UTF-8 text with a byte-order mark if it needs one. A spreadsheet misreads accents without
 * the mark, and scripts trip over it, so the start is held back until it shows which is the case.
 */
final class MarkedOutput extends OutputStream {
  private static final int MOST_HELD = 4 << 20;
  private static final byte[] MARK = "\uFEFF".getBytes(StandardCharsets.UTF_8);

  private final OutputStream out;
  private @Nullable ByteArrayOutputStream held = new ByteArrayOutputStream();

  MarkedOutput(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int one) throws IOException {
    write(new byte[] {(byte) one}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (held == null) {
      out.write(bytes, offset, length);
      return;
    }
    held.write(bytes, offset, length);
    if (IntStream.range(offset, offset + length).anyMatch(i -> bytes[i] < 0)) {
      out.write(MARK);
      release();
    } else if (held.size() > MOST_HELD) {
      release();
    }
  }

  @Override
  public void flush() throws IOException {
    release();
    out.flush();
  }

  private void release() throws IOException {
    if (held != null) {
      held.writeTo(out);
      held = null;
    }
  }
}

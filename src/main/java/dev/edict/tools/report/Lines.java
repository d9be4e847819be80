package dev.edict.tools.report;

import dev.edict.input.Printable;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Text for people. Every line is made safe for a terminal on its way out. */
public final class Lines {
  private final OutputStream out;
  private final byte[] plain = new byte[256];

  public Lines(OutputStream out) {
    this.out = new BufferedOutputStream(out, 1 << 16);
  }

  public synchronized void line(CharSequence text) {
    int length = text.length();
    int copied = 0;
    // Nearly every line is short and plain ASCII, and needs no text made for it.
    for (; copied < length && copied < plain.length - 1; copied++) {
      char c = text.charAt(copied);
      if (c < ' ' || c > '~') {
        break;
      }
      plain[copied] = (byte) c;
    }
    if (copied == length && length > 0 && plain[length - 1] != ' ') {
      plain[length] = '\n';
      write(plain, length + 1);
    } else {
      raw(Printable.of(text.toString()).stripTrailing() + "\n");
    }
  }

  public void blank() {
    raw("\n");
  }

  /** For text that is already safe, such as JSON or a rendered problem. */
  public void raw(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    write(bytes, bytes.length);
  }

  private void write(byte[] bytes, int length) {
    try {
      out.write(bytes, 0, length);
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  /** "1 trade", "2 trades". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }
}

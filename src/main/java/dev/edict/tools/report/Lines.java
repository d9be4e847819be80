package dev.edict.tools.report;

import dev.edict.input.Printable;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Text for people. Every line is made safe for a terminal on its way out. */
public final class Lines {
  private final Writer out;

  public Lines(OutputStream out) {
    this(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16));
  }

  public Lines(Writer out) {
    this.out = out;
  }

  public void line(String text) {
    raw(Printable.of(text).stripTrailing() + "\n");
  }

  public void blank() {
    raw("\n");
  }

  /** For text that is already safe, such as JSON or a rendered problem. */
  public void raw(String text) {
    try {
      out.write(text);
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

package dev.edict.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A small text file, held whole, with its line ends made {@code \n}.
 *
 * @param name the path as the user would write it
 */
public record SourceFile(String name, String text) {
  /** The largest pack, participants or scenario file. */
  public static final int MOST_BYTES = 16 << 20;

  public SourceFile {
    text =
        Spelling.composed(text.startsWith("\uFEFF") ? text.substring(1) : text)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
  }

  public static SourceFile read(Path path) {
    String name = display(path);
    try (InputStream in = Files.newInputStream(path)) {
      return decode(name, in.readNBytes(MOST_BYTES + 1));
    } catch (IOException e) {
      throw InputException.unreadable(name, e);
    }
  }

  /** Reads UTF-8, UTF-16 or Windows-1252. Throws {@link InputException}. */
  public static SourceFile decode(String name, byte[] bytes) {
    if (bytes.length > MOST_BYTES) {
      throw new InputException(
          name, "the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
    }
    if (bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3) {
      throw new InputException(name, "this is a workbook or an archive; save it as text or CSV");
    }
    StringWriter text = new StringWriter();
    try (TextReader reader = new TextReader(new ByteArrayInputStream(bytes), null, () -> {})) {
      reader.transferTo(text);
    } catch (IOException e) {
      SourceFile before = new SourceFile(name, text.toString());
      throw new InputException(
          before
              .atIndex(before.text().length())
              .error("unreadable", InputException.describe(e))
              .withHelp("save the file as UTF-8"));
    }
    return new SourceFile(name, text.toString());
  }

  /** The path relative to the working folder if it is inside it. */
  public static String display(Path path) {
    Path here = Path.of("").toAbsolutePath();
    Path full = path.toAbsolutePath().normalize();
    return path.isAbsolute() && full.startsWith(here) && !full.equals(here)
        ? here.relativize(full).toString()
        : path.toString();
  }

  /** Lines and columns count from 1. */
  public Place at(int line, int column, int length) {
    return new Place(this, line, column, length);
  }

  public Place start() {
    return at(1, 1, 0);
  }

  /** The place of one character of the text. */
  Place atIndex(int index) {
    int line = 1 + (int) text.chars().limit(index).filter(c -> c == '\n').count();
    return at(line, index - text.lastIndexOf('\n', index - 1), 1);
  }

  public String line(int number) {
    int start = 0;
    for (int line = 1; line < number; line++) {
      start = text.indexOf('\n', start) + 1;
      if (start == 0) {
        return "";
      }
    }
    int end = text.indexOf('\n', start);
    return text.substring(start, end < 0 ? text.length() : end);
  }
}

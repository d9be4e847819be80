package dev.edict.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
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
        (text.startsWith("\uFEFF") ? text.substring(1) : text)
            .replace("\r\n", "\n")
            .replace('\r', '\n');
  }

  public static SourceFile read(Path path) {
    String name = display(path);
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(
            name, "the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
      }
      return new SourceFile(
          name, StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (IOException e) {
      throw InputException.unreadable(name, e);
    }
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

  String line(int number) {
    return text.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
  }
}

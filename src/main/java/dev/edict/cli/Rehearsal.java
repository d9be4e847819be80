package dev.edict.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/**
 * Runs the everyday commands once, on shipped files, so that the launcher can record which classes
 * they load. It writes no file.
 */
final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) {
    System.exit(run());
  }

  /** Returns the worst exit status. */
  static int run() {

    OutputStream nowhere = OutputStream.nullOutputStream();
    return commands().stream()
        .mapToInt(command -> Edict.run(command, InputStream.nullInputStream(), nowhere, System.err))
        .reduce(Edict.DONE, Math::max);
  }

  /** One to a line. A word that begins with {@code ./} names a shipped file. */
  private static List<String[]> commands() {
    try (InputStream in = requireNonNull(Rehearsal.class.getResourceAsStream("rehearsal.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(
              line ->
                  Arrays.stream(line.split(" "))
                      .map(
                          word ->
                              word.startsWith("./")
                                  ? Home.resolve(word.substring(2)).toString()
                                  : word)
                      .toArray(String[]::new))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

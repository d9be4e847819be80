package dev.edict.cli;

import static java.util.Objects.requireNonNull;

import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes the small files that commands make. */
final class TextFiles {
  private TextFiles() {}

  /** Replaces the file whole or not at all, making its folder if need be. */
  static void write(Path file, String text) {
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Files.createDirectories(requireNonNull(target.getParent()));
      Path draft = target.resolveSibling("." + target.getFileName() + ".new");
      Files.writeString(draft, text);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException(
          SourceFile.display(file), "cannot be written: " + InputException.describe(e));
    }
  }
}

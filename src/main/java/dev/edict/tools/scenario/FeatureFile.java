package dev.edict.tools.scenario;

import static java.util.Objects.requireNonNull;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.policy.PackFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of one scenario file.
 *
 * @param folder where it lies; null if it is held only in memory, and so may name no other file
 * @param pack the folder of the pack that it belongs to, if any
 */
public record FeatureFile(SourceFile source, @Nullable Path folder, @Nullable Path pack) {
  private static final String SUFFIX = ".feature";

  public static FeatureFile of(SourceFile source) {
    return new FeatureFile(source, null, null);
  }

  /** It belongs to the pack beside it, or to the nearest above it that is within {@code root}. */
  public static FeatureFile read(Path file, Path root) {
    Path folder = file.toAbsolutePath().normalize().getParent();
    Path top = root.toAbsolutePath().normalize();
    Path pack = folder;
    while (pack != null && PackFiles.yamlIn(pack) == null) {
      Path above = pack.getParent();
      pack = above != null && above.startsWith(top) ? above : null;
    }
    return new FeatureFile(SourceFile.read(file), folder, pack);
  }

  /** The file itself, or every scenario file under a folder, by name. */
  public static List<Path> under(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> files = Files.walk(path, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(SUFFIX))
          .filter(
              file -> Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(SourceFile.display(path), e);
    } catch (UncheckedIOException e) {
      throw InputException.unreadable(SourceFile.display(path), requireNonNull(e.getCause()));
    }
  }

  /** A file that a step names. */
  Path beside(String name) {
    if (folder == null) {
      throw new StepFailure(
          "this run reads no files, so it cannot open " + BadValue.quote(name),
          "write the content in the scenario");
    }
    try {
      return folder.resolve(name).normalize();
    } catch (java.nio.file.InvalidPathException e) {
      throw new StepFailure(BadValue.quote(name) + " is not a path");
    }
  }
}

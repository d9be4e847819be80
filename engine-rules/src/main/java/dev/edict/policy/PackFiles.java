package dev.edict.policy;

import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A pack's folder, read into memory.
 *
 * @param rules its DRL files, by file name
 * @param draft whether it was added to the venue's own packs
 */
public record PackFiles(SourceFile yaml, Map<String, SourceFile> rules, boolean draft) {
  public static final String YAML = "pack.yaml";

  /** The most that a pack's YAML and DRL may come to. */
  public static final int MOST_BYTES = 2 << 20;

  /** Takes the folder, or its pack.yaml. */
  public static PackFiles read(Path path, boolean draft) {
    Path folder = path.endsWith(YAML) ? path.resolveSibling("") : path;
    if (!Files.isRegularFile(folder.resolve(YAML))) {
      throw new InputException(
          SourceFile.display(path),
          Files.isDirectory(path)
              ? "a pack needs a " + YAML + ", and this folder has none"
              : "no such pack folder");
    }
    List<Path> ruleFiles =
        RuleFiles.list(folder).stream()
            .filter(file -> file.getFileName().toString().endsWith(".drl"))
            .toList();
    long bytes =
        Stream.concat(Stream.of(folder.resolve(YAML)), ruleFiles.stream())
            .mapToLong(file -> file.toFile().length())
            .sum();
    if (bytes > MOST_BYTES) {
      throw new InputException(
          SourceFile.display(path),
          "the pack is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
    }
    Map<String, SourceFile> rules = new TreeMap<>();
    ruleFiles.forEach(file -> rules.put(file.getFileName().toString(), SourceFile.read(file)));
    return new PackFiles(SourceFile.read(folder.resolve(YAML)), rules, draft);
  }
}

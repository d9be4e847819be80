package dev.edict.policy;

import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A pack's folder, read into memory.
 *
 * @param rules its DRL files, by file name
 * @param draft whether it was added to the venue's own packs
 */
public record PackFiles(SourceFile yaml, Map<String, SourceFile> rules, boolean draft) {
  public static final String YAML = "pack.yaml";

  /** The names that are taken for it: in any case, and as {@code .yml} too. */
  public static final Pattern YAML_NAME = Pattern.compile("(?i)pack\\.ya?ml");

  /** The most that a pack's YAML and DRL may come to. */
  public static final int MOST_BYTES = 2 << 20;

  public static boolean isYaml(Path file) {
    return YAML_NAME.matcher(String.valueOf(file.getFileName())).matches();
  }

  /** A folder's pack.yaml, or else its one file that is so named; null if it has none. */
  public static @Nullable Path yamlIn(Path folder) {
    if (Files.isRegularFile(folder.resolve(YAML))) {
      return folder.resolve(YAML);
    } else if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return null;
    }
    List<Path> named =
        RuleFiles.list(folder).stream()
            .filter(file -> isYaml(file) && Files.isRegularFile(file))
            .toList();
    if (named.size() > 1) {
      throw new InputException(
          SourceFile.display(named.get(1)),
          "a pack has one " + YAML + ", and " + named.get(0).getFileName() + " is another");
    }
    return named.isEmpty() ? null : named.get(0);
  }

  /** Takes the folder, or its pack.yaml. */
  public static PackFiles read(Path path, boolean draft) {
    Path folder = isYaml(path) ? path.resolveSibling("") : path;
    Path yaml = yamlIn(folder);
    if (yaml == null) {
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
        Stream.concat(Stream.of(yaml), ruleFiles.stream())
            .mapToLong(file -> file.toFile().length())
            .sum();
    if (bytes > MOST_BYTES) {
      throw new InputException(
          SourceFile.display(path),
          "the pack is larger than the limit of " + (MOST_BYTES >> 20) + " MB");
    }
    Map<String, SourceFile> rules = new TreeMap<>();
    ruleFiles.forEach(file -> rules.put(file.getFileName().toString(), SourceFile.read(file)));
    return new PackFiles(SourceFile.read(yaml), rules, draft);
  }
}

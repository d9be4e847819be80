package dev.edict.policy;

import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * A pack's folder, read into memory.
 *
 * @param rules its DRL files, by file name
 * @param draft whether it was added to the venue's own packs
 */
public record PackFiles(SourceFile yaml, Map<String, SourceFile> rules, boolean draft) {
  public static final String YAML = "pack.yaml";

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
    Map<String, SourceFile> rules = new TreeMap<>();
    for (Path file : RuleFiles.list(folder)) {
      if (file.getFileName().toString().endsWith(".drl")) {
        rules.put(file.getFileName().toString(), SourceFile.read(file));
      }
    }
    return new PackFiles(SourceFile.read(folder.resolve(YAML)), rules, draft);
  }
}

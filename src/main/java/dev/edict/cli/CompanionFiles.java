package dev.edict.cli;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Problem;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The participants, rules and state that an order file loads from its own folder. */
final class CompanionFiles {
  private final Path folder;
  private final Consumer<Problem> warnings;

  CompanionFiles(Path orderFile, Consumer<Problem> warnings) {
    folder = orderFile.resolveSibling("");
    this.warnings = warnings;
  }

  /** It may hold fields of rules that come into force later in the file. */
  Participants participants(String file) {
    return Participants.readStored(SourceFile.read(inside(file)), warnings);
  }

  InputStream state(String file) throws IOException {
    return new BufferedInputStream(Files.newInputStream(inside(file)));
  }

  /** From a folder that holds policies/, and perhaps drafts/ and set.txt. */
  RuleFiles rules(String name) {
    Path set = inside(name);
    Map<String, String> overrides = new LinkedHashMap<>();
    if (Files.exists(set.resolve("set.txt"))) {
      SourceFile file = SourceFile.read(set.resolve("set.txt"));
      List<String> lines = file.text().lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        String[] parts = lines.get(i).split("=", 2);
        if (parts.length == 2) {
          overrides.put(parts[0].strip(), parts[1].strip());
        } else if (!lines.get(i).isBlank()) {
          throw new InputException(file.at(i + 1, 1, 1).error("syntax", "write NAME=VALUE"));
        }
      }
    }
    return RuleFiles.read(set.resolve("policies"), null)
        .withDrafts(drafts(set.resolve("drafts")))
        .withOverrides(overrides);
  }

  private static List<Path> drafts(Path drafts) {
    if (!Files.isDirectory(drafts)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(drafts)) {
      return entries.filter(Files::isDirectory).sorted().toList();
    } catch (IOException e) {
      throw InputException.unreadable(drafts.toString(), e);
    }
  }

  /** An order file may come from anyone, so it reaches nothing outside its folder. */
  private Path inside(String name) {
    try {
      Path path = folder.resolve(name.replace('\\', '/'));
      if (path.toRealPath().startsWith(folder.toRealPath())) {
        return path;
      }
    } catch (IOException | java.nio.file.InvalidPathException e) {
      throw BadValue.not("a file or a folder beside the order file", name, "");
    }
    throw BadValue.not("inside the order file's folder", name, "");
  }
}

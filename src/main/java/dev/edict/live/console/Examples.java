package dev.edict.live.console;

import dev.edict.input.SourceFile;
import dev.edict.live.log.Refused;
import dev.edict.participants.Participants;
import dev.edict.policy.PackFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The shipped order files and packs. A caller can name only those that are listed. */
final class Examples {
  private static final String PACKS = "packs";
  private final Path folder;

  Examples(Path folder) {
    this.folder = folder;
  }

  List<String> orderFiles() throws IOException {
    return find(folder, name -> name.endsWith(".csv"));
  }

  List<String> packs() throws IOException {
    String yaml = "/" + PackFiles.YAML;
    return find(folder.resolve(PACKS), name -> name.endsWith(yaml)).stream()
        .map(name -> name.substring(0, name.length() - yaml.length()))
        .toList();
  }

  byte[] orderFile(String name) throws IOException {
    return Files.readAllBytes(folder.resolve(listed(name, orderFiles())));
  }

  Path pack(String name) throws IOException {
    return folder.resolve(PACKS).resolve(listed(name, packs()));
  }

  Participants participants() {
    Path file = folder.resolve("participants.yaml");
    return Files.exists(file)
        ? Participants.readStored(SourceFile.read(file), warning -> {})
        : Participants.NONE;
  }

  private static String listed(String name, List<String> known) {
    if (!known.contains(name)) {
      throw Refused.notFound("there is no example `" + name + "`; GET /api/what-if lists them");
    }
    return name;
  }

  private static List<String> find(Path root, Predicate<String> wanted) throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root, 2)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .filter(wanted)
          .sorted()
          .toList();
    }
  }
}

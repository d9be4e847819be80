package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Packs and folders of policies for tests to work on. */
final class Drafts {
  private Drafts() {}

  /** Writes a draft whose YAML goes on with {@code body}, and returns its folder. */
  static String pack(Path parent, String id, String body, String drl) throws IOException {
    Path folder = Files.createDirectories(parent.resolve(id));
    Files.writeString(
        folder.resolve("pack.yaml"),
        "id: " + id + "\nversion: 1\ntitle: A draft\nsource: Test data\n" + body);
    if (!drl.isEmpty()) {
      Files.writeString(folder.resolve("rules.drl"), drl);
    }
    return folder.toString();
  }

  /** Copies one of the project's folders, and returns the copy. */
  static Path copy(String name, Path parent) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, parent.resolve(file.toString()));
      }
    }
    return parent.resolve(name);
  }

  static void edit(Path file, String from, String to) throws IOException {
    String text = Files.readString(file);
    assertThat(text).contains(from);
    Files.writeString(file, text.replace(from, to));
  }

  static JsonNode json(Run run) throws IOException {
    assertThat(run.err()).isEmpty();
    return new ObjectMapper().readTree(run.out());
  }
}

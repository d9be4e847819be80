package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The lock, the schemas and the reference page keep up with the packs. */
class GeneratedFilesTest {
  private static final String HEADER = "# yaml-language-server: $schema=";
  private static final Path PACK_SCHEMA = Path.of("policies/schemas/pack.schema.json");

  @Test
  void theShippedPacksAreSoundAndLocked() {
    assertThat(Run.edict("check", "--strict").out()).startsWith("ok:");
  }

  @Test
  void theReferenceIsCurrent() {
    assertThat(Path.of("docs/reference.md"))
        .as("run `edict reference > docs/reference.md`")
        .hasContent(Run.edict("reference").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pack", "participants"})
  void theSchemaIsCurrent(String kind) {
    assertThat(PACK_SCHEMA.resolveSibling(kind + ".schema.json"))
        .as("run `edict schema --write`")
        .hasContent(Run.edict("schema", kind).out());
  }

  static List<Path> shippedFiles() throws IOException {
    try (Stream<Path> policies = Files.walk(Path.of("policies"));
        Stream<Path> examples = Files.walk(Path.of("examples"))) {
      return Stream.concat(policies, examples)
          .filter(file -> file.endsWith("pack.yaml") || file.endsWith("participants.yaml"))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("shippedFiles")
  void aShippedFileNamesASchemaThatItMeets(Path file) throws IOException {
    String first = Files.readAllLines(file).get(0);
    assertThat(first).startsWith(HEADER);
    assertThat(faults(file.resolveSibling(first.substring(HEADER.length())), file)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "unknown-key",
        "unknown-parameter",
        "wrong-type",
        "missing-unit",
        "missing-citation"
      })
  void theSchemaRefusesABrokenPack(String fault) throws IOException {
    assertThat(faults(PACK_SCHEMA, Path.of("src/test/resources/broken-packs", fault, "pack.yaml")))
        .isNotEmpty();
  }

  static List<String> venues() {
    return RuleFiles.venues(Path.of("policies"));
  }

  @ParameterizedTest
  @MethodSource("venues")
  void aNewPackPassesAsWritten(String venue, @TempDir Path temp) throws IOException {
    Path folder = temp.resolve("drafts/first");
    String pack = folder.toString();
    assertThat(Run.edict("new", pack, "--venue", venue).status()).isZero();
    assertThat(Run.edict("check", pack, "--venue", venue, "--strict").out()).startsWith("ok:");
    assertThat(Run.edict("test", pack, "--venue", venue).out()).contains("1 scenario: 1 passed");
    aShippedFileNamesASchemaThatItMeets(folder.resolve("pack.yaml"));
    assertThat(Run.edict("new", pack, "--venue", venue).err()).contains("already exists");
  }

  private static Set<?> faults(Path schema, Path file) throws IOException {
    JsonNode content = new YAMLMapper().readTree(file.toFile());
    return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
        .getSchema(Files.readString(schema.normalize()))
        .validate(content);
  }
}

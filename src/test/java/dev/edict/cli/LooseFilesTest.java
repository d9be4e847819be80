package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people really name and leave them. */
final class LooseFilesTest {
  private static final String ORDERS = "examples/2018-crossing.csv";
  private static final String PACK =
      """
      id: quick
      version: 1
      title: A quick cross
      source: A draft
      changes:
        - {from: 2018-07-17, cite: Notice 7, set: {crossing.window: 1s}}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"pack.YAML", "Pack.yml"})
  void aPacksYamlMayBeInAnyCase(String name) throws IOException {
    Path yaml = Files.writeString(folder.resolve(name), PACK);

    assertThat(Run.edict("replay", ORDERS, "--pack", folder.toString()).out())
        .contains("10:00:01.000  trade");
    assertThat(Run.edict("replay", ORDERS, "--pack", yaml.toString()).out())
        .contains("10:00:01.000  trade");
  }

  @Test
  void twoSuchFilesAreRefused() throws IOException {
    Files.writeString(folder.resolve("pack.YAML"), PACK);
    Files.writeString(folder.resolve("pack.yml"), PACK);

    assertThat(Run.edict("replay", ORDERS, "--pack", folder.toString()).err())
        .contains("pack.yml", "a pack has one pack.yaml, and pack.YAML is another");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "# to do\n", "traders: {}\n"})
  void aParticipantsFileWithNobodyInItDrawsAWarning(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("people.yaml"), text);

    Run run = Run.edict("replay", ORDERS, "--participants", file.toString());

    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains("people.yaml: warning: this file lists no company, trader or account");
  }
}

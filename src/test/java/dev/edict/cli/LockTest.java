package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockTest {
  @TempDir Path temp;
  private Path policies;
  private Path yaml;
  private Path drl;

  @BeforeEach
  void lockASmallVenue() throws IOException {
    policies = Files.createDirectories(temp.resolve("policies"));
    Drafts.copy("policies/common", temp);
    Drafts.copy("policies/plain", temp);
    yaml = policies.resolve("plain/1970-01-01-plain/pack.yaml");
    drl = yaml.resolveSibling("prices.drl");
    Files.writeString(yaml, Files.readString(yaml).replaceFirst("version: \\d+", "version: 1"));
    assertThat(run("check").out()).contains("is not in packs.lock");
    assertThat(run("lock").status()).isZero();
  }

  @Test
  void commentsLayoutAndLineEndsChangeNoDigest() throws IOException {
    Files.writeString(yaml, (Files.readString(yaml) + "\n# A comment\n").replace("\n", "\r\n"));
    Files.writeString(
        drl,
        ("/* A comment */\n" + Files.readString(drl).replace("when", "  when // why\n"))
            .replace("\n", "\r\n"));
    assertThat(run("check", "--strict").out()).startsWith("ok:");
  }

  @Test
  void aChangedRuleNeedsANewVersion() throws IOException {
    String before = Files.readString(policies.resolve("packs.lock"));
    Drafts.edit(drl, "decide.anyPrice()", "decide.tick(0.01)");
    Run check = run("check");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out()).contains("`plain` has changed, and its version is still 1");
    assertThat(run("lock").status()).isEqualTo(1);
    assertThat(policies.resolve("packs.lock")).hasContent(before);

    Drafts.edit(yaml, "version: 1", "version: 2");
    assertThat(run("lock").out()).contains("locked plain at version 2");
    assertThat(run("check", "--strict").status()).isZero();

    Drafts.edit(yaml, "version: 2", "version: 1");
    assertThat(run("check").out()).contains("a version never goes back");
  }

  @Test
  void raiseChangesTheVersionAndNothingElse() throws IOException {
    String edited =
        Files.readString(yaml)
            .replace("version: 1", "version: 1 # was 0")
            .replace("No exchange", "None")
            .replace("\n", "\r\n");
    Files.writeString(yaml, edited);
    assertThat(run("lock", "--raise").out())
        .contains("locked plain at version 2")
        .doesNotContain("locked common");
    assertThat(Files.readString(yaml)).isEqualTo(edited.replace("version: 1", "version: 2"));
  }

  @Test
  void aBrokenPackIsNotLockedOrRaised() throws IOException {
    Drafts.edit(drl, "anyPrice", "anyPrize");
    assertThat(run("lock", "--raise").status()).isEqualTo(1);
    assertThat(yaml).content().contains("version: 1");
  }

  private Run run(String... args) {
    return Run.edict(
        Stream.concat(Stream.of(args), Stream.of("--policies", policies.toString()))
            .toArray(String[]::new));
  }
}

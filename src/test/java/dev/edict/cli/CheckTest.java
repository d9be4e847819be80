package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest {
  private static final Path BROKEN = Path.of("src/test/resources/broken-packs");
  private static final Pattern EXPECTED = Pattern.compile("expect (warning )?([a-z-]+): (.*)");

  @TempDir Path temp;

  static List<Path> brokenPacks() throws IOException {
    return list(BROKEN);
  }

  /** A comment in the pack marks each line that is at fault. Nothing else may be reported. */
  @ParameterizedTest
  @MethodSource("brokenPacks")
  void findsEachFaultAtItsLine(Path pack) throws IOException {
    Map<String, String> expected = new TreeMap<>();
    for (Path file : list(pack)) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = EXPECTED.matcher(lines.get(i));
        if (mark.find()) {
          expected.put(
              "%s %s %s:%d"
                  .formatted(
                      mark.group(1) == null ? "error" : "warning", mark.group(2), file, i + 1),
              mark.group(3));
        }
      }
    }
    Run run = Run.edict("check", "--venue", "ifus", "--pack", pack.toString(), "--format", "json");
    Map<String, String> found = new TreeMap<>();
    for (JsonNode problem : Drafts.json(run).get("problems")) {
      found.merge(
          "%s %s %s:%s"
              .formatted(
                  problem.get("severity").asText(),
                  problem.get("code").asText(),
                  problem.get("file").asText(),
                  problem.get("line")),
          problem.get("message").asText() + " " + problem.get("help").asText(),
          String::concat);
    }
    assertThat(found).isNotEmpty().containsOnlyKeys(expected.keySet());
    expected.forEach((fault, words) -> assertThat(found.get(fault)).contains(words));
    assertThat(run.status())
        .isEqualTo(expected.keySet().stream().anyMatch(fault -> fault.startsWith("error")) ? 1 : 0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "diff 2024-01-01 2024-01-02 --pack",
        "replay examples/2014-reasonability.csv --pack",
        "impact examples/2014-reasonability.csv --then-pack",
        "test features/register/give-ups.feature --venue ifus --pack"
      })
  void otherCommandsShowADraftsWarningsOnce(String command) {
    Run run = Run.edict((command + " " + BROKEN.resolve("undone-draft")).split(" ", -1));

    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("pack.yaml:9:").contains("warning: this is undone on");
    assertThat(run.out()).doesNotContain("undone on");
  }

  @Test
  void showsTheAuthorsOwnLine() throws IOException {
    String pack =
        Drafts.pack(
            temp,
            "slip",
            "changes:\n  - from: 2030-01-02\n    cite: Draft\n    set:\n      crossing.windw: 1s\n",
            "");
    assertThat(Run.edict("check", "--venue", "ifus", pack).out())
        .startsWith(
            pack
                + """
                /pack.yaml:9:7: unknown parameter `crossing.windw`
                  9 |       crossing.windw: 1s
                    |       ^^^^^^^^^^^^^^
                  did you mean `crossing.window`?
                """);
  }

  @Test
  void anOverrideSettlesADisagreement() throws IOException {
    String pack =
        Drafts.pack(
            temp,
            "narrow",
            "changes: [{from: 2030-01-02, cite: Draft, rules: [rules.drl]}]",
            """
            rule "Small reserves" @overrides("An order has a largest size")
            when Request(reserve) then decide.maxQuantity(7); end
            """);
    assertThat(Run.edict("check", "--venue", "ifus", "--strict", pack).out()).startsWith("ok:");
  }

  @Test
  void strictFailsOnAWarning() {
    assertThat(
            Run.edict(
                    "check", "--venue", "ifus", "--strict", BROKEN.resolve("no-effect").toString())
                .status())
        .isEqualTo(1);
  }

  @Test
  void findsAnOverrideThatIsOffItsTick() {
    Run run = Run.edict("check", "--venue", "ifus", "--set", "price.daily-limit=0.5");
    assertThat(run.out())
        .startsWith("--set: `price.daily-limit` is 0.5, which is off the tick of 1 for CC futures");
  }

  @Test
  void coversEveryVenueAndItsOwnFile() throws IOException {
    Path policies = Drafts.copy("policies", temp);
    Drafts.edit(policies.resolve("plain/venue.yaml"), "zone: UTC", "zone: Mars");
    Run run = Run.edict("check", "--policies", policies.toString());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("`Mars` is not a time zone");
  }

  @Test
  void aMissingFolderIsBadUsage() {
    Run run = Run.edict("check", "no/such/pack");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no such pack folder");
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }
}

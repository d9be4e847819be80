package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each recipe in docs/cookbook.md loads with no warning, and does what its title says. */
class CookbookTest {
  private static final String HEADING =
      """
      id: recipe
      version: 1
      title: A recipe
      source: The cookbook
      changes: [{from: 2027-01-04, cite: Recipe, rules: [rules.drl]}]
      """;
  private static final Map<String, String> STEPS =
      Map.of(
          "Good till a time",
          """
          ann bids 1 SBH27 at 26.50, good until 10:30, as A
          ann bids 1 SBH27 at 26.50, good until 10:00
          the order is refused as time-passed
          the time is 10:29:59
          nothing is cancelled
          1 second passes
          A is cancelled as time-passed""",
          "Reduce-only orders",
          """
          ann bids 3 SBH27 at 26.50 for A
          bob sells 3 SBH27 at 26.50
          bob bids 9 SBH27 at 26.40
          ann sells 5 SBH27 at 26.40 for A, reduce only
          there is a trade of 3 at 26.40
          ann sells 5 SBH27 at 26.40 for A, reduce only
          the order is refused as bad-quantity""",
          "A position limit that steps down before expiry",
          """
          ann bids 301 SBH27 at 26.50 for A
          the trade date is 2027-02-23
          ann bids 300 SBH27 at 26.50 for A
          nothing is refused
          the trade date is 2027-02-24
          ann bids 101 SBH27 at 26.50 for A
          the order is refused as spot-month-limit saying "100 lots\"""",
          "A cap on open orders",
          """
          ann bids 1 SBH27 at every 0.01 from 26.01 to 26.50
          nothing is refused
          ann bids 1 SBK27 at 26.50
          the order is refused as too-many-open""",
          "Round lots",
          """
          ann bids 10 SBH27 at 26.50 as A
          ann amends A to 7 lots
          the amendment is refused as odd-lot""",
          "A speed bump for takers only",
          """
          ann bids 1 SBH27 at 26.50
          nothing is held
          bob sells 1 SBH27 at 26.50
          the order is held until 10:00:00.003""",
          "Size priority",
          """
          ann bids 2 SBH27 at 26.50
          amy bids 5 SBH27 at 26.50
          bob sells 3 SBH27 at 26.50
          there is one trade of 3 at 26.50 from bob to amy""",
          "One product's fall halts the others",
          """
          MFSH27 settles at 100.0
          ann bids 1 MFSH27 at 93.0
          bob sells 1 MFSH27 at 93.0
          the SB phase is halted
          15 minutes pass
          the SB phase is open""",
          "Wash trades between related accounts",
          """
          the account A has owner smith
          the account B has owner smith
          ann bids 2 SBH27 at 26.50 for A
          bob sells 1 SBH27 at 26.50 for C
          there are no findings
          bob sells 1 SBH27 at 26.50 for B
          there is a finding as wash-trade saying "smith\"""",
          "Marking the close",
          """
          the time is 12:54
          ann offers 20 SBH27 at 26.50
          bob buys 13 SBH27 at 26.50
          cat buys 7 SBH27 at 26.50
          the time is 12:55
          there is one finding about bob as marking-the-close saying "13 of the window's 20\"""");

  @TempDir Path folder;

  private static String page() throws IOException {
    return Files.readString(Path.of("docs/cookbook.md"));
  }

  static Stream<String> recipes() throws IOException {
    return page().lines().filter(line -> line.startsWith("### ")).map(line -> line.substring(4));
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void aRecipeWorks(String title) throws IOException {
    String recipe = page().substring(page().indexOf("### " + title)).split("\n##", 2)[0];
    Files.writeString(folder.resolve("pack.yaml"), HEADING + block(recipe, "yaml"));
    Files.writeString(folder.resolve("rules.drl"), block(recipe, "drl"));
    assertThat(STEPS).containsKey(title);
    Files.writeString(
        folder.resolve("recipe.feature"),
        "Feature: A recipe\nScenario: It works\nGiven the trade date is 2027-01-04\n"
            + STEPS.get(title).replaceAll("(?m)^", "And "));

    Run test = Run.edict("test", folder.toString());

    assertThat(test.out() + test.err()).contains("1 passed").doesNotContain("warning");
  }

  @Test
  void everyExamplePackIsListed() throws IOException {
    try (Stream<Path> packs = Files.list(Path.of("examples/packs"))) {
      List<String> names =
          packs.filter(Files::isDirectory).map(pack -> "`" + pack.getFileName() + "`").toList();
      assertThat(page()).contains(names);
    }
  }

  private static String block(String recipe, String language) {
    Matcher block =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL).matcher(recipe);
    return block.find() ? block.group(1) : "";
  }
}

package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example packs, and what the commands make of the words that they use. */
class ExamplePacksTest {
  private static final String PACKS = "examples/packs/";
  private static final List<String> NOTICES =
      List.of(
          "post-only",
          "minimum-quantity",
          "self-match-id",
          "minimum-life",
          "throttle",
          "position-limit",
          "interval-limit",
          "velocity-pause",
          "circuit-breaker",
          "expanding-limit",
          "window-settlement",
          "quote-protection",
          "batch-auction",
          "order-to-trade",
          "spoofing",
          "top-and-makers",
          "tick-table",
          "last-trading-day");
  private static final String SWEEP =
      """
      time,action,id,instrument,side,quantity,price,trader,post_only
      2027-01-04T10:00:00,new,S1,SBH27,sell,1,26.00,bob,yes
      2027-01-04T10:00:00,new,S2,SBH27,sell,1,26.31,bob,
      2027-01-04T10:00:01,new,B1,SBH27,buy,2,26.31,ann,
      2027-01-04T10:00:02,new,B2,SBH27,buy,1,26.00,cat,
      2027-01-04T10:00:09,new,B3,SBH27,buy,1,26.00,cat,
      """;

  @TempDir Path temp;

  private static String[] with(List<String> packs, String... words) {
    return Stream.concat(
            Stream.of(words), packs.stream().flatMap(name -> Stream.of("--pack", PACKS + name)))
        .toArray(String[]::new);
  }

  @Test
  void eachNoticePassesItsScenariosAndTheyCoverIt() {
    Run run =
        Run.edict(
            Stream.concat(
                    Stream.of("test", "--quiet", "--require-coverage"),
                    NOTICES.stream().map(name -> PACKS + name))
                .toArray(String[]::new));

    assertThat(run.status()).as(run.out()).isZero();
    assertThat(run.err()).isEmpty();
    NOTICES.forEach(name -> assertThat(Path.of(PACKS, name, name + ".feature")).exists());
  }

  @Test
  void allTheNoticesRunTogether() {
    Run run = Run.edict(with(NOTICES, "test", "src/test/resources/all-notices.feature"));

    assertThat(run.status()).as(run.out()).isZero();
    assertThat(Run.edict(with(NOTICES, "check", "--strict", "--venue", "ifus")).out())
        .startsWith("ok: 0 errors and 0 warnings");
  }

  @Test
  void anExplanationShowsWhatRulesDidToTheMarket() {
    List<String> packs = List.of("post-only", "velocity-pause");

    assertThat(Run.withInput(SWEEP, with(packs, "replay", "-", "--explain", "B1")).out())
        .containsSubsequence(
            "accepted",
            "SBH27 is in its pre-open",
            "recent-low (instrument SBH27) = 26.00",
            "SBH27 is open");
    assertThat(Run.withInput(SWEEP, with(packs, "replay", "-", "--explain", "B2")).out())
        .containsSubsequence("SBH27 is in its pre-open", "velocity-pause/", "accepted");
    assertThat(Run.withInput(SWEEP, with(packs, "replay", "-", "--explain", "B3")).out())
        .doesNotContain("velocity-pause");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      table | , post_only true (bob)
      jsonl | "fields":{"post_only":"true"}
      csv   | ,post_only=true
      """)
  void everyFormatShowsAnOrdersFields(String format, String shown) {
    assertThat(
            Run.withInput(SWEEP, with(List.of("post-only"), "replay", "-", "--format", format))
                .out())
        .containsOnlyOnce(shown);
  }

  @Test
  void impactCountsWhatARuleDidToTheMarket() {
    Run run =
        Run.withInput(
            SWEEP,
            with(List.of("post-only"), "impact", "-", "--then-pack", PACKS + "velocity-pause"));

    assertThat(run.out())
        .contains("velocity-pause/A fast move pauses the market")
        .containsPattern("phase +pre-open +0.* 1");
  }

  @ParameterizedTest
  @CsvSource({"rules SB --as-of 2027-01-04", "timeline SB", "diff 2027-01-01 2027-01-04"})
  void theListingsShowWhatPacksDeclare(String command) {
    assertThat(Run.edict(with(List.of("quote-protection"), command.split(" ", -1))).out())
        .containsPattern("field +market_maker.*flag .*on each trader")
        .containsPattern(
            "gauge +maker-fills.*sum quantity of fill over protection.window, by trader and product")
        .containsPattern("timer +maker-freeze.*started by rules, by trader and product");
  }

  @Test
  void theParticipantsSchemaHasTheDeclaredFields() throws IOException {
    assertThat(
            Drafts.json(Run.edict(with(List.of("quote-protection"), "schema", "participants")))
                .at("/properties/traders/additionalProperties/properties/market_maker/allOf/0/$ref")
                .asText())
        .isEqualTo("#/definitions/flag");
  }

  @Test
  void aTableOfParticipantsCanGiveDeclaredFields() throws IOException {
    String file =
        Files.writeString(temp.resolve("who.csv"), "trader,Market Maker\nmaker,yes\n").toString();
    Path feature =
        Files.writeString(
            temp.resolve("a.feature"),
            """
            Feature: f
              Scenario: s
                Given the trade date is 2027-01-04
                And the trader ann is proprietary
                When maker offers 30 SBH27 at 26.50
                And ann bids 20 SBH27 at 26.50
                Then maker is cancelled as quote-protection
            """);

    Run run =
        Run.edict(
            with(List.of("quote-protection"), "test", feature.toString(), "--participants", file));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
  }

  @Test
  void checkFindsTheSlipsInAParticipantsFile() throws IOException {
    String file =
        Files.writeString(
                temp.resolve("who.csv"),
                "trader,market_maker,group,stp_level\nann,yes,softs,group\n")
            .toString();

    assertThat(
            Run.edict(
                    with(
                        List.of("quote-protection"),
                        "check",
                        "--venue",
                        "ifus",
                        "--participants",
                        file))
                .out())
        .contains(
            "who.csv:2:4: warning: the `group` level needs a parent company",
            "ok: 0 errors and 1 warning");
  }
}

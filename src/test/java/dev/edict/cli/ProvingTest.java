package dev.edict.cli;

import static dev.edict.cli.Run.edict;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of docs/proving.md, on a pack that is written for the purpose. */
final class ProvingTest {
  private static final String YAML =
      """
      parameters:
        cap.lots: {type: count, unit: lots, description: The largest buy.}
      changes:
        - from: 2026-03-04
          where: {product: [CC], kind: [future]}
          cite: Notice 7
          rules: [rules.drl]
          set: {cap.lots: 40}
      """;
  private static final String DRL =
      """
      rule "A buy is capped"
      when
        Parameter(name == "cap.lots", $cap : count)
        Order(side == "buy", quantity > $cap)
      then
        decide.refuse("capped", "it is too large");
      end
      """;

  @TempDir Path folder;

  private static JsonNode json(Run run) throws IOException {
    return new ObjectMapper().readTree(run.out());
  }

  @Test
  void anExampleHasBothSidesOfItsEdgeAndFailsWithoutTheChange() throws IOException {
    String pack = Drafts.pack(folder, "cap", YAML, DRL);
    Run found = edict("diff", "--example", "--pack", pack);

    assertThat(found.err()).contains("2 of 2 differences shown by example");
    assertThat(found.out()).contains("Scenario: Notice 7 - cap.lots is 40", "bids 41 CC", " 40 ");
    assertThat(edict("diff", "--example", "--pack", pack).out()).isEqualTo(found.out());

    String feature = Files.writeString(folder.resolve("x.feature"), found.out()).toString();
    assertThat(edict("test", feature, "--pack", pack).out()).contains("2 scenarios: 2 passed");
    assertThat(edict("test", feature).out()).contains("0 passed, 2 failed");
    assertThat(edict("test", feature, "--pack", pack, "--set", "cap.lots=39").status())
        .isEqualTo(1);
    assertThat(edict("test", feature, "--pack", pack, "--set", "cap.lots=41").status())
        .isEqualTo(1);
  }

  @Test
  void aDifferenceWithNoExampleIsListed() throws IOException {
    String pack =
        Drafts.pack(folder, "cap", YAML, DRL.replace("> $cap", "> $cap, quantity < $cap"));
    JsonNode report =
        json(edict("diff", "--example", "--pack", pack, "--tries", "5", "--format", "json"));

    assertThat(report.path("differences"))
        .hasSize(2)
        .allMatch(one -> one.path("scenarios").isEmpty());
    assertThat(report.path("feature").asText())
        .contains("# No example was found in 5 tries: Notice 7 - cap.lots is 40");
  }

  @Test
  void twoDatesAreShownOnTheSecond() throws IOException {
    Run found = edict("diff", "--example", "2019-02-22", "2019-02-25", "--instrument", "AUD");
    String feature = Files.writeString(folder.resolve("x.feature"), found.out()).toString();

    assertThat(found.out())
        .contains("pop.delay is 3ms, not 0s", "stops.enabled is false, not true");
    assertThat(edict("test", feature).status()).isZero();
    Files.writeString(
        Path.of(feature),
        found.out().replace("ifus\n", "ifus\n    And the rules are those of 2019-02-22\n"));
    assertThat(edict("test", feature).out()).contains(": 0 passed");
  }

  @Test
  void savedScenariosAndAMarkLeaveNoSurvivor() throws IOException {
    String pack = Drafts.pack(folder, "cap", YAML, DRL.replace("$cap)", "$cap, $cap > 0)"));
    Path rules = Path.of(pack, "rules.drl");
    String saved = Path.of(pack, "edges.feature").toString();

    Run first =
        edict("test", pack, "--mutate", "--tries", "40", "--save", saved, "--format", "json");
    assertThat(first.status()).isEqualTo(1);
    assertThat(json(first).at("/mutation/survivors").findValuesAsText("change"))
        .contains(
            "change from to 2026-03-03",
            "change from to 2026-03-05",
            "widen to every product",
            "change cap.lots to 41",
            "change cap.lots to 39",
            "change quantity > to quantity >=",
            "drop side == \"buy\"",
            "drop the rule");

    JsonNode left =
        json(edict("test", pack, "--mutate", "--tries", "0", "--format", "json"))
            .at("/mutation/survivors");
    assertThat(left.findValuesAsText("change"))
        .containsExactlyInAnyOrder("drop $cap > 0", "change $cap > to $cap >=", "change 0 to 1");
    assertThat(left.findValuesAsText("line")).containsOnly("4");

    String marks = String.join("\n", left.findValuesAsText("mark")) + "\n";
    Drafts.edit(rules, "  Order(", marks + "  Order(");
    Run unexplained = edict("test", pack, "--mutate");
    assertThat(unexplained.status()).isEqualTo(2);
    assertThat(unexplained.err()).contains("rules.drl:4:1: this mark gives no reason");

    Drafts.edit(rules, "REASON", "the cap is far above zero");
    Drafts.edit(rules, "rule \"A", "// no-difference: drop the rule, because I say so\nrule \"A");
    Run last = edict("test", pack, "--mutate");
    assertThat(last.out())
        .contains(
            "3 marked as making no difference, 0 survived",
            "the mark `drop the rule` names no change");
    assertThat(last.status()).isZero();
  }

  @Test
  void theSearchStartsFromTheAuthorsScenariosToo() throws IOException {
    String pack = Drafts.pack(folder, "cap", YAML, DRL.replace("> $cap", "* $cap == 52520"));
    Files.writeString(
        Path.of(pack, "cap.feature"),
        """
      Feature: The cap
        Scenario: A quantity that the rule does not name
          Given the trade date is 2026-03-04
          When ann bids 1313 CCK26 at 6000
          Then the order is refused as capped
      """);
    JsonNode survivors =
        json(edict("test", pack, "--mutate", "--tries", "60", "--format", "json"))
            .at("/mutation/survivors");
    assertThat(survivors)
        .filteredOn(one -> one.path("change").asText().equals("drop side == \"buy\""))
        .singleElement()
        .satisfies(one -> assertThat(one.path("scenario").asText()).contains("offers 1313 CC"));
  }

  @Test
  void aTrialCountsRulesThatFireFailAndNeverFire() throws IOException {
    String more =
        """
        rule "Never" when Order(quantity < 0) then decide.refuse("never", "no"); end
        rule "Broken" when Order(side == "sell", quantity == 2, 10 / (quantity - quantity) > 1) then decide.refuse("broken", "no"); end
        """;
    String pack = Drafts.pack(folder, "cap", YAML, DRL + more);
    String[] command = {
      "impact", "--generate", "--then-pack", pack, "--requests", "400", "--format", "json"
    };
    JsonNode report = json(edict(command));

    assertThat(report.path("requests").asInt()).isEqualTo(400);
    assertThat(report.path("changed_orders").asInt()).isPositive();
    assertThat(report.at("/trial/note").asText()).startsWith("The flow is made up");
    JsonNode rules = report.at("/trial/rules");
    assertThat(rules.findValuesAsText("rule"))
        .containsExactly("cap/A buy is capped", "cap/Never", "cap/Broken");
    assertThat(rules.at("/0/fired").asInt()).isPositive();
    assertThat(rules.at("/1/fired").asInt()).isZero();
    assertThat(rules.at("/2/failed").asInt()).isPositive();
    assertThat(report.at("/trial/cost/second/state_bytes").asInt()).isPositive();
    assertThat(json(edict(command)).path("changed")).isEqualTo(report.path("changed"));
  }

  @Test
  void badUsageIsNamed() {
    assertThat(edict("diff", "--example").err())
        .contains("give two dates, or --example with a draft");
    assertThat(edict("impact", "--then-set", "pop.delay=1ms").err())
        .contains("Missing required parameter");
    assertThat(edict("test", "--save", "x.feature").err()).contains("it goes with --mutate");
  }

  @Test
  void aWatchRunsAgainOnEachSaveAndOutlivesAFault() throws Exception {
    String pack = Drafts.pack(folder, "cap", YAML, DRL);
    Files.writeString(
        Path.of(pack, "cap.feature"),
        """
        Feature: The cap
          Scenario: Above it
            Given the trade date is 2026-03-04
            When ann bids 41 CCK26 at 6000
            Then the order is refused as capped
        """);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    Thread watch =
        new Thread(
            () ->
                Edict.run(
                    new String[] {"test", pack, "--watch"},
                    java.io.InputStream.nullInputStream(),
                    said,
                    said));
    watch.start();
    try {
      await(said, "1 scenario: 1 passed");
      Drafts.edit(Path.of(pack, "pack.yaml"), "lots: 40", "lotz: 400");
      await(said, "unknown parameter `cap.lotz`");
      Drafts.edit(Path.of(pack, "pack.yaml"), "lotz: 400", "lots: 4000");
      await(said, "0 passed, 1 failed");
    } finally {
      watch.interrupt();
      watch.join();
    }
  }

  private static void await(ByteArrayOutputStream said, String words) throws InterruptedException {
    for (int i = 0; i < 6_000 && !said.toString(UTF_8).contains(words); i++) {
      Thread.sleep(20);
    }
    assertThat(said.toString(UTF_8)).contains(words);
  }
}

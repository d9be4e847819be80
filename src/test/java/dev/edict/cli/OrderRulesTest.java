package dev.edict.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.edict.core.Channel;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.rules.RequestKind;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.RuleSet;
import dev.edict.policy.Rulebook;
import dev.edict.policy.Usage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules that see one order's own numbers, written in a draft pack alone. */
class OrderRulesTest {
  private static final String HEADER =
      "time,action,id,instrument,side,quantity,price,trader,account,contra_account\n";
  private static final String SUGAR =
      """
      parameters:
        draft.price: {type: price, description: A price.}
        draft.lots: {type: count, unit: lots, description: A size., default: 0}
      changes:
        - from: 2026-01-05
          where: {product: [SB]}
          cite: Draft 1
          rules: [rules.drl]
          set: {draft.price: 26.50, draft.lots: 500}
      """;
  private static final String CAP =
      """
      rule "Cap" when
        Request(step != "rfq")
        Parameter(name == "draft.lots", $cap : count)
        $order : Order(account == "FUND", quantity > $cap)
      then decide.refuse("size-cap", $order.quantity + " is above " + $cap); end
      """;

  @TempDir Path temp;

  @Test
  void capsOneAccountInOneProductFromOneDate() throws IOException {
    Map<String, JsonNode> refused =
        refusals(
            CAP,
            """
            2026-01-02T10:00:00,new,early,SBH26,buy,501,26.00,,FUND,
            2026-01-05T10:00:00,new,edge,SBH26,buy,500,26.00,,FUND,
            2026-01-05T10:00:00,new,over,SBH26,buy,501,26.00,,FUND,
            2026-01-05T10:00:00,new,other-account,SBH26,buy,501,26.00,,MILL,
            2026-01-05T10:00:00,new,other-product,CCH26,buy,501,3000,,FUND,
            2026-01-05T10:00:01,amend,edge,,,600,,,,
            2026-01-05T10:00:02,cross,cross,SBH26,,501,26.50,,MILL,FUND
            """);
    assertThat(refused).containsOnlyKeys("over", "edge", "cross");
    JsonNode over = refused.get("over");
    assertThat(over.get("reason").asText()).isEqualTo("size-cap");
    assertThat(over.get("message").asText()).contains("501 is above 500");
    assertThat(over.get("rule").asText()).isEqualTo("draft/Cap");
    assertThat(over.get("cite").asText()).isEqualTo("Draft 1");
  }

  @Test
  void onlyWhatARuleCoversIsPutToDrools() throws IOException {
    RuleFiles files =
        RuleFiles.read(Path.of("policies"), "ifus")
            .withDrafts(List.of(Path.of(Drafts.pack(temp, "draft", SUGAR, CAP))));
    try (RuleSet rules = Rulebook.load(files).on(LocalDate.of(2026, 1, 5), Usage.NONE)) {
      assertThat(isScreened(rules, "SBH26", RequestKind.Step.NEW)).isTrue();
      assertThat(isScreened(rules, "SBH26", RequestKind.Step.RFQ)).isFalse();
      assertThat(isScreened(rules, "CCH26", RequestKind.Step.NEW)).isFalse();
    }
  }

  @Test
  void equalPricesAreEqualAtAnyScale() throws IOException {
    String value = "Parameter(name == \"draft.price\", $p : price) ";
    Map<String, String> conditions =
        Map.of(
            "short", "Order(price == 26.5)",
            "long", "Order(price == 26.500)",
            "in", "Order(price in (1.0, 26.50))",
            "join", value + "Order(price == $p)",
            "reversed", "Order($p : price) Parameter(name == \"draft.price\", price == $p)",
            "sum", "Order(price * quantity == 265)",
            "unequal", "Order(price != 26.50)",
            "absent", value + "not Order(price == $p)");
    StringBuilder drl = new StringBuilder();
    StringBuilder orders = new StringBuilder();
    new TreeMap<>(conditions)
        .forEach(
            (name, condition) -> {
              drl.append(
                  "rule \"%s\" when Order(trader == \"%1$s\") %s then decide.refuse(\"hit\", \"hit\"); end\n"
                      .formatted(name, condition));
              orders.append(
                  "2026-01-05T10:00:00,new,%s,SBH26,buy,10,26.5,%1$s,,\n".formatted(name));
            });
    Map<String, JsonNode> refused = refusals(drl.toString(), orders.toString());
    assertThat(refused).containsOnlyKeys("short", "long", "in", "join", "reversed", "sum");
    assertThat(refused.values()).allMatch(event -> event.get("reason").asText().equals("hit"));
  }

  @Test
  void aRuleThatFailsRefusesThatOrderAndNamesItself() throws IOException {
    String drl =
        """
        rule "Condition" when Market($o : offer) Order(trader == "a", price > $o + 1.0)
        then decide.refuse("hit", "hit"); end
        rule "Action" when Order(trader == "b", $q : quantity)
        then decide.refuse("hit", "" + 1 / ($q - 10)); end
        rule "Runaway" when Order(trader == "c") %s
        then decide.refuse("hit", "hit"); end
        """
            .formatted("(Market() or Order()) ".repeat(7));
    Map<String, JsonNode> refused =
        refusals(
            drl,
            """
            2026-01-05T10:00:00,new,A,SBH26,buy,10,26.50,a,,
            2026-01-05T10:00:00,new,B,SBH26,buy,10,26.50,b,,
            2026-01-05T10:00:00,new,C,SBH26,buy,10,26.50,c,,
            2026-01-05T10:00:00,new,D,SBH26,buy,10,26.50,d,,
            """);
    assertThat(refused).containsOnlyKeys("A", "B", "C");
    assertThat(refused.values())
        .allMatch(event -> event.get("reason").asText().equals("rule-failed"));
    assertThat(refused.get("A").get("message").asText())
        .contains("\"draft/Condition\" failed: it used a value that is missing");
    assertThat(refused.get("B").get("message").asText())
        .contains("\"draft/Action\" failed: / by zero");
    assertThat(refused.get("C").get("message").asText())
        .contains("\"draft/Runaway\" failed: it fired more than 100 times");
  }

  @Test
  void aRuleThatIsNotInForceCannotFailAnOrder() throws IOException {
    String drl =
        """
        rule "Needs a size" when Parameter(name == "draft.lots", 1000 / count > 1) Order(quantity > 5)
        then decide.refuse("hit", "hit"); end
        """;
    Map<String, JsonNode> refused =
        refusals(
            drl,
            """
            2026-01-05T10:00:00,new,cocoa,CCH26,buy,10,3000,,,
            2026-01-05T10:00:00,new,off-tick,CCH26,buy,10,3000.5,,,
            2026-01-05T10:00:00,new,sugar,SBH26,buy,10,26.50,,,
            """);
    assertThat(refused).containsOnlyKeys("sugar", "off-tick");
    assertThat(refused.get("sugar").get("reason").asText()).isEqualTo("hit");
    assertThat(refused.get("off-tick").get("reason").asText()).isEqualTo("off-tick");
  }

  private static boolean isScreened(RuleSet rules, String symbol, RequestKind.Step step) {
    RequestKind kind =
        new RequestKind(
            step, OrderType.LIMIT, TimeInForce.DAY, false, Channel.API, false, Phase.OPEN);
    return requireNonNull(rules.rulesFor(symbol)).askAfresh(kind, Standing.NONE).screened();
  }

  private Map<String, JsonNode> refusals(String drl, String rows) throws IOException {
    Run run =
        Run.withInput(
            HEADER + rows,
            "replay",
            "-",
            "--format",
            "jsonl",
            "--pack",
            Drafts.pack(temp, "draft", SUGAR, drl));
    assertThat(run.status()).as(run.err()).isZero();
    Map<String, JsonNode> refused = new HashMap<>();
    for (String line : run.out().lines().toList()) {
      JsonNode event = new ObjectMapper().readTree(line);
      if (event.get("event").asText().equals("rejected")) {
        refused.put(event.get("id").asText(), event);
      }
    }
    return refused;
  }
}

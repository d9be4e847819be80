package dev.edict.tools.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps for what packs declare: fields, gauges, variables and timers. */
class LanguageStepsTest {
  private static final String YAML =
      """
      id: trial
      version: 1
      title: A trial
      source: A test
      fields:
        urgent: {of: order, type: flag, description: A flag.}
        desk: {of: order, type: text, phrase: for desk, description: A text.}
        barred: {of: trader, type: flag, phrase: barred trader, description: A flag.}
      gauges:
        sent: {count: [accepted], by: [trader, product], over: 1s}
        open-lots: {sum: quantity, of: working, by: [trader]}
      variables:
        most: {type: count, unit: lots, by: [product], lasts: 1min, description: The largest order.}
        cap: {type: price, by: [instrument], description: The daily limit.}
      timers:
        wait: {by: [trader]}
      changes:
        - {from: 2025-01-02, cite: Trial 1, rules: [trial.drl]}
      """;

  private static final String DRL =
      """
      rule "Barred" when Request(step == "new") Trader(barred) then decide.refuse("barred", "no"); end
      rule "Busy" when Request(step == "new") Gauge(name == "sent", count >= 9) Gauge(name == "open-lots")
      then decide.refuse("busy", "no"); end
      rule "Large" when Variable(name == "most", $most : count) Order(quantity > $most)
      then decide.refuse("large", "no"); end
      rule "Cap" when Variable(name == "cap", $cap : price) then decide.dailyLimit($cap); end
      rule "Urgent" when Event(type == "accepted") Order(urgent, $desk : desk)
      then timers.start("wait", 2s); market.notice("urgent", "from " + $desk); end
      rule "Waited" when Timer(name == "wait") then findings.raise("waited", "it did"); product.phase("halted"); end
      rule "Broken" when Event(type == "accepted") Order(quantity == 13, $lots : quantity)
      then market.notice("never", "" + 1 / ($lots - 13)); end
      """;

  private static final ScenarioRulebooks LIBRARY = new ScenarioRulebooks(rules(), null);

  private static RuleFiles rules() {
    RuleFiles shipped = RuleFiles.read(Path.of("policies"), "ifus");
    PackFiles trial =
        new PackFiles(
            new SourceFile("pack.yaml", YAML),
            Map.of("trial.drl", new SourceFile("trial.drl", DRL)),
            true);
    return new RuleFiles(
        shipped.venue(),
        shipped.venueFile(),
        Stream.concat(shipped.packs().stream(), Stream.of(trial)).toList(),
        Map.of());
  }

  /** A semicolon starts a new step, and an exclamation mark is a table's bar. */
  private static String failure(String steps) {
    String text =
        "Feature: f\nScenario: s\nGiven the trade date is 2025-09-02\nAnd "
            + steps.replace("; ", "\nAnd ").replace(";", "\n").replace('!', '|');
    return new Scenarios(LIBRARY, Participants.NONE)
        .run(
            List.of(FeatureFile.of(new SourceFile("f.feature", text))),
            (name, tags) -> true,
            result -> {})
        .all()
        .get(0)
        .detail();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          ann bids 1 SBH26 at 26, urgent, for desk "a b" | there is one notice for SBH26 as urgent saying "from a b" | there is one notice for SBK26
          ann bids 1 SBH26 at 26, for desk A | the "accepted" events are;!desk!;!A! | the "accepted" events are;!desk!;!B!
          these requests arrive;!trader!instrument!side!quantity!price!urgent!;!ann!SBH26!buy!1!26!yes! | the timer "wait" for ann has 2s left | the timer "wait" for ann is not running
          ann bids 1 SBH26 at 26, not urgent | the timer "wait" for ann is not running | the timer "wait" for ann has 2s left
          ann bids 1 SBH26 at 26, urgent; 2s pass | there is one finding on no orders about ann as waited | there is one finding on ann
          ann bids 1 SBH26 at 26, urgent; 2s pass | SB goes to halted by "Waited"; the SB phase is halted | the KC phase is halted
          ann bids 1 SBH26 at 26; the SBH26 market is halted | the SBH26 phase is halted | the SB phase is halted
          every market is halted | the KCH26 phase is halted | KC goes to closed
          ann bids 1 SBH26 at 26 | the gauge "sent" for product SB, trader ann is 1 | the gauge "sent" for ann and SB is 0
          the gauge "sent" for ann and SB is set to 9; ann bids 1 SBH26 at 26 | the order is refused as busy | the order is accepted
          the gauge "sent" for ann and SB is set to 9; 1s passes | the gauge "sent" for ann and SB is 0 | the gauge "sent" for ann and SB is 9
          the variable "most" for SB is set to 3; ann bids 4 SBH26 at 26 | the order is refused as large; the variable "most" for SB is 3 | the variable "most" for SB is not set
          the variable "most" for SB is set to 3; 1min passes | the variable "most" for SB is not set | the variable "most" for SB is 3
          SBH26 settles at 26; ann bids 1 SBH26 at 26.20; the variable "cap" for SBH26 is set to 0.10 | ann is cancelled as daily-limit | nothing is cancelled
          the trader ann is a barred trader; ann bids 1 SBH26 at 26 | the order is refused as barred | the order is accepted
          the traders are;!trader!barred!;!ann!yes!; 1s passes; the trader ann is no longer barred; ann bids 1 SBH26 at 26 | the order is accepted | the order is refused
          ann bids 1 SBH26 at 26; the traders are;!trader!barred!;!ann!yes!; ann bids 1 SBH26 at 26 | the order is refused as barred | the order is accepted
          ann bids 1 SBH26 at 26; the trader ann has stp level trader; ann sells 1 SBH26 at 26 | the order is cancelled as self-trade | the order is filled
          ann bids 9 SBH26 at 26, showing 5; ann amends the order to show 2 | the SBH26 book is;!bid!price!;!2!26! | the SBH26 book is;!bid!price!;!5!26!
          ann bids 13 SBH26 at 26 | the rule "Broken" fails saying "zero" | the rule "Busy" fails
          the venue publishes a notice for SB as hello saying "Hello" | there is one notice for SB as hello | there are no notices
          """)
  void aCheckHoldsOnlyWhenItIsTrue(String steps, String truth, String falsehood) {
    assertThat(failure(steps + "; " + truth)).isEmpty();
    assertThat(failure(steps + "; " + falsehood)).contains("expected:", "actual:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          the gauge "sant" for ann and SB is 0          | did you mean `sent`?
          the gauge "sent" for ann is 0                 | write `for TRADER and PRODUCT`
          the gauge "sent" for SB and ann is 0          | unknown product `ann`
          the gauge "open-lots" for ann is set to 1     | follows the working orders
          the trader ann is bared                       | did you mean `barred`?
          the traders are;!trader!bared!;!ann!yes!      | did you mean `barred`?
          ann bids 1 SBH26 at 26, urgently              | urgent, for desk VALUE
          ann bids 13 SBH26 at 26; there are no trades  | no step expects this failure
          """)
  void aMistakeFailsTheScenarioAndSaysWhy(String steps, String explanation) {
    assertThat(failure(steps)).contains(explanation);
  }
}

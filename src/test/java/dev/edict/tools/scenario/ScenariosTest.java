package dev.edict.tools.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edict.input.InputException;
import dev.edict.input.SourceFile;
import dev.edict.policy.RuleFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ScenariosTest {
  private static final RuleFiles RULES = RuleFiles.read(Path.of("policies"), null);
  private static final String MARKET =
      """
      Feature: f
        Scenario: s
          Given the trade date is 2025-09-02
          And the SBH26 anchor is 26.50
          When ann offers 3 SBH26 at 26.50
          And cat offers 9 SBH26 at 26.60, showing 2
          And cat buys 1 SBH26 on a stop at 26.70
          And bob buys 5 SBH26 at 26.50, ioc
      """;

  private static Results run(String text) {
    return Scenarios.run(RULES, List.of(new SourceFile("f.feature", text)));
  }

  /** A semicolon starts a new line, and an exclamation mark is a table's bar. */
  private static Result after(String steps) {
    return run(MARKET + "Then " + steps.replace(';', '\n').replace('!', '|')).all().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          the trades are;!buyer!price!;!bob!26.5!           | the trades are;!buyer!price!;!bob!26.51!
          the trades are;!buyer!;!*!                        | the trades are;!buyer!;!*!;!*!
          the trades are;!reason!;!!                        | the trades are;!buyer!;!!
          the trades are;!time!;!10:00!                     | the trades are;!time!;!10:00:00.001!
          the trades are;!time!;!2025-09-02T14:00:00Z!      | the trades are;!time!;!2025-09-03T14:00:00Z!
          there are no findings                             | there are no trades
          nothing is held                                   | nothing is cancelled
          the order is accepted at 26.50                    | the order is accepted at 26.60
          bob's order is cancelled                          | ann's order is cancelled
          bob is cancelled as ioc                           | bob is cancelled as fok
          the order is accepted                             | the order is refused
          the order is accepted                             | the order is held until 10:00:00
          2 lots are cancelled                              | 3 lots are cancelled
          2 lots of bob are cancelled                       | 2 lots of ann are cancelled
          2 lots are cancelled under "Rule 27.11"           | 2 lots are cancelled under "Rule 27.1"
          2 lots are cancelled by "common"                  | 2 lots are cancelled by "comm"
          2 lots are cancelled by "Immediate or cancel never rests" | 2 lots are cancelled by "Immediate"
          2 lots are cancelled as ioc                       | 2 lots are cancelled saying "no such words"
          the events include;!id!;!ann!;!bob!               | the events include;!id!;!bob!;!ann!
          the "trade, cancelled" events are;!quantity!;!3!;!2! | the events are;!quantity!;!3!;!2!
          there are no "rfq" events                         | there are no "rfq, waiting" events
          there are no "verdict" events                     | the verdict is "stands"
          the SBH26 book is;!price!offer!;!26.6!2!          | the SBH26 book is;!price!offer!;!26.6!9!
          the SBH26 book is;!bid!price!offer!;!!26.60!2!    | the SBH26 book is;!price!;!26.60!
          there is one trade of 3 SBH26 at 26.50 from ann to bob | there is one trade of 3 at 26.50 from bob to ann
          there is a trade of 3 lots at 26.5                | there is a trade of 5 at 26.50
          ann's order is filled at 26.50                    | ann's order is filled at 26.60
          ann is filled                                     | the order is filled
          3 lots of the order are filled                    | 2 lots of bob are filled
          SBH26 is anchored at 26.50                        | SBH26 is settled at 26.50
          the SB phase is open                              | the SBK26 phase is halted
          there are no notices                              | there is a notice
          there are no findings                             | a rule fails
          the SBK26 book is empty                           | the SBH26 book is empty
          the resting orders are;!quantity!shown!;!9!2!     | there are no resting orders
          the waiting stops are;!stop price!;!26.70!        | there are no waiting stops
          for SBH26, "crossing.window" is 2000ms under "FAQ 9" | for SBH26, "crossing.window" is 5s
          for SBH26, "price.daily-limit" is none            | for SBH26, "crossing.window" is 2s under "FAQ 8"
          """)
  void aCheckHoldsOnlyWhenItIsTrue(String truth, String falsehood) {
    assertThat(after(truth).detail()).isEmpty();
    assertThat(after(falsehood).status()).isEqualTo(Result.Status.FAILED);
    assertThat(after(falsehood).detail()).contains("expected:", "actual:", "the book:", "2 of 9");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          there are no trade                          | the nearest is `there are no trades
          the trades are;!byer!;!bob!                 | did you mean `buyer`?
          the trades are;!price!price!;!1!1!          | given twice
          the trades are;!price!;!cheap!              | `cheap` is not a decimal number
          the trades are                              | needs a table
          there are no findings;!id!                  | takes no table
          the events include;!id!                     | checks nothing
          there are no "trads" events                 | did you mean `trade`?
          the ZZH26 book is empty                     | does not list `ZZH26`
          for SBH26, "crossing.windw" is 2s           | did you mean `crossing.window`?
          dan bids many SBH26 at 26.40                | column `quantity`
          dan bids 1 SBH26 at 26.40, please           | `please` is not a term of an order
          dan bids 1 SBH26 at 26.40, ioc, fok         | given twice
          dan cancels the order                       | has entered no order
          dan bids 1 SBH26 at every 0 from 1 to 2     | do not lead from 1 to 2
          the time is 09:00                           | time cannot go back
          the trade date is 2025-09-06                | it is a saturday
          the trade date is 2025-02-30                | no such date
          the SBH26 market is shut                    | `shut` is not one of
          "crossing.window" is set to 1s              | the venue has already opened
          1 second passes                             | checks nothing
          dan bids 0 SBH26 at 1;Then there are no findings | no step expects this refusal
          """)
  void aMistakeFailsTheScenarioAndSaysWhy(String steps, String explanation) {
    assertThat(after(steps).status()).isEqualTo(Result.Status.FAILED);
    assertThat(after(steps).detail()).startsWith("f.feature:").contains(explanation);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          there are no trades                                          | the rules depend on the date
          the trade date is 2009-06-01;Then there are no trades        | they start on 2010-01-01
          the pack "policies/common" is added                          | this run reads no files
          the participants are those of "examples/participants.yaml"   | this run reads no files
          the traders are;!trader!stp level!;!ann!trder!               | did you mean `trader`?
          "nothing" is set to 1;And the trade date is 2025-09-02;Then there are no trades | unknown parameter `nothing`
          """)
  void aMistakeInTheSetUpFailsTheScenario(String steps, String explanation) {
    Results results =
        run("Feature: f\nScenario: s\nGiven " + steps.replace(';', '\n').replace('!', '|'));

    assertThat(results.failures())
        .singleElement()
        .extracting(Result::detail)
        .asString()
        .contains(explanation);
  }

  @Test
  void aCheckSeesOnlyWhatFollowsThePreviousChecks() {
    assertThat(
            after("there are no findings;When 1 second passes;Then there are no trades").detail())
        .isEmpty();
  }

  @Test
  void theLastRequestIsNotMistakenForAnEarlierOneWithItsId() {
    assertThat(after("dan bids 1 SBH26 at 26.40 as cat;Then the order is accepted").detail())
        .contains("expected:", "duplicate-id");
  }

  @Test
  void aTableOfRequestsHasTheColumnsOfAnOrderFile() {
    Result result =
        after(
            "these requests arrive;!time!action!id!instrument!side!quantity!price!"
                + ";!10:00:01!!!SBH26!buy!1!26.60!;!10:00:02!cancel!cat!!!!!"
                + ";Then the events include;!time!event!quantity!;!10:00:01!trade!1!;!10:00:02!cancelled!8!");

    assertThat(result.detail()).isEmpty();
  }

  @Test
  void aRunInWhichNothingRanHasNotPassed() {
    Results skipped = run("Feature: f\nScenario: s\nGiven the venue is plain");

    assertThat(skipped.summary()).isEqualTo("1 scenario: 0 passed, 1 skipped");
    assertThat(skipped.passed()).isFalse();
    assertThat(run("Feature: f").passed()).isFalse();
    assertThat(run("").passed()).isFalse();
  }

  @Test
  void textThatIsNotGherkinIsBadInput() {
    assertThatThrownBy(() -> run(MARKET + "Thn there are no trades"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("f.feature:9:1: this line cannot come here");
  }

  @Test
  void whatGherkinWouldDropInSilenceIsBadInput() {
    assertThatThrownBy(() -> run(MARKET.replace("Given", "given")))
        .hasMessageContaining("f.feature:3:5: `given` does not start a step");
    assertThatThrownBy(() -> run(MARKET + "Then there are no <what>\nExamples:\n| what |"))
        .hasMessageContaining("f.feature:10:1: these examples have no rows");
  }

  @Test
  void runsOnSeveralThreadsKeepTheirOwnRules() {
    List<SourceFile> features =
        List.of(new SourceFile("f.feature", MARKET + "Then for SBH26, \"crossing.window\" is 1s"));

    List<CompletableFuture<Boolean>> runs =
        Stream.of("1s", "3s", "1s", "3s")
            .map(window -> RULES.withOverrides(Map.of("crossing.window", window)))
            .map(
                rules ->
                    CompletableFuture.supplyAsync(() -> Scenarios.run(rules, features).passed()))
            .toList();

    assertThat(runs.stream().map(CompletableFuture::join))
        .containsExactly(true, false, true, false);
  }
}

package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class RegisterTest {
  private static String example() throws IOException {
    return Files.readString(Path.of("examples/register.csv"));
  }

  private static Run register(String orders, String... options) {
    Stream<String> command =
        Stream.of("register", "-", "--participants", "examples/participants.yaml");
    return Run.withInput(
        orders, Stream.concat(command, Arrays.stream(options)).toArray(String[]::new));
  }

  @Test
  void theTableTellsWhatHappenedToEachTrade() throws IOException {
    assertThat(register(example()).out())
        .containsSubsequence(
            "B1 (miller, cleared by CLEAR-A) buys from S1 (broker, cleared by CLEAR-B)",
            "CLEAR-C accepts the buy side of trade 1",
            "[reviewable]",
            "correction 1: trade 2 is adjusted from 27.20 to 26.75",
            "[too-late]",
            "2 trades, 2 give-ups (1 accepted), 1 correction, 1 refused request.");
  }

  @Test
  void laterRecordsOnlyAddRows() throws IOException {
    String untilTheTrades = example().lines().limit(8).collect(Collectors.joining("\n"));

    assertThat(register(example(), "--format", "csv").out())
        .startsWith(register(untilTheTrades, "--format", "csv").out())
        .containsSubsequence(
            ",trade,2,,SBH26,5,27.20,B2,broker,,CLEAR-B,S2,grower,,CLEAR-A,",
            ",trade-adjusted,2,1,SBH26,5,26.75,");
  }

  @Test
  void standingCountsOnlyTheGiveUpsThatWereAccepted() throws IOException {
    assertThat(register(example(), "--standing", "--format", "csv").out())
        .isEqualTo(
            """
            time,trade_date,trade_id,status,instrument,quantity,price,traded_price,\
            buy_id,buy_trader,buy_account,buy_member,sell_id,sell_trader,sell_account,sell_member,implied
            2025-09-02T14:00:02Z,2025-09-02,1,made,SBH26,10,26.55,26.55,B1,miller,,CLEAR-C,S1,broker,,CLEAR-B,false
            2025-09-02T15:00:01Z,2025-09-02,2,adjusted,SBH26,5,26.75,27.20,B2,broker,,CLEAR-B,S2,grower,,CLEAR-A,false
            """);
  }

  @Test
  void standingShowsVerdictsAndCancellations() throws IOException {
    String orders =
        example()
            + "2025-09-02T19:00:00,allege-error,,,,,,,1,,\n2025-09-02T19:00:00,cancel-trade,,,,,,,2,,\n";

    assertThat(register(orders, "--standing", "--format", "csv").out())
        .contains(",1,stands,", ",2,cancelled,");
  }

  @Test
  void aRequestForAnUnknownTradeIsListedAndARefusedOrderIsNot() throws IOException {
    String orders =
        example()
            + "2025-09-02T19:00:00,allege-error,,,,,,,9,,\n2025-09-02T19:00:00,new,B9,SBH26,buy,0,26.50,,,,\n";

    assertThat(register(orders).out())
        .contains("there is no trade 9", "2 refused requests")
        .doesNotContain("bad-quantity");
  }

  @Test
  void usersTextIsGuardedAndNegativePricesAreNot() {
    String orders =
        """
        time,action,id,instrument,side,quantity,price,trader
        2025-09-02T18:00:00,new,=A1,SBH26-SBK26,buy,1,-0.10,@ann
        2025-09-02T18:00:00,new,S,SBH26-SBK26,sell,1,-0.10,
        """;

    assertThat(register(orders, "--format", "csv").out())
        .contains("Z,2025-09-03,2,trade,1,,SBH26-SBK26,1,-0.10,'=A1,'@ann,");
    assertThat(register(orders, "--format", "csv", "--standing").out())
        .contains(",-0.10,-0.10,'=A1,'@ann,");
  }

  @Test
  void theThreeTradesOfAnImpliedMatchAreMarked() {
    String orders =
        """
        time,action,id,instrument,side,quantity,price
        2025-09-02T10:00:00,new,A,SBH26,sell,6,26.50
        2025-09-02T10:00:00,new,B,SBK26,buy,6,26.20
        2025-09-02T10:00:00,new,C,SBH26-SBK26,buy,6,0.30
        """;
    String pack = "--pack=examples/packs/implied-sugar";

    assertThat(register(orders, pack).out()).contains("C buys from A+B [implied]");
    assertThat(register(orders, pack, "--format", "csv").out().lines().skip(1))
        .hasSize(3)
        .allMatch(row -> row.endsWith(",true"));
    assertThat(register(orders, pack, "--format", "csv", "--standing").out().lines().skip(1))
        .hasSize(3)
        .allMatch(row -> row.endsWith(",true"));
  }

  @Test
  void aLongRegisterLosesNoRowBetweenPages() {
    String orders =
        """
        time,action,id,instrument,side,quantity,price,display
        2025-09-02T10:00:00,new,B,SBH26,buy,2500,26.50,1
        2025-09-02T10:00:00,new,S,SBH26,sell,2500,26.50,
        """;

    assertThat(register(orders).out().lines().filter(line -> line.contains("B buys from S")))
        .hasSize(2500);
    assertThat(register(orders, "--standing").out().lines().filter(line -> line.contains(" made ")))
        .hasSize(2500);
  }

  @Test
  void aBadRowGivesNoStandingAtAll() throws IOException {
    Run run = register(example() + "2025-09-02T19:00:00,give-up,,,buy,,,,1,,\n", "--standing");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("standard input:13:", "member");
    assertThat(run.out()).isEmpty();
  }
}

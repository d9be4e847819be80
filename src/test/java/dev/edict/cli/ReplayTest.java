package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

final class ReplayTest {
  private static final String ORDERS =
      """
      time,action,id,instrument,side,quantity,price
      2025-09-02T10:00:00,anchor,,SBH26,,,26.50
      2025-09-02T10:00:01,new,S1,SBH26,sell,5,26.52
      2025-09-02T10:00:02,new,B1,SBH26,buy,2,26.55
      2025-09-02T10:00:03,new,S2,SBH26,sell,5,25.74
      """;

  @Test
  void aRefusalIsAResultWithItsNumbersAndItsClause() {
    Run run = Run.withInput(ORDERS, "replay", "-");

    assertThat(run.status()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .contains(
            "sell 5 SBH26 at 25.74 is below the Reasonability Limit, 25.77 (anchor 26.52 - 0.75)",
            "in force since 2010-01-01");
  }

  @Test
  void aTradeTakesTheRestingPrice() {
    Run run = Run.withInput(ORDERS, "replay", "-", "--format", "jsonl");

    assertThat(run.out().lines().filter(line -> line.contains("\"event\":\"trade\"")))
        .singleElement()
        .asString()
        .contains("\"price\":\"26.52\"", "\"quantity\":2", "\"aggressor\":\"buy\"");
  }

  @Test
  void anUnreadableRowNamesItsPlaceAndCause() {
    Run run = Run.withInput(ORDERS.replace("buy,2", "buy,two"), "replay", "-");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("standard input:4:", "two").doesNotContain("Exception");
  }

  @Test
  void aDateBeforeTheVenuesFirstIsAnError() {
    Run run = Run.withInput(ORDERS.replace("2025-09-02", "2009-06-01"), "replay", "-");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("standard input:2:", "they start on 2010-01-01", "--as-of");
  }
}

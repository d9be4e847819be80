package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ImpactTest {
  private static final String SWEEP =
      """
      time,action,id,instrument,side,type,quantity,price,trader
      2026-01-05T10:00:00,anchor,,SBH26,,,,26.50,
      2026-01-05T10:00:01,new,S1,SBH26,sell,limit,5,26.60,miller
      2026-01-05T10:00:02,new,S2,SBH26,sell,limit,5,26.80,<b>grower</b>
      2026-01-05T10:00:03,new,M,SBH26,buy,market,10,,fund
      2026-01-05T10:00:04,new,C,CCH26,buy,limit,1,3000,baker
      """;

  private static JsonNode impact(String orders, String... options) throws IOException {
    return Drafts.json(
        Run.withInput(
            orders,
            Stream.concat(Stream.of("impact", "-", "--format", "json"), Stream.of(options))
                .toArray(String[]::new)));
  }

  private static List<String> texts(JsonNode list, String pointer) {
    List<String> texts = new ArrayList<>();
    list.forEach(item -> texts.add(item.at(pointer).asText()));
    return texts;
  }

  @Test
  void reportsTheRuleTheOrdersTheFiguresAndBothPaths() throws IOException {
    JsonNode report = impact(SWEEP, "--as-of", "2011-01-24", "--then-as-of", "2011-01-25");
    assertThat(report.at("/first_difference/request").asInt()).isEqualTo(4);
    assertThat(report.at("/first_difference/rule").asText())
        .isEqualTo("ifus-11-1/Market orders stop at the No Cancellation Range");
    assertThat(texts(report.at("/first_difference/changes"), ""))
        .containsExactly("market-orders.protection: reasonability-limit -> no-cancellation-range");
    assertThat(texts(report.get("changed"), "/id")).containsExactly("S2", "M");
    assertThat(texts(report.get("changed"), "/first"))
        .containsExactly("traded 5 at 26.80", "traded 10 at 26.70");
    assertThat(texts(report.get("changed"), "/second"))
        .containsExactly("5 resting", "traded 5 at 26.60; 5 cancelled: market-remainder");
    assertThat(texts(report.get("products"), "/name")).containsExactly("SB");
    assertThat(report.at("/products/0/first/volume").asInt()).isEqualTo(10);
    assertThat(report.at("/products/0/second/cancels").asInt()).isEqualTo(1);
    assertThat(texts(report.get("traders"), "/name"))
        .containsExactly("fund", "<b>grower</b>", "miller");
    assertThat(texts(report.get("traders"), "/second/volume")).containsExactly("5", "0", "5");
    assertThat(texts(report.at("/paths/0/first"), "/last")).containsExactly("26.60", "26.80");
    assertThat(texts(report.at("/paths/0/second"), "/last")).containsExactly("26.60");
  }

  @Test
  void aRuleThatTouchesNoOrderIsNoDifference() throws IOException {
    JsonNode report = impact(SWEEP, "--then-as-of", "2019-03-01");
    assertThat(report.get("first_difference").isNull()).isTrue();
    assertThat(report.get("changed_orders").asInt()).isZero();
    assertThat(report.at("/total/second")).isEqualTo(report.at("/total/first"));
  }

  @Test
  void aDelayThatChangesNoFillOnlyRetimes() throws IOException {
    JsonNode report = impact(SWEEP, "--then-set", "pop.delay=3ms");
    assertThat(texts(report.at("/first_difference/changes"), ""))
        .containsExactly("pop.delay: 0s -> 3ms");
    assertThat(report.get("changed_orders").asInt()).isZero();
    assertThat(report.get("retimed_orders").asInt()).isEqualTo(2);
    assertThat(report.at("/total/second/delays").asInt()).isEqualTo(1);
  }

  @Test
  void tracesADifferenceBackToAnEarlierDecision() throws IOException {
    String orders =
        """
        time,action,id,instrument,side,quantity,price
        2026-01-05T10:00:00,new,A,SBH26,sell,9,26.50
        2026-01-05T10:00:01,new,B,SBH26,sell,5,26.50
        2026-01-05T10:00:02,amend,A,,,5,
        2026-01-05T10:00:03,new,C,SBH26,buy,5,26.50
        """;
    JsonNode report = impact(orders, "--then-set", "amend.reduce-keeps-priority=false");
    assertThat(report.at("/first_difference/request").asInt()).isEqualTo(4);
    assertThat(report.at("/first_difference/rule").asText())
        .isEqualTo("common/A reduction keeps its place");
  }

  @Test
  void saysWhichFindingsAShorterExposureRemoves() throws IOException {
    String orders =
        """
        time,action,id,instrument,side,quantity,price,trader,arrangement
        2024-01-08T10:00:00,new,A,SBH24,sell,5,26.50,miller,one
        2024-01-08T10:00:03,new,B,SBH24,buy,5,26.50,baker,one
        2024-01-08T10:01:00,new,C,SBH24,sell,5,26.50,miller,two
        2024-01-08T10:01:01,new,D,SBH24,buy,5,26.50,baker,two
        """;
    JsonNode report = impact(orders, "--then-as-of", "2025-09-02");
    assertThat(report.at("/total/first/findings").asInt()).isEqualTo(2);
    assertThat(report.at("/total/second/findings").asInt()).isEqualTo(1);
    assertThat(texts(report.get("findings"), "/only_in")).containsExactly("first");
    assertThat(texts(report.at("/findings/0/ids"), "")).containsExactlyInAnyOrder("A", "B");
    assertThat(texts(report.at("/first_difference/changes"), ""))
        .containsExactly("crossing.exposure: 5s -> 2s");
  }

  @Test
  void aLongFileGivesABoundedReportThatKeepsItsExtremes() throws IOException {
    StringBuilder orders = new StringBuilder("time,action,id,instrument,side,quantity,price\n");
    for (int i = 0; i < 3_000; i++) {
      Instant time = Instant.parse("2026-01-05T15:00:00Z").plusSeconds(i);
      int price = i == 1_234 ? 3_040 : 3_000 + i % 7;
      orders.append(
          "%s,new,S%d,CCH26,sell,2,%d\n%1$s,new,B%2$d,CCH26,buy,2,%3$d\n"
              .formatted(time, i, price));
    }
    JsonNode report =
        impact(orders.toString(), "--then-set", "orders.max-quantity=1", "--limit", "3");
    assertThat(report.get("changed_orders").asInt()).isEqualTo(6_000);
    assertThat(texts(report.get("changed"), "/id")).containsExactly("S0", "B0", "S1");
    assertThat(texts(report.at("/paths/0/first"), "/high"))
        .hasSizeBetween(100, 400)
        .contains("3040");
  }

  @Test
  void thePageStandsAloneAndKeepsTextAsText() {
    String page =
        Run.withInput(SWEEP, "impact", "-", "--then-as-of", "2011-01-24", "--format", "html").out();
    assertThat(page)
        .contains("<path class=\"first\"", "<path class=\"second\"", "&lt;b&gt;grower&lt;/b&gt;")
        .doesNotContain("<b>grower", "<script", "src=", "href=", "url(", "NaN");
  }

  @Test
  void needsASecondRuleSet() {
    Run run = Run.withInput(SWEEP, "impact", "-");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--then-as-of");
  }

  @Test
  void aBadRowGivesNoHalfReport() {
    Run run =
        Run.withInput(
            SWEEP + "2026-01-05T09:00:00,new,Z,SBH26,buy,limit,1,26.50,\n",
            "impact",
            "-",
            "--then-as-of",
            "2011-01-24");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }
}

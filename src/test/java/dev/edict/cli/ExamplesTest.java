package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each example shows what its filing changed. */
final class ExamplesTest {
  /** The trades, cancellations, refusals, holds and findings of a replay, in short. */
  private static List<String> outcomes(String example, String... options) throws IOException {
    Stream<String> command =
        Stream.of(
            "replay",
            "examples/" + example + ".csv",
            "--participants",
            "examples/participants.yaml",
            "--format",
            "jsonl");
    Run run = Run.edict(Stream.concat(command, Arrays.stream(options)).toArray(String[]::new));
    assertThat(run.err()).isEmpty();
    List<String> outcomes = new ArrayList<>();
    for (JsonNode event :
        new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(run.out()).readAll()) {
      Stream<String> fields =
          switch (event.get("event").asText()) {
            case "trade" -> Stream.of("buy_id", "sell_id", "quantity", "price");
            case "cancelled" -> Stream.of("reason", "id", "quantity");
            case "rejected", "finding" -> Stream.of("event", "reason");
            case "delayed" -> Stream.of("event", "id");
            default -> Stream.empty();
          };
      outcomes.add(fields.map(field -> event.get(field).asText()).collect(Collectors.joining(" ")));
    }
    outcomes.removeIf(String::isEmpty);
    return outcomes;
  }

  @Test
  void theMarketOrderOf2011StopsAtTheFourthBid() throws IOException {
    assertThat(outcomes("2011-market-order")).endsWith("B4 M 10 26.35", "market-remainder M 10");
    assertThat(outcomes("2011-market-order", "--as-of", "2011-01-24"))
        .endsWith("B4 M 10 26.35", "B5 M 10 26.29");
  }

  @Test
  void theCascadeOf2011StopsAtItsLimit() throws IOException {
    assertThat(outcomes("2011-cascading-stops"))
        .endsWith("B28 c 1 26.28", "cascade c 8", "cascade d 10");
    assertThat(outcomes("2011-cascading-stops", "--as-of", "2011-01-24")).endsWith("B20 e 1 26.20");
  }

  @Test
  void theSelfTradesOf2013ArePrevented() throws IOException {
    assertThat(outcomes("2013-self-trade"))
        .containsExactly("B1 S1 2 18.00", "self-trade B1 4", "self-trade B2 4", "B3 S3 4 104.95");
    assertThat(outcomes("2013-self-trade", "--as-of", "2013-10-31"))
        .containsExactly("B1 S1 2 18.00", "B1 S2 4 18.00", "B2 S3 4 105.00");
  }

  @Test
  void anOfferAfterThreeSecondsJoinsTheCrossOf2018ButNotOf2025() throws IOException {
    List<String> under2018 = outcomes("2018-crossing");
    List<String> under2025 = outcomes("2018-crossing", "--as-of", "2025-09-02");

    assertThat(under2018)
        .containsExactly("X/buy A 4 26.48", "X/buy X/sell 6 26.50", "cross-remainder X/sell 4");
    assertThat(under2025).containsExactly("X/buy X/sell 10 26.50");
    assertThat(outcomes("2018-and-2025"))
        .isEqualTo(Stream.concat(under2018.stream(), under2025.stream()).toList());
  }

  @Test
  void theBidOf2019EscapesDuringTheDelay() throws IOException {
    assertThat(outcomes("2019-passive-order-protection"))
        .containsExactly("delayed B", "requested A 5", "delayed C", "C B 5 1330.00");
    assertThat(outcomes("2019-passive-order-protection", "--as-of", "2019-02-22"))
        .containsExactly("A B 5 1330.00", "rejected no-such-order");
  }

  @Test
  void theArrangedOrdersOf2025RaiseFourFindings() throws IOException {
    assertThat(outcomes("2025-crossing"))
        .filteredOn(outcome -> outcome.startsWith("finding") || outcome.startsWith("rejected"))
        .containsExactly(
            "finding short-exposure",
            "finding hidden-quantity",
            "finding no-customer-consent",
            "finding early-hedge");
  }
}

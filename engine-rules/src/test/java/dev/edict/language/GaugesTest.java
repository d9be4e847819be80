package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.core.TimeInForce;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gauges against a plain list of what they have counted. */
final class GaugesTest {
  private record Counted(long timeNs, String account, Side side, long lots, long price) {}

  @ParameterizedTest
  @CsvSource({
    "count, 1s",
    "sum, 1s",
    "net, 1s",
    "lowest, 1s",
    "highest, 1s",
    "last, 1s",
    "mean, 1s",
    "net, always",
    "lowest, date",
    "last, always",
    "mean, date"
  })
  void aGaugeShowsWhatAListOfItsEventsGives(String statistic, String over) {
    String measured =
        List.of("sum", "net").contains(statistic)
            ? "quantity, of: accepted"
            : statistic.equals("count") ? "accepted" : "price, of: accepted";
    Random random = new Random(statistic.hashCode());
    List<Counted> all = new ArrayList<>();
    try (Draft draft =
        new Draft(
            "gauges: {g: {%s: %s, by: [account], over: %s}}".formatted(statistic, measured, over),
            "rule \"r\" when Order(group == \"ask\") Gauge(name == \"g\", $v : value) then decide.refuse(\"is\", \"\" + $v); end")) {
      for (int i = 0; i < 1500; i++) {
        draft.pass(
            random.nextInt(300) == 0
                ? 86_400 * Draft.SECOND
                : random.nextInt(3) * Draft.SECOND / 100);
        // Prices this large take a weighted sum past 64 bits.
        Request order =
            draft.order(
                random.nextBoolean() ? Side.BUY : Side.SELL,
                1 + random.nextInt(900_000),
                (900_000 + random.nextInt(50)) + ".00");
        order.tif = TimeInForce.IOC;
        order.account = random.nextInt(3) == 0 ? "rare" + random.nextInt(200) : "busy";
        if (random.nextInt(3) > 0) {
          draft.send(order);
          all.add(new Counted(draft.nowNs, order.account, order.side, order.quantity, order.price));
          continue;
        }
        TradingCalendar calendar = draft.venue.rulebook().policy().venue().calendar();
        long since =
            over.equals("1s")
                ? draft.nowNs - Draft.SECOND + 1
                : over.equals("date") ? calendar.startOf(calendar.tradeDate(draft.nowNs)) : 0;
        order.group = "ask";
        String refusal = draft.refusal(order);
        assertThat(refusal)
            .isEqualTo(
                expected(
                    statistic,
                    all.stream()
                        .filter(one -> one.timeNs() >= since && one.account().equals(order.account))
                        .toList()));
        if (refusal.isEmpty()) {
          all.add(new Counted(draft.nowNs, order.account, order.side, order.quantity, order.price));
        }
      }
    }
  }

  private static String expected(String statistic, List<Counted> counted) {
    long lots = counted.stream().mapToLong(Counted::lots).sum();
    LongStream prices = counted.stream().mapToLong(Counted::price);
    if (List.of("count", "sum", "net").contains(statistic)) {
      return "is: "
          + (statistic.equals("count")
              ? counted.size()
              : statistic.equals("sum")
                  ? lots
                  : counted.stream().mapToLong(one -> one.side().sign * one.lots()).sum());
    } else if (counted.isEmpty()) {
      return "";
    }
    long price =
        switch (statistic) {
          case "lowest" -> prices.min().orElseThrow();
          case "highest" -> prices.max().orElseThrow();
          case "last" -> counted.get(counted.size() - 1).price();
          default ->
              counted.stream()
                  .map(
                      one ->
                          BigInteger.valueOf(one.price()).multiply(BigInteger.valueOf(one.lots())))
                  .reduce(BigInteger.ZERO, BigInteger::add)
                  .divide(BigInteger.valueOf(lots))
                  .longValueExact();
        };
    return "is: " + Prices.format(price, 2);
  }

  @Test
  void acrossAChangeOfRulesOnlyTheSameDeclarationKeepsItsContents() {
    String gauges =
        "gauges: {same: {count: accepted, by: [trader], over: always}, changed: {count: accepted, by: [trader], over: %s}, open: {sum: quantity, of: working, by: [%s]}}";
    String rule =
        "rule \"r\" when Order(quantity == 9) Gauge(name == \"same\", $a : count) Gauge(name == \"changed\", $b : count) Gauge(name == \"open\", $c : count) then decide.refuse(\"is\", $a + \" \" + $b + \" \" + $c); end";
    try (Draft draft = new Draft(gauges.formatted("always", "trader"), rule)) {
      draft.send(draft.order(Side.BUY, 4, "26.00"));
      assertThat(draft.refusal(draft.order(Side.BUY, 9, "26.00"))).isEqualTo("is: 1 1 4");
      draft.venue.adopt(
          draft.nowNs,
          Rulebook.load(Draft.files(Draft.SHIPPED, gauges.formatted("date", "side"), rule)));
      assertThat(draft.refusal(draft.order(Side.BUY, 9, "26.00"))).isEqualTo("is: 1 0 4");
    }
  }
}

package dev.edict.live.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.edict.input.Sha256;
import dev.edict.live.log.Command.Kind;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import quickfix.DataDictionary;
import quickfix.Message;

/** What FIX clients are told over seeded random flow. */
class FixFlowTest {
  /** Of what the first release's code said for this flow. It must never change. */
  private static final String RELEASED =
      "5bc0034f2c5a25a2786b763d0fdfdd4d56a395f0429576c01ef077a4aff9ae89";

  @Test
  void theFirstReleasesCommandsGiveTheMessagesThatTheyGave() throws IOException {
    FixFlow flow = new FixFlow(1);
    flow.logOn("a", false, "");
    flow.logOn("b", false, "");
    for (int step = 0; step < 3000; step++) {
      flow.step();
    }
    // Market data is never sent again, so only its numbers matter.
    String said =
        flow.said.stream()
            .map(
                one ->
                    one.matches(".*\\|35=[WX]\\|.*") ? one.substring(0, one.indexOf("|262=")) : one)
            .collect(Collectors.joining("\n"));
    assertThat(Sha256.of(said)).isEqualTo(RELEASED);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void anUpgradeAndSnapshotsAtAnyPointLeaveEveryReportSound(long seed) throws Exception {
    FixFlow steady = new FixFlow(seed);
    FixFlow restarted = new FixFlow(seed);
    Random random = new Random(seed);
    int upgraded = 0;
    for (int step = 0; step < 2000; step++) {
      upgraded = step == 300 ? steady.said.size() : upgraded;
      for (FixFlow flow : List.of(steady, restarted)) {
        operate(flow, step);
        flow.step();
      }
      if (random.nextInt(60) == 0) {
        restarted.restart();
      }
    }
    assertThat(restarted.said).isEqualTo(steady.said);
    assertThat(restarted.machine.hash()).isEqualTo(steady.machine.hash());
    List<String> since = steady.said.subList(upgraded, steady.said.size());
    assertThat(String.join("\n", since))
        .contains(
            "|150=H|",
            "|150=G|",
            "|20=1|",
            "|150=6|",
            "|150=E|",
            "|115=b|",
            "kill-switch",
            "|35=f|",
            "|442=2|");
    Map<String, DataDictionary> stock =
        Map.of(
            "FIX.4.2", new DataDictionary("FIX42.xml"), "FIX.4.4", new DataDictionary("FIX44.xml"));
    for (String message : since) {
      if (message.matches(".*\\|35=[89fWX]\\|.*") && !message.matches("FIX.4.2.*\\|584=.*")) {
        check(message, stock.get(message.substring(0, 7)));
      }
    }
  }

  private static void operate(FixFlow flow, int step) throws IOException {
    switch (step) {
      case 300 -> {
        flow.apply(FixFlow.command(Kind.UPGRADE, "", "version=2"));
        flow.apply(FixFlow.command(Kind.ADD_LOGIN, "op", "name=copy hash=copy copies=b"));
        flow.logOn("copy", false, " leg_fills=true");
      }
      case 900 -> flow.apply(FixFlow.command(Kind.KILL, "op", "scope=firm name=a"));
      case 1000 -> flow.apply(FixFlow.command(Kind.LIFT_KILL, "op", "scope=firm name=a"));
      default -> {
        // The flow seldom cancels an order in the moment for which it is held.
        if (step > 300 && step % 100 == 50) {
          String order = "msg=D type=limit instrument=HHH20 quantity=2 price=100 cl_ord_id=";
          flow.request("b", order + "held" + step + " side=buy");
          flow.request("a", order + "held" + step + " side=sell");
          flow.request("a", "msg=F cl_ord_id=c" + step + " orig_cl_ord_id=held" + step);
          flow.request("b", "msg=F cl_ord_id=c" + step + " orig_cl_ord_id=held" + step);
        }
      }
    }
  }

  /** It passes the stock dictionary, and a report's quantities agree with its status. */
  private static void check(String said, DataDictionary dictionary) throws Exception {
    String text =
        "8="
            + said.replaceFirst("\\|(35=.)\\|", "|9=1|$1|49=EDICT|56=a|52=20200102-00:00:00|")
            + "10=000|";
    Message message = new Message();
    message.fromString(text.replace('|', '\u0001'), dictionary, false);
    assertThatCode(() -> dictionary.validate(message)).as(said).doesNotThrowAnyException();
    if (said.contains("|35=8|")) {
      int open = message.getInt(151);
      int unfilled = message.getInt(38) - message.getInt(14);
      String status = message.getString(39);
      assertThat(open).as(said).isEqualTo("48C".contains(status) ? 0 : unfilled);
      assertThat(message.getInt(14)).as(said).isNotNegative();
      if ("012".contains(status)) {
        assertThat(status).as(said).isEqualTo(open == 0 ? "2" : message.getInt(14) > 0 ? "1" : "0");
      }
    }
  }
}

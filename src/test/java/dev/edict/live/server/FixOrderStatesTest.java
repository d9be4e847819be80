package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The standard's order state matrices, and that no instruction is dropped. */
class FixOrderStatesTest extends OnOneFixVenue {
  private static int serial;

  private static String id() {
    return "o" + ++serial;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "453=1|448=ann|447=D|452=11|18=6",
        "78=1|79=X|80=1|110=5",
        "9000=2|9001=a|9001=b|211=1",
        "388=0|389=1",
        "1138=2",
        "386=1|336=OPENING",
        "432=20300101",
        "167=OPT|201=0|202=19",
        "200=199901",
        "461=OCAFPS",
        "423=1"
      })
  void whatWouldChangeAnOrdersMeaningGetsItRefused(String fields) throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    peer.send("D", "11=" + id() + "|" + fields + "|55=SBH26|54=1|38=1|40=2|44=20");
    peer.expect("150=8|39=8");
  }

  @ParameterizedTest
  @ValueSource(strings = {FixVenue.V42, FixVenue.V44})
  void standardFieldsAndGroupsArePassedOver(String version) throws Exception {
    FixPeer peer = venue.login(version, "ann").logOn();
    String groups = "78=2|79=X|80=1|79=Y|80=1|453=1|448=amy|9999=x|452=11";
    peer.rest(id(), "SBH26", 1, 2, "20", groups, "167=FUT|200=202603|354=3|355=a|b|111=1");
    assertThat(Site.brief(venue.as("operator").get("/api/orders?trader=amy"), "shown"))
        .contains("1");
    peer.send("D", "115=CLIENT|116=desk|11=" + id() + "|55=SBH26|54=1|38=1|40=1|44=20");
    peer.expect("150=8|128=CLIENT|129=desk");
  }

  @Test
  void aReplaceAppliesEachFieldOrIsRefused() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    String symbol = venue.book("SB");
    String order = id();
    String kept = "59=6|432=20300102|1=ACC";
    assertThat(peer.rest(order, symbol, 1, 5, "20", kept)).contains("|432=20300102|");
    for (String change : List.of("432=20300101", "1=OTHER", "142=desk", "59=1", "37=0", "110=1")) {
      peer.send("G", "11=" + id() + "|41=" + order + "|38=6|" + change);
      peer.expect("35=9|434=2|39=0");
    }
    peer.send(
        "G",
        "11=" + id() + "|41=" + order + "|38=6|55=" + symbol.toLowerCase(Locale.ROOT) + "|" + kept);
    peer.expect("150=5|38=6|432=20300102");
  }

  @Test
  void anElectedStopIsReplacedAsItWasLastReported() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    String symbol = venue.book("SB");
    FixPeer seller = venue.loggedOn("sam");
    seller.rest(id(), symbol, 2, 1, "20.04");
    seller.rest(id(), symbol, 2, 1, "20.05");
    String stop = id();
    peer.send("D", "11=" + stop + "|55=" + symbol + "|54=1|38=3|40=4|99=20.05|44=20.06");
    peer.order(id(), symbol, 1, 2, "20.05");
    assertThat(peer.drain()).last().asString().contains("|150=D|", "|378=8|", "|99=20.05|");
    peer.send("G", "11=" + id() + "|41=" + stop + "|40=4|99=20.06|44=20.07");
    peer.expect("35=9");
    peer.send("G", "11=" + id() + "|41=" + stop + "|40=4|99=20.05|44=20.07");
    peer.expect("150=5|44=20.07");
  }

  @Test
  void aPendingRequestComesFirstInEveryStatus() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    String symbol = venue.book("KC");
    venue.loggedOn("sam").rest(id(), symbol, 2, 4, "20");
    peer.rest("X", symbol, 1, 10, "20");
    peer.expect("150=D|39=0|378=8");
    peer.send("G", "11=Y|41=X|38=8");
    peer.expect("150=E|39=E|11=Y|41=X");
    peer.send("H", "11=Y");
    peer.expect("150=I|39=E|11=Y|41=X|38=10");
    peer.send("F", "11=Z|41=Y");
    peer.expect("150=6|39=6");
    peer.order("X", symbol, 1, 1, "20");
    peer.expect("150=8|103=6|39=6|38=10|151=10");
    venue.pass(Duration.ofMinutes(61));
    peer.expect("150=F|39=6|11=X|14=4");
    peer.expect("150=5|39=6|11=Y|151=4");
    peer.expect("150=4|39=4|11=Z|41=Y");
  }

  @Test
  void aHeldReplaceThatTheFillsOvertakeLeavesNothingOpen() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    String symbol = venue.book("KC");
    venue.loggedOn("sam").rest(id(), symbol, 2, 4, "20");
    String order = id();
    peer.order(order, symbol, 1, 10, "20");
    peer.send("G", "11=" + id() + "|41=" + order + "|38=3");
    peer.drain();
    venue.pass(Duration.ofMinutes(61));
    peer.expect("150=F|39=E");
    peer.expect("150=5|39=2|38=4|14=4|151=0");
    assertThat(venue.live(symbol)).isEmpty();
  }

  @Test
  void aMassCancelClaimsNoMoreThanItDid() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    String symbol = venue.book("SB");
    peer.rest(id(), symbol.toLowerCase(Locale.ROOT), 1, 1, "20");
    peer.send("q", "50=RISK|11=" + id() + "|530=7");
    peer.expect("35=r|531=0|532=0|533=0");
    peer.send("q", "11=" + id() + "|530=1|55=NOPE");
    peer.expect("35=r|531=0|532=1");
    peer.send("q", "11=" + id() + "|530=1|55=" + symbol);
    peer.expect("150=4");
    peer.expect("35=r|531=1|533=1");
    String held = venue.book("KC");
    venue.loggedOn("sam").rest(id(), held, 2, 1, "20");
    peer.order(id(), held, 1, 5, "20");
    peer.drain();
    peer.send("q", "11=" + id() + "|530=7");
    peer.expect("150=6|39=6");
    assertThat(peer.expect("35=r|531=7|533=1")).contains("1 of the cancels are held");
  }

  @Test
  void aCrossKeepsItsIdsApartFromOrders() throws Exception {
    FixPeer peer = venue.loggedOn("eve");
    String symbol = venue.book("SB");
    peer.rest("C", symbol, 1, 1, "19.90");
    peer.rest("C/buy", symbol, 1, 1, "19.90");
    String terms = "|55=" + symbol + "|40=2|44=20|552=2|54=1|38=5|582=4|11=";
    peer.send("s", "548=A|549=1" + terms + id() + "|54=2|38=5|11=" + id());
    peer.expect("150=8|54=1");
    peer.expect("150=8|54=2");
    peer.send("s", "548=C|549=2" + terms + id() + "|54=2|38=5|11=" + id());
    peer.expect("150=0|548=C|54=1");
    peer.expect("150=0|548=C|54=2");
    venue.pass(Duration.ofSeconds(5));
    peer.expect("39=2|54=1|32=5");
    peer.expect("39=2|54=2|32=5");
    assertThat(venue.live(symbol)).hasSize(2);
  }

  @Test
  void aRestartOpensAfterAHoldThatWasAboutToEndAndBeforeALongOne() throws Exception {
    FixPeer seller = venue.loggedOn("sam");
    FixPeer buyer = venue.loggedOn("ann");
    String brief = "AUDH27";
    String lasting = venue.book("KC");
    for (String symbol : List.of(lasting, brief)) {
      seller.rest(id(), symbol, 2, 4, "20.00");
      buyer.rest(id(), symbol, 1, 1, "20.00");
      buyer.expect("150=D");
    }
    venue.restart();
    assertThat(venue.live(brief)).singleElement().asString().endsWith(" 3");
    assertThat(venue.live(lasting)).anyMatch(order -> order.endsWith(" 4"));
  }

  @Test
  void aCorrectionAndABustReachBothSides() throws Exception {
    FixPeer buyer = venue.loggedOn("ann");
    FixPeer seller = venue.login(FixVenue.V42, "sam").logOn();
    String symbol = venue.book("SB");
    String order = id();
    buyer.rest(order, symbol, 1, 10, "20.70");
    seller.rest(id(), symbol, 2, 4, "20.70");
    String bought = buyer.expect("150=F");
    String sold = seller.expect("150=2");
    String trade = " trade_id=" + FixPeer.field(bought, 527);
    venue.send("operator", "action=allege-error" + trade);
    venue.send("operator", "action=adjust-trade price=20.20" + trade);
    bought = buyer.expect("150=G|39=1|31=20.20|32=4|6=20.2|14=4|19=" + FixPeer.field(bought, 17));
    sold = seller.expect("20=2|39=2|31=20.20|19=" + FixPeer.field(sold, 17));
    venue.done("snapshot");
    venue.restart();
    venue.send("operator", "action=cancel-trade" + trade);
    assertThat(buyer.logOn().recover(buyer.last - 1))
        .singleElement()
        .asString()
        .contains(
            "|150=H|", "|39=0|", "|38=6|", "|14=0|", "|151=6|", "|19=" + FixPeer.field(bought, 17));
    assertThat(seller.logOn().recover(seller.last - 1))
        .singleElement()
        .asString()
        .contains("|20=1|", "|39=4|", "|14=0|", "|151=0|", "|19=" + FixPeer.field(sold, 17));
    buyer.send("G", "11=" + id() + "|41=" + order + "|38=3");
    buyer.expect("150=5|38=3|14=0|151=3");
    assertThat(venue.live(symbol)).containsExactly("NORTH:" + order + " 20.70 3");
  }

  @Test
  void aSpreadsLegsGoToThoseWhoAsk() throws Exception {
    FixPeer asking = venue.login(FixVenue.V44, "ann").logOn("9804=Y");
    FixPeer plain = venue.loggedOn("sam");
    String front = venue.book("CT");
    String back = venue.book("CT");
    String spread = front + "-" + back;
    venue.done("anchor", spread, "0");
    plain.rest(id(), spread, 2, 1, "-0.10");
    asking.rest(id(), spread, 1, 3, "-0.10");
    String trade = " trade_id=" + FixPeer.field(asking.expect("442=3|31=-0.10|14=1"), 527);
    asking.expect("442=2|55=" + front + "|54=1|32=1|31=20.00");
    String leg = asking.expect("442=2|55=" + back + "|54=2|32=1|31=20.10");
    plain.expect("150=F|442=");
    assertThat(plain.drain()).isEmpty();
    venue.send("operator", "action=allege-error" + trade);
    venue.send("operator", "action=adjust-trade reason=test price=-0.05" + trade);
    asking.expect("150=G|442=3|31=-0.05");
    asking.expect("150=G|442=2|31=20.05|19=" + FixPeer.field(leg, 17));
    plain.order(id(), front, 2, 2, "20.20");
    plain.order(id(), back, 1, 2, "20.30");
    asking.expect("150=F|442=3|39=2|32=2");
    asking.expect("442=2|55=" + front + "|54=1|32=2|31=20.20");
    asking.expect("442=2|55=" + back + "|54=2|32=2|31=20.30");
  }
}

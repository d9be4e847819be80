package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reference data, market status and what a snapshot carries. */
class FixMarketTest extends OnOneFixVenue {
  @Test
  void theListComesFromThePacksInForce() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    venue.done("anchor", "DXH26-DXM26", "0");
    peer.send("x", "320=all|559=4");
    List<String> parts = peer.drain();
    assertThat(parts).hasSizeGreaterThan(1).last().asString().contains("|893=Y|", "|560=0|");
    assertThat(String.join("", parts))
        .contains("|55=DXH26|167=FUT|200=202603|", "|872=tick=0.005|", "|55=DXH26-DXM26|167=MLEG|");
    assertThat(peer.recover(1)).hasSameSizeAs(parts);
    peer.send("x", "320=none|559=0|55=NOPE");
    peer.expect("35=y|560=2|393=0");
    peer.send("x", "320=bad|559=2");
    peer.expect("35=y|560=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {FixVenue.V42, FixVenue.V44})
  void anyInstrumentIsDefinedBeforeItHasABook(String version) throws Exception {
    FixPeer peer = venue.login(version, "ann").logOn();
    peer.send("c", "320=one|321=0|55=kch40p100.00");
    peer.expect("35=d|323=1|55=KCH40P100.00|167=OPT|200=204003|201=0|202=100.00|58=tick=0.05");
    peer.send("c", "320=spread|321=0|55=SBH40-SBK40");
    assertThat(peer.expect("35=d|323=1")).contains("=SBH40|", "=SBK40|");
    peer.send("c", "320=none|321=0|55=NOPE");
    peer.expect("35=d|323=6");
    peer.send("c", "320=many|321=3|55=CC");
    assertThat(peer.drain())
        .isNotEmpty()
        .allMatch(one -> one.contains("|323=4|") && one.contains("|55=CC"));
  }

  @ParameterizedTest
  @ValueSource(strings = {FixVenue.V42, FixVenue.V44})
  void aChangeOfPhaseReachesThoseWhoFollowTheMarket(String version) throws Exception {
    FixPeer asker = venue.login(version, "ann").logOn();
    FixPeer reader = venue.login(version, "sam").logOn();
    String symbol = venue.book("SB");
    asker.send("e", "324=s|263=1|55=" + symbol);
    asker.expect("35=f|324=s|326=17|325=N|332=20.75|333=19.25");
    reader.send("V", "262=m|263=1|264=1|267=1|269=0|146=1|55=" + symbol);
    reader.expect("35=W");
    venue.done("halt", symbol);
    asker.expect("35=f|324=s|326=2|325=Y");
    reader.expect("35=f|324=|326=2|55=" + symbol);
    asker.send("e", "324=s|263=2|55=" + symbol);
    asker.send("e", "324=n|263=0|55=NOPE");
    asker.expect("35=j|380=2|379=n");
    venue.done("open", symbol);
    reader.expect("35=f|326=17");
    assertThat(asker.drain()).isEmpty();
  }

  @Test
  void aTradingSessionIsAProductOrTheVenue() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    peer.send("g", "335=one|263=0|336=SB");
    peer.expect("35=h|335=one|336=SB|340=2");
    peer.send("g", "335=list|263=0");
    peer.expect("35=j|380=3");
    peer.send("g", "335=all|263=1");
    peer.expect("35=h|336=EDICT|58=open: trade date 2025-09-03");
    venue.pass(Duration.ofDays(1));
    peer.expect("35=h|325=Y|58=open: trade date 2025-09-04|341=20250903-22:00:00.000");
  }

  @ParameterizedTest
  @ValueSource(strings = {FixVenue.V42, FixVenue.V44})
  void aSnapshotHasTheLastTradeTheSettlementAndTheLimits(String version) throws Exception {
    FixPeer peer = venue.login(version, "ann").logOn();
    String symbol = venue.book("CT");
    venue.done("settle", symbol, "20");
    String cells = " quantity=2 price=20.50 instrument=" + symbol;
    venue.send("trader-1", "action=new id=l side=buy" + cells);
    venue.send("trader-2", "action=new id=l side=sell" + cells);
    peer.send(
        "V", "262=m|263=0|264=1|267=4|269=2|269=6|269=7|269=8|146=1|55=" + symbol + "|461=FCAPSX");
    assertThat(peer.expect("35=W|268=6"))
        .contains(
            "|269=2|270=20.50|271=2|58=last|",
            "|269=6|270=20.00|",
            "|269=7|270=23.00|282=daily-limit|",
            "|269=8|270=17.00|282=daily-limit|",
            "|269=7|270=22.50|282=price-band|");
    peer.send("V", "262=n|263=0|264=1|267=1|269=9|146=1|55=" + symbol);
    peer.expect("35=Y|281=8");
  }
}

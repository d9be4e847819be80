package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import quickfix.DataDictionary;

/** What packs declare and do, as a FIX client meets it. */
class FixDeclaredTest {
  @TempDir static Path folder;
  private static FixVenue venue;
  private static String refusedEarly;

  @BeforeAll
  static void start() throws Exception {
    Path[] packs =
        Stream.of(
                "post-only",
                "minimum-quantity",
                "self-match-id",
                "minimum-life",
                "tick-table",
                "last-trading-day",
                "velocity-pause")
            .map(name -> Path.of("examples/packs", name))
            .toArray(Path[]::new);
    venue = new FixVenue(folder, packs);
    FixPeer early = venue.loggedOn("ann");
    early.order("early", "CCH28", 1, 1, "20", "18=6");
    refusedEarly = early.read();
    venue.done("clock", "2027-01-05T01:00:00");
  }

  @AfterAll
  static void stop() throws IOException {
    venue.close();
  }

  @Test
  void anInstructionIsRefusedUntilARuleAppliesIt() {
    assertThat(refusedEarly).contains("|150=8|", "58=unsupported: no rule now applies post_only");
  }

  @ParameterizedTest
  @ValueSource(strings = {FixVenue.V42, FixVenue.V44})
  void standardTagsReachTheRulesAndComeBack(String version) throws Exception {
    FixPeer peer = venue.login(version, version.equals(FixVenue.V42) ? "eve" : "ann").logOn();
    String symbol = venue.book("CC");
    venue.loggedOn("sam").rest(symbol, symbol, 2, 3, "20");
    peer.order("p1", symbol, 1, 5, "20", "453=1|448=x|452=1|18=6");
    assertThat(peer.expect("150=8")).contains("58=would-trade");
    peer.order("p2", symbol, 1, 5, "19", "18=6 G");
    assertThat(peer.expect("150=8")).contains("does not offer 18=G");
    assertThat(peer.rest("p3", symbol, 1, 5, "19", "18=6")).contains("|18=6|");
    peer.send("G", "11=p4|41=p3|44=20|18=6");
    assertThat(peer.expect("35=9")).contains("58=would-trade");
    peer.send("G", "11=p5|41=p3|38=6|110=2");
    assertThat(peer.expect("35=9")).contains("cannot change min_quantity (110)");
    peer.send("G", "11=p6|41=p3|38=6");
    peer.expect("150=5|18=6");
    peer.rest("m1", symbol, 1, 5, "20", "110=4.0");
    assertThat(peer.expect("150=4|14=0|110=4")).contains("58=minimum-quantity");
    peer.order("m2", symbol, 1, 5, "20", "110=some");
    assertThat(peer.expect("150=8")).contains("58=bad-value: tag 110");
  }

  @Test
  void aPacksOwnTagsAreInTheDictionaryAndGoOnlyToThoseWhoAsk() throws Exception {
    Path served = folder.resolve("served.xml");
    venue.as("operator").download("/api/fix/edict-FIX44.xml", served);
    FixPeer asking = venue.login(FixVenue.V44, "ann");
    asking.dictionary = new DataDictionary(served.toString());
    assertThat(asking.dictionary.isMsgField("D", 9821)).isTrue();
    assertThat(asking.dictionary.getFieldName(18)).isEqualTo("ExecInst");
    FixPeer stock = venue.loggedOn("sam");
    String symbol = venue.book("CC");
    stock.rest("s1", symbol, 2, 1, "20", "9821=desk");
    asking.logOn("9805=Y").order("s2", symbol, 1, 1, "20", "9821=desk|9822=X");
    assertThat(asking.expect("150=8")).contains("58=bad-value: tag 9822");
    asking.order("s3", symbol, 1, 1, "20", "9821=a|9821=b");
    assertThat(asking.expect("150=8")).contains("more than one value");
    assertThat(asking.rest("s4", symbol, 1, 1, "20", "9821=desk|9822=R"))
        .contains("|9821=desk|9822=R|");
    stock.expect("11=s1|150=4|9821=");
  }

  @Test
  void referenceDataHasListedMonthsTicksAndLastTradeDates() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    peer.send("x", "320=sugar|559=0|55=SB");
    assertThat(peer.expect("35=y"))
        .contains("|55=SBH27|167=FUT|200=202703|541=20270226|", "|872=last-trade-date=20270430|");
    FixPeer old = venue.login(FixVenue.V42, "ann").logOn();
    old.send("c", "320=option|321=0|55=SBH27C20.00");
    old.expect("35=d|58=tick=0.01; tick-from=1.00:0.05; last-trade-date=20270226");
  }

  @Test
  void aRulesPauseIsAnnouncedWithItsClause() throws Exception {
    FixPeer watcher = venue.loggedOn("eve");
    FixPeer peer = venue.loggedOn("ann");
    FixPeer seller = venue.loggedOn("sam");
    venue.done("anchor", "SBV28", "20");
    watcher.send("e", "324=v|263=1|55=SBV28");
    watcher.expect("326=17");
    seller.rest("v1", "SBV28", 2, 1, "20");
    seller.rest("v2", "SBV28", 2, 1, "20.50");
    peer.order("v3", "SBV28", 1, 2, "20.50");
    assertThat(watcher.expect("35=f|326=21|325=Y")).contains("[Model notice, velocity pause;");
    venue.pass(Duration.ofSeconds(5));
    watcher.expect("35=f|326=17");
  }

  @Test
  void aProductsHaltReachesItsSessionAndItsUnusedBooks() throws Exception {
    FixPeer peer = venue.loggedOn("ann");
    peer.send("g", "335=p|263=1|336=MFS");
    peer.expect("35=h|340=2");
    peer.send("e", "324=u|263=1|55=MFSZ29");
    peer.expect("35=f|326=17");
    venue.send("operator", "action=phase phase=halted instrument=MFS");
    peer.expect("35=h|340=1");
    peer.expect("35=f|326=2");
  }
}

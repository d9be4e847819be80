package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.ops.ApiClient;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One venue serves all these tests, so each has logins and instruments of its own. */
class FixTest {
  private static final String PARTICIPANTS =
      """
      companies: {NORTH: {}, SOUTH: {}}
      traders:
        ann: {company: NORTH, stp: {level: group, action: reject-taking}}
        bob: {company: NORTH}
        cat: {company: SOUTH}
      accounts:
        MILL: {customer_of: SOUTH}
      """;
  private static final String DELAY =
      """
      id: slow-silver
      version: 1
      title: A delay that a test can act within
      source: A test
      changes:
        - {from: 2025-01-02, where: {product: [HIO]}, cite: Test, set: {pop.delay: 1h}}
      """;

  @TempDir static Path folder;
  private static Server server;
  private static Site site;

  @BeforeAll
  static void start() throws IOException {
    Files.writeString(Files.createDirectory(folder.resolve("slow")).resolve("pack.yaml"), DELAY);
    Settings settings =
        new Settings(
            folder.resolve("data"),
            () ->
                RuleFiles.read(Path.of("policies"), null)
                    .withDrafts(List.of(folder.resolve("slow"))));
    settings.clock = "2025-09-03T01:00:00";
    settings.participants = () -> PARTICIPANTS;
    server = new Server(settings).awaitOpen();
    site = new Site(settings.data);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static FixClient client(String version, String login, String trader, String... settings)
      throws Exception {
    String password = site.done("add-login", login, "--trader", trader).strip();
    return new FixClient(version, login, password, server.fixPort(), settings).loggedOn();
  }

  private static void passTime(Duration time) {
    site.done(
        "clock",
        Instant.parse(site.as("operator").get("/api/status").get("time").asText())
            .plus(time)
            .toString());
  }

  private static String nodeLog() throws IOException {
    Path file = site.data.resolve("node.log");
    return Files.exists(file) ? Files.readString(file) : "";
  }

  private static List<String> orders(String instrument) {
    JsonNode all = site.as("operator").get("/api/orders?trader=*&instrument=" + instrument);
    return Site.brief(all, "id", "quantity", "shown", "trader");
  }

  @ParameterizedTest
  @CsvSource({"FIX.4.2,SBH26,1,5", "FIX.4.4,SBK26,F,0"})
  void anOrderIsFilledReplacedAndCancelled(
      String version, String symbol, String fill, String replaced) throws Exception {
    site.done("anchor", symbol, "26.50");
    try (FixClient client = client(version, "life" + symbol, "life" + symbol)) {
      String buy = " 55=" + symbol + " 54=1 40=2";
      client.send("D", "11=A 38=12 44=26.50" + buy);
      client.expect("35=8 11=A 150=0 39=0 151=12 14=0");
      client.send("G", "11=A2 41=A 38=10 44=26.50" + buy);
      client.expect("11=A2 41=A 150=5 39=" + replaced + " 38=10 151=10");
      site.send(
          "trader-1", "action=new id=S side=sell quantity=4 price=26.50 instrument=" + symbol);
      client.expect("11=A2 150=" + fill + " 39=1 32=4 31=26.50 14=4 151=6 6=26.5");

      // The client had not seen the fill. Its total of 7 leaves 3.
      client.send("G", "11=A3 41=A2 38=7 44=26.49" + buy);
      client.expect("11=A3 41=A2 150=5 39=1 38=7 14=4 151=3 44=26.49");
      client.send("G", "11=A4 41=A3 38=0 44=26.49" + buy);
      assertThat(client.expect("35=9 11=A4 41=A3 434=2")).contains("58=bad-quantity");
      client.send("G", "11=A5 41=A3 38=7 44=27.26" + buy);
      assertThat(client.expect("35=9 11=A5 39=1"))
          .contains("58=price-band", "27.25", "[Error Trade Policy 2.B");

      client.send("H", "11=A" + buy);
      client.expect("35=8 11=A3 39=1 151=3");
      client.send("F", "11=C 41=A3" + buy);
      client.expect("11=C 41=A3 150=4 39=4 151=0 14=4");
      client.send("F", "11=C2 41=A3" + buy);
      client.expect("35=9 11=C2 434=1 102=0");
      client.send("F", "11=C3 41=never" + buy);
      client.expect("35=9 11=C3 41=never 102=1");
      client.send("D", "11=B 38=1 44=26.505" + buy);
      assertThat(client.expect("11=B 150=8 39=8")).contains("58=off-tick");
      client.send("D", "11=D 38=1 44=26.50 110=1" + buy);
      assertThat(client.expect("11=D 150=8")).contains("58=unsupported");
      client.expectNothingMore();
    }
  }

  @Test
  void aClOrdIdMakesOneOrderInItsFirm() throws Exception {
    try (FixClient north = client("FIX.4.4", "ids-1", "ann");
        FixClient alsoNorth = client("FIX.4.4", "ids-2", "bob");
        FixClient south = client("FIX.4.4", "ids-3", "cat")) {
      String order = "11=same 55=KCH26 54=1 40=2 38=1 44=100";
      north.send("D", order);
      north.expect("11=same 150=0");
      south.send("D", order);
      south.expect("11=same 150=0");
      alsoNorth.send("D", order);
      alsoNorth.expect("11=same 150=8 103=6");
      alsoNorth.send("F", "11=theirs 41=same");
      alsoNorth.expect("35=9 102=1");
      north.send("F", "11=gone 41=same");
      north.expect("150=4");
      north.send("D", order);
      north.expect("11=same 150=8 103=6");
      north.send("D", order + " 97=Y");
      north.expect("150=I 39=4");
      assertThat(orders("KCH26")).containsExactly("SOUTH:same 1 1 cat");
    }
  }

  @Test
  void traderGroupAccountAndShownQuantityComeFromEitherSetOfTags() throws Exception {
    try (FixClient client = client("FIX.4.4", "tags", "bob")) {
      String sugar = " 55=CCH26 40=2 44=3000 38=10";
      client.send("D", "11=1 54=1 116=desk|ann 144=desk|softs 9207=ACC 210=2 439=CM" + sugar);
      client.expect("11=1 150=0 1=ACC");
      client.send("D", "11=2 54=1 1=OTHER 111=3" + sugar, "453:448=ann 447=D 452=11");
      client.expect("11=2 150=0 1=OTHER");
      client.send("D", "11=3 54=1" + sugar);
      client.expect("11=3 150=0");
      assertThat(orders("CCH26"))
          .containsExactly("NORTH:1 10 2 ann", "NORTH:2 10 3 ann", "NORTH:3 10 10 bob");

      client.send("D", "11=4 54=2 50=ann 142=softs" + sugar);
      client.expect("11=4 150=0");
      assertThat(client.expect("11=4 150=4")).contains("58=self-trade").doesNotContain("NORTH:");
      client.send("D", "11=5 54=2 116=desk|cat" + sugar);
      assertThat(client.expect("11=5 150=8")).contains("`cat` is not one of NORTH's traders");
      client.send("D", "11=6 54=2 1=MILL" + sugar);
      assertThat(client.expect("11=6 150=8")).contains("`MILL` is not one of NORTH's accounts");
    }
  }

  @Test
  void aCrossLooksLikeAnyRequestForQuotes() throws Exception {
    try (FixClient broker = client("FIX.4.4", "broker", "broker");
        FixClient watcher = client("FIX.4.2", "watcher", "watcher")) {
      broker.send("R", "131=Q", "146:55=CTH26 38=10");
      broker.expect("35=R 131=Q 55=CTH26 38=10");
      String plain = watcher.expect("35=R");
      broker.send(
          "s",
          "548=X 549=2 550=0 55=CTH26 40=2 44=70.00",
          "552:54=2 11=XS 38=10",
          "552:54=1 11=XB 38=10");
      broker.expect("11=XB 548=X 54=1 150=0");
      broker.expect("11=XS 548=X 54=2 150=0");
      broker.expect("35=R");
      String varying = "\\|(9|10|34|52|131)=[^|]*";
      assertThat(watcher.expect("35=R").replaceAll(varying, ""))
          .isEqualTo(plain.replaceAll(varying, ""));
      broker.expect("11=XB 150=F 39=2 32=10 31=70.00");
      broker.expect("11=XS 150=F 39=2");
      broker.send("R", "131=Q2", "146:55=NOPE 38=1");
      assertThat(broker.expect("35=j 379=Q2")).contains("unknown-instrument");
    }
  }

  @Test
  void marketDataShowsNoReserveNoStopAndNoHeldOrder() throws Exception {
    site.done("anchor", "DXH26", "100");
    site.send(
        "trader-1",
        "action=new id=dx side=sell quantity=50 display=5 price=100.010 instrument=DXH26");
    site.send("trader-1", "action=new id=hio side=sell quantity=1 price=30 instrument=HIOH26");
    try (FixClient client = client("FIX.4.4", "data", "data")) {
      client.send(
          "V",
          "262=M 263=1 264=0 265=1",
          "267:269=0",
          "267:269=1",
          "267:269=2",
          "146:55=DXH26",
          "146:55=HIOH26");
      client.expect("35=W 55=DXH26 268=1 269=1 270=100.010 271=5 346=1");
      client.expect("35=W 55=HIOH26 268=1");
      site.send(
          "trader-2",
          "action=new id=stop side=buy type=stop quantity=1 stop_price=100.100 instrument=DXH26");
      assertThat(
              Site.brief(
                  site.send(
                      "trader-2",
                      "action=new id=held side=buy quantity=1 price=30 instrument=HIOH26"),
                  "event"))
          .containsExactly("accepted", "delayed");
      site.send(
          "trader-2", "action=new id=take side=buy quantity=2 price=100.010 instrument=DXH26");
      assertThat(client.expect("35=X 268=2"))
          .contains(
              "|279=0|269=2|55=DXH26|270=100.010|271=2|279=1|269=1|55=DXH26|270=100.010|271=3|")
          .doesNotContain("trader");
      site.send("trader-1", "action=cancel id=dx");
      client.expect("35=X 268=1 279=2 270=100.010");
      client.send("V", "262=M 263=2 264=0");
      client.send("V", "262=N 263=0 264=1", "267:269=0", "146:55=NOPE");
      client.expect("35=Y 262=N 281=0");
      site.send("trader-1", "action=new id=dx side=sell quantity=1 price=100.010 instrument=DXH26");
      client.expectNothingMore();
    }
  }

  @Test
  void aCancelThatWaitsBehindAHeldReplaceIsToldThatItLostTheRace() throws Exception {
    site.send("trader-1", "action=new id=hk side=sell quantity=5 price=30.010 instrument=HIOK26");
    try (FixClient client = client("FIX.4.4", "held", "held")) {
      client.send("D", "11=H 55=HIOK26 54=1 40=2 38=5 44=30.000");
      client.expect("150=0");
      client.send("G", "11=H2 41=H 38=5 44=30.010");
      assertThat(client.expect("11=H2 41=H 150=E 39=E"))
          .contains("58=delayed: until", "[Rule 4.26(c)");
      client.send("F", "11=H3 41=H");
      client.expect("11=H3 150=6");
      passTime(Duration.ofHours(1));
      client.expect("11=H2 150=5");
      client.expect("150=F 32=5");
      assertThat(client.expect("35=9 11=H3 102=0")).contains("58=too-late");
    }
  }

  @Test
  void massCancelAndMassStatusTouchOnlyTheLoginsOwnOrders() throws Exception {
    site.send("trader-1", "action=new id=m side=buy quantity=1 price=2000 instrument=MFSH26");
    try (FixClient client =
        client("FIX.4.2", "mass", "mass", "DataDictionary=fix/edict-FIX42.xml")) {
      for (String order : List.of("11=1 55=MFSH26", "11=2 55=MFSH26", "11=3 55=MFSM26")) {
        client.send("D", order + " 54=1 40=2 38=1 44=2000");
        client.expect("150=0");
      }
      client.send("q", "11=Q 530=1 55=MFSH26");
      client.expect("11=1 150=4");
      client.expect("11=2 150=4");
      client.expect("35=r 11=Q 531=1 533=2");
      client.send("AF", "584=S 585=7");
      client.expect("11=3 20=3 39=0 584=S 911=1 912=Y");
      assertThat(orders("MFSH26")).containsExactly("trader-1:m 1 1 trader-1");
    }
  }

  @ParameterizedTest
  @CsvSource({"N,SBN26", "Y,SBV26"})
  void whatHappenedMeanwhileComesOnceAfterAReconnect(String reset, String symbol) throws Exception {
    String order = " 55=" + symbol + " 54=1 40=2 38=5";
    try (FixClient client =
        client(
            "FIX.4.4",
            "away" + reset,
            "away" + reset,
            "ResetOnLogon=" + reset,
            "LogonTag=8013=Y")) {
      client.send("D", "11=day 44=26.00" + order);
      client.expect("11=day 150=0");
      client.send("D", "11=gtc 44=25.99 59=1" + order);
      client.expect("11=gtc 150=0");
      client.leave();
      Site.await("cancel on disconnect", () -> orders(symbol).size() == 1);
      site.send(
          "trader-1", "action=new id=w side=sell quantity=2 price=25.99 instrument=" + symbol);
      client.comeBack();
      client.expect("11=day 150=4");
      client.expect("11=gtc 150=F 32=2");
      client.expectNothingMore();
    }
  }

  @Test
  void aWrongPasswordIsRefusedAndARevokedLoginIsCutOff() throws Exception {
    try (FixClient wrong = new FixClient("FIX.4.4", "trader-2", "guess", server.fixPort())) {
      Site.await("a refusal", () -> nodeLog().contains("trader-2 was turned away: wrong password"));
      assertThat(wrong.session().isLoggedOn()).isFalse();
    }
    try (FixClient client = client("FIX.4.4", "revoked", "revoked")) {
      client.send("D", "11=1 55=KCK26 54=1 40=2 38=1 44=100 59=1");
      client.expect("150=0");
      assertThat(site.done("revoke-login", "revoked")).contains("Orders cancelled: 1");
      client.expect("11=1 150=4");
      Site.await("a refusal", () -> nodeLog().contains("its SenderCompID is not a login"));
      assertThat(client.logouts).containsExactly("the login has been revoked");
    }
  }

  @Test
  void anOrderThatWasQueuedThroughAnOutageIsStale() throws Exception {
    String password = site.done("add-login", "rude").strip();
    try (RawFix rude = new RawFix(server.fixPort(), "rude").logOn(password)) {
      rude.send("D", "11=2|55=SBH26|54=1|40=2|38=1|44=1|43=Y|122=20241231-00:00:00|");
      assertThat(rude.readUntil("|58=stale")).contains("|11=2|", "|150=8|");
    }
  }

  @Test
  void aClientThatStopsReadingIsDisconnectedAndMatchingGoesOn() throws Exception {
    String password = site.done("add-login", "deaf").strip();
    ApiClient operator = site.as("operator");
    try (RawFix deaf = new RawFix(server.fixPort(), "deaf").logOn(password)) {
      for (int i = 0; i < 500; i++) {
        deaf.send("D", "11=" + i + "|55=CCK26|54=1|40=2|38=1|44=3000|");
      }
      Site.await("the orders", () -> orders("CCK26").size() == 500);
      Site.await(
          "a disconnect",
          () -> {
            try {
              for (int i = 0; i < 20; i++) {
                deaf.send("AF", "584=all|585=7|");
              }
            } catch (IOException hungUp) {
              // The venue's own word for it follows.
            }
            return !Site.brief(operator.get("/api/logins"), "name", "node").contains("deaf 1");
          });
    }
    assertThat(Files.readString(site.data.resolve("node.log")))
        .contains("deaf was disconnected: it had stopped reading");
    assertThat(
            site.send(
                "trader-1", "action=new id=d side=sell quantity=1 price=3000 instrument=CCK26"))
        .hasSize(2);
  }
}

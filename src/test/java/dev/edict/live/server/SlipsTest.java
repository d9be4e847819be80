package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.cli.Run;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * An operator's everyday jobs and slips. The tests share a venue, so each keeps to its own markets.
 */
class SlipsTest {
  @TempDir static Path folder;
  private static Staffed site;

  @BeforeAll
  static void start() {
    site = new Staffed(folder.resolve("data"));
    List.of("ann", "al", "bob", "bea").forEach(name -> site.add("operator", name, "trader"));
    site.add("operator", "compliance", "compliance");
  }

  @AfterAll
  static void stop() {
    site.close();
  }

  private static JsonNode bid(String user, String id, String instrument, String more) {
    return site.send(
        user, "action=new side=buy quantity=1 id=" + id + " instrument=" + instrument + " " + more);
  }

  private static String participants(String yaml, String... options) throws IOException {
    String file = Files.writeString(folder.resolve("edit.yaml"), yaml).toString();
    return site.done(
        Stream.concat(Stream.of("add-participants", file), Stream.of(options))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "ann, A-OWN, 200",
    "ann, A-CUST, 200",
    "ann, a-own, 200",
    "ann, ANNS, 200",
    "ann, STRAY, 403",
    "bob, mine, 200",
    "bob, A-OWN, 403",
    "bob, a-own, 403",
    "bob, A-CUST, 403",
    "bob, ANNS, 403",
    "bob, ALPHA, 403",
    "bob, farm, 403",
    "trader-1, A-OWN, 403"
  })
  void anAccountIsOnlyForItsOwnFirm(String user, String account, int status) {
    ObjectNode row =
        Site.row(
            "action=new side=buy quantity=1 id=A instrument=SBK26 price=17 tif=ioc account="
                + account);
    assertThat(site.as(user).send("POST", "/api/requests", row).status()).isEqualTo(status);
  }

  @Test
  void aTraderCannotTakeAFirmsNameNorAFirmATraders() throws IOException {
    assertThat(site.ops("add-user", "ALPHA", "--role", "trader").err())
        .contains("is a firm's name");
    assertThat(site.ops("add-login", "CLR-A").err()).contains("is a firm's name");
    Path file = Files.writeString(folder.resolve("clash.yaml"), "companies: {trader-2: {}}");
    assertThat(site.ops("add-participants", file.toString()).err())
        .contains("is a firm of its own");
  }

  @Test
  void revokingIsPreviewedThenEndsLoginsAndNamesTheOrdersInTheTrail() {
    site.done("add-login", "al-fix", "--trader", "al");
    bid("al", "R1", "CTK26", "price=60 tif=gtc");
    assertThat(site.done("revoke-user", "al", "--preview"))
        .contains(
            "revokes the FIX login al-fix",
            "cancels 1 resting order in Cotton",
            "nothing has changed");
    assertThat(site.as("al").get("/api/orders")).hasSize(1);

    site.done("revoke-user", "al", "--reason", "left");
    assertThat(site.done("logins")).doesNotContain("al-fix");
    assertThat(
            Site.brief(
                site.as("compliance").get("/api/audit?text=ALPHA:R1"), "user", "action", "before"))
        .containsExactly("operator revoke-user trader at ALPHA; FIX login al-fix");
    ObjectNode cross =
        Site.row("action=cross id=X instrument=CTK26 quantity=1 price=60 contra_trader=al");
    assertThat(site.as("ann").send("POST", "/api/requests", cross).json().path("message").asText())
        .contains("has been revoked");
  }

  @Test
  void aPreviewCountsWhatTheStepThenCancels() {
    site.add("operator", "solo", "trader");
    site.done("anchor", "CTN26", "60");
    bid("solo", "S1", "CTN26", "price=60");
    bid("solo", "S2", "CTN26", "type=stop stop_price=60.10");
    bid("ann", "S3", "CTN26", "price=60");
    assertThat(site.done("kill", "trader", "solo", "--preview"))
        .contains("cancels 1 resting order in Cotton", "cancels 1 waiting stop in Cotton");
    assertThat(site.done("kills")).doesNotContain("solo");
    assertThat(site.ops("kill", "trader", "nobody", "--preview").status()).isEqualTo(2);
    assertThat(site.done("kill", "trader", "solo")).contains("cancelled: 2");
  }

  @Test
  void anEditChangesOnlyWhatItNames() throws IOException {
    bid("bea", "G1", "SBN26", "price=17 tif=gtc");
    participants("traders: {bea: {algorithmic: true, group: null, stp: {action: reject-taking}}}");
    String after =
        "bea: {company: BETA, stp: {level: trader, action: reject-taking}, algorithmic: true}";
    assertThat(site.lastAudited().path("after").asText()).isEqualTo(after);
    assertThat(site.lastAudited().path("before").asText()).contains("group: softs");
    assertThat(participants("traders: {bea: {company: ALPHA}}", "--preview"))
        .contains("revokes the trader bea", "cancels 1 resting order");
    assertThat(participants("traders: {bea: {algorithmic: true}}", "--replace", "--preview"))
        .contains("revokes the trader bea");
    assertThat(site.done("revoke-participant", "company", "BETA", "--preview"))
        .contains("trader bob", "trader bea");
    assertThat(site.as("bea").get("/api/orders")).hasSize(1);
  }

  @Test
  void ordersAreFoundInPagesAndCancelledInBulk() {
    IntStream.range(0, 5)
        .forEach(
            i -> bid(i < 3 ? "ann" : "bob", "P" + i, i == 0 ? "CCN26" : "CCK26", "price=5000"));
    JsonNode first = site.as("compliance").get("/api/orders/search?instrument=CC&limit=3");
    assertThat(first.path("total").asInt()).isEqualTo(5);
    assertThat(Site.brief(first.path("orders"), "id"))
        .containsExactly("BETA:P4", "BETA:P3", "ALPHA:P2");
    assertThat(site.done("orders", "--instrument", "CC", "--before", first.path("next").asText()))
        .contains("ALPHA:P1", "ALPHA:P0")
        .doesNotContain("P2");

    assertThat(site.ops("cancel").err()).contains("say `all`");
    assertThat(site.done("cancel", "--firm", "ALPHA", "--instrument", "CC", "--preview"))
        .contains("cancels 3 resting orders in Cocoa");
    assertThat(site.done("cancel", "--firm", "ALPHA", "--instrument", "CCK26"))
        .contains("Orders cancelled: 2.");
    assertThat(site.lastAudited().path("cancelled").toString())
        .isEqualTo("[\"ALPHA:P1\",\"ALPHA:P2\"]");
    site.done("cancel", "BETA:P3");
    assertThat(
            Site.brief(
                site.as("operator").get("/api/orders/search?instrument=CC").path("orders"), "id"))
        .containsExactly("BETA:P4", "ALPHA:P0");
  }

  @Test
  void anOperatorWhoAlsoTradesBustsOthersErrorTrade() {
    site.add("operator", "desk", "operator,trader");
    site.done("anchor", "KCK26", "300");
    bid("ann", "E1", "KCK26", "price=302");
    String trade =
        site.send("bob", "action=new side=sell quantity=1 id=E2 instrument=KCK26 price=302")
            .findValue("trade_id")
            .asText();
    assertThat(site.ops("bust", trade, "--as", "desk").out()).contains("nobody has alleged");
    assertThat(Site.brief(Documents.array().add(site.lastAudited()), "user", "outcome", "error"))
        .containsExactly("desk refused not-alleged");
    assertThat(site.done("allege", trade, "--as", "desk")).contains("2.00 from its anchor");
    site.done("adjust", trade, "300.80", "--as", "desk", "--reason", "error");
    site.done("bust", trade, "--as", "desk", "--reason", "error");
    assertThat(site.lastAudited().path("before").asText()).isEqualTo("1 KCK26 at 300.80");
    assertThat(site.done("trades", "--instrument", "KCK26")).contains("cancelled");
    assertThat(site.done("trades", trade))
        .contains("traded at 302.00", "range 299.20 to 300.80", "adjusted from 302.00");
  }

  @Test
  void complianceClosesAFindingOnceAndCanChangeNothingElse() {
    bid("ann", "F1", "DXM26", "price=99 arrangement=P");
    site.send(
        "bob", "action=new side=sell quantity=1 id=F2 instrument=DXM26 price=99 arrangement=P");
    String seq =
        site.as("compliance")
            .get("/api/findings?state=open&instrument=DXM26")
            .get(0)
            .path("seq")
            .asText();
    assertThat(site.ops("close-finding", seq, "--as", "operator", "--reason", "x").err())
        .contains("needs the role compliance");
    assertThat(site.ops("close-finding", seq).err()).contains("give a reason");
    site.done("close-finding", seq, "--reason", "warned by letter");
    assertThat(site.ops("close-finding", seq, "--reason", "again").err())
        .contains("already closed");
    assertThat(site.done("findings", "--closed")).contains("warned by letter");
    assertThat(site.as("compliance").get("/api/findings?state=open").findValuesAsText("seq"))
        .doesNotContain(seq);

    site.as("compliance")
        .get("/api/openapi.json")
        .path("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(
                        method -> {
                          if (!method.equals("get")
                              && !path.getKey().matches("/api/session|/api/findings/.*")) {
                            assertThat(
                                    site.as("compliance")
                                        .send(
                                            method.toUpperCase(Locale.ROOT),
                                            path.getKey().replaceAll("\\{\\w+}", "1"),
                                            null)
                                        .status())
                                .as(path.getKey())
                                .isEqualTo(403);
                          }
                        }));
  }

  @Test
  void aFloodOfForbiddenRequestsBarelyReachesTheLog() {
    ApiClient trader = site.as("trader-2");
    long before = site.server.node().position();
    for (int i = 0; i < 500; i++) {
      assertThat(
              trader
                  .send(
                      "POST",
                      "/api/requests",
                      Site.row("action=anchor instrument=SBK26 price=1 reason=" + "x".repeat(400)))
                  .status())
          .isIn(403, 429);
    }
    assertThat(site.as("operator").get("/api/audit?user=trader-2").size()).isBetween(1, 30);
    assertThat(site.server.node().position() - before).isLessThan(40_000);
  }

  @Test
  void aHolidayIsShownWithItsDateBeforeItIsApproved() throws IOException {
    String venue =
        Files.readString(Path.of("policies/ifus/venue.yaml"))
            .replace("holidays: []", "holidays: [2026-03-04]");
    JsonNode report = site.stage("author", "venue.yaml", venue);
    assertThat(site.done("staged", report.path("digest").asText()))
        .startsWith("It adds 2026-03-04 to the venue's holidays.")
        .contains("+holidays: [2026-03-04]", "takes effect on 2026-03-04");
  }

  @Test
  void anExportHoldsNoFormulaAndReplaysToTheSameEvents() throws IOException {
    bid("ann", "=1+1", "SBV26", "price=17 account=@x group='quoted");
    bid("ann", "'plain", "SBV26", "price=17");
    bid("ann", "N", "SBV26-SBH27", "price=-0.10 account=-2+3");
    site.done("cancel", "ALPHA:=1+1", "--reason", "=why");
    Path export = folder.resolve("export");
    site.done("export", export.toString());
    assertThat(Files.readString(export.resolve("orders.csv")))
        .contains(",'@x,", ",''quoted,", ",-0.10,", ",'-2+3,", "cancelled by operator: =why")
        .doesNotContainPattern(",\"?[=@+]");
    assertThat(
            Run.edict("replay", export.resolve("orders.csv").toString(), "--format", "jsonl").out())
        .isEqualTo(Files.readString(export.resolve("events.jsonl")));
  }
}

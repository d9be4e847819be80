package dev.edict.live.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.log.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The console in a real browser. The tests share a venue, so each keeps to its own markets. */
final class BrowserTest {
  private static final String NO_BROWSER =
      "the console's browser tests need chromium and chromedriver on the PATH";
  private static final String MARKUP = "<img src=x onerror=alert(1)><b>bold</b>";
  private static final String PACK =
      """
      id: no-cocoa-stops
      version: 1
      title: "%s"
      source: A draft
      changes:
        - from: %s
          where: {product: [CC]}
          cite: Draft 1
          set: {stops.enabled: false}
          cites: {Stops are refused where they are switched off: Draft 1}
        - from: 2025-09-10
          where: {product: [CC]}
          cite: Draft 2
          set: {pop.delay: 7ms}
      """
          .formatted(MARKUP, ConsoleVenue.TODAY);
  private static final String FEATURE =
      """
      Feature: No stops in cocoa
        Scenario: A cocoa stop is refused
          Given the trade date is 2025-09-03
          When ann buys 1 CCH26 on a stop at 5010
          Then the order is refused as stops-disabled
      """;

  @TempDir static Path folder;
  private static ConsoleVenue stage;
  private static Browser browser;

  @BeforeAll
  static void start() {
    if (Browser.isInstalled()) {
      stage = new ConsoleVenue(folder.resolve("data"));
      browser = new Browser(folder);
    } else if (Boolean.parseBoolean(System.getenv("CI"))) {
      throw new AssertionError(NO_BROWSER + ", and CI never skips them");
    } else {
      System.err.println("SKIPPED: " + NO_BROWSER);
    }
  }

  @AfterAll
  static void stop() {
    org.agrona.CloseHelper.closeAll(browser, stage);
  }

  @BeforeEach
  void needABrowser() {
    assumeTrue(browser != null, NO_BROWSER);
  }

  @AfterEach
  void noScriptFailedAndNothingBrokeThePolicy() {
    if (browser != null) {
      assertThat(browser.errors()).isEmpty();
    }
  }

  private static void signInAs(String user) {
    browser.visit(stage.server.url());
    browser.signIn(stage.token(user));
  }

  private static void showMarket(String instrument) {
    browser.open("Market");
    browser.type("[aria-label=Markets] input", instrument + Keys.ENTER);
    browser.sees("#ladder .summary", instrument + " ");
  }

  private static void order(String fields) {
    browser.fill("#ticket", fields);
    browser.click("#ticket form", browser.text("#ticket .primary"));
  }

  private static void confirm(String verb, String reason) {
    browser.type("dialog [name=reason]", reason);
    browser.click("dialog .actions", verb);
    Browser.until(() -> "no dialog: " + browser.text("dialog"), () -> browser.count("dialog") == 0);
  }

  @Test
  void aRuleIsStagedApprovedByAnotherDecidesAnOrderAndIsTakenBack() throws IOException {
    stage.send("operator", "action=anchor instrument=CCH26 price=5000");
    stage.send("trader-2", "action=new id=C1 instrument=CCH26 side=sell quantity=1 price=5000");
    stage.send("trader-1", "action=new id=C2 instrument=CCH26 side=buy quantity=1 price=5000");
    stage.send(
        "trader-2",
        "action=new id=C3 instrument=CCH26 side=buy type=stop quantity=2 stop_price=5010");
    Path pack = Files.writeString(folder.resolve("pack.yaml"), PACK);
    Path feature = Files.writeString(folder.resolve("cocoa.feature"), FEATURE);

    signInAs("author");
    browser.open("Activation");
    browser.type("#stage [name=files]", pack + "\n" + feature);
    browser.type("#stage [name=reason]", MARKUP);
    browser.click("#stage", "Stage");
    browser.sees(
        "#report",
        MARKUP,
        "Check passed",
        "A cocoa stop is refused",
        "It adds the pack no-cocoa-stops",
        "in CC: stops.enabled goes from true to false",
        "stops.enabled true false",
        "another operator must approve");
    assertThat(browser.count("#report .primary:disabled")).isOne();
    assertThat(browser.count("#report svg.chart")).isPositive();

    browser.click("header", "Sign out");
    browser.signIn(stage.token("operator"));
    browser.click("#report", "Approve");
    browser.sees("dialog", "cancels 1 waiting stop in Cocoa", "the trade date that has begun");
    assertThat(stage.api("trader-2").get("/api/orders?instrument=CCH26")).hasSize(1);
    confirm("Approve now", "agreed");
    browser.sees("#outcome", "It cancelled 1 order.");
    browser.open("Rulebook");
    browser.sees("#timeline", MARKUP, "today");
    browser.sees("#switches", "7ms from 2025-09-10");
    assertThat(browser.count("main img")).isZero();

    signInAs("trader-1");
    showMarket("CCH26");
    order("type=stop quantity=2 stop_price=5010");
    browser.click("#answer", "rejected");
    browser.sees("dialog", "Draft 1", "stops.enabled = false no-cocoa-stops", "decide.refuse(");

    signInAs("operator");
    browser.open("Activation");
    browser.click("#packs [data-key=no-cocoa-stops]", "Suspend");
    confirm("Suspend now", "a stay");
    browser.sees("#packs", "no-cocoa-stops suspended");
    browser.click("#history [data-key='1']", "Roll back");
    confirm("Roll back", "withdrawn");
    browser.stopsSeeing("#packs", "no-cocoa-stops");
    browser.sees("#history", "operator agreed", "operator a stay", "operator withdrawn");
  }

  @Test
  void aBrokenPackShowsItsFaultAndIsNotStaged() {
    signInAs("author");
    browser.open("Activation");
    browser.type(
        "#stage textarea",
        "{id: typo, version: 1, title: T, source: S, changes: [{from: 2025-09-10, cite: C, set: {pop.dlay: 1ms}}]}");
    browser.click("#stage", "Stage");
    browser.sees("#report", "failed the check", "pack.yaml:1:", "did you mean `pop.delay`");
    assertThat(browser.text("#staged")).doesNotContain("typo");
  }

  @Test
  void theTicketAsksBeforeAnOrderBeyondTheBandAndSendsEveryKindOfRequest() {
    stage.send("operator", "action=anchor instrument=KCH26 price=300.00");
    stage.send("trader-2", "action=new id=K1 instrument=KCH26 side=sell quantity=9 price=300.10");
    signInAs("trader-1");
    showMarket("KCH26");
    browser.sees("#ladder", "price band 303.75 Error Trade Policy 2.B", "price band 296.25");

    order("quantity=2 price=305.00");
    browser.sees("dialog", "Confirm this order", "303.75");
    browser.click("dialog", "Go back");
    assertThat(stage.api("trader-1").get("/api/trades?instrument=KCH26")).isEmpty();
    order("quantity=2");
    browser.click("dialog", "Confirm and send");
    browser.sees("#tape", "300.10 2 buy");

    order("type=market tif=ioc quantity=3");
    browser.sees("#tape", "300.10 3 buy");
    order("type=stop-limit tif=gtc quantity=4 stop_price=301.00 price=301.20");
    browser.sees("#orders", "stop-limit, gtc 301.20 301.00 4 0 waiting");

    browser.click("#ticket", "More");
    order("type=limit tif=day quantity=10 price=299.00 display=4 id=<i>R</i>");
    browser.sees("#orders", "<i>R</i> KCH26 buy limit, day 299.00 10 4");
    browser.sees("#ladder", "4 yours");
    browser.click("#orders [data-key='<i>R</i>']", "Amend");
    browser.type("dialog [name=price]", "299.50" + Keys.ENTER);
    browser.sees("#ladder", "299.50");
    browser.click("#orders [data-key='<i>R</i>']", "Cancel");
    browser.stopsSeeing("#orders", "<i>R</i>");

    order("action=cross quantity=6 price=300.00 id=X");
    browser.sees("#activity", "trade 6 KCH26 at 300.00");
    order("action=rfq quantity=7");
    browser.sees("#answer", "rfq 7 KCH26");
  }

  @Test
  void theLadderMarksImpliedQuantityAndAnOperatorHaltsAndReopens() {
    stage.send("operator", "action=anchor instrument=SBH26-SBK26 price=0.28");
    stage.send("trader-1", "action=new id=S1 instrument=SBH26 side=sell quantity=10 price=26.50");
    stage.send("trader-2", "action=new id=S2 instrument=SBK26 side=buy quantity=6 price=26.20");
    signInAs("operator");
    showMarket("SBH26-SBK26");
    browser.sees("#ladder", "0.30 +6 implied");

    showMarket("CTH26");
    browser.click("#control", "Halt");
    browser.sees("dialog", "Halt CTH26", "cancels only");
    confirm("Halt", "news");
    browser.sees("#ladder", "halted");
    stage.send("trader-1", "action=new id=T0 instrument=CTH26 side=buy quantity=5 price=70.00");
    browser.sees("#activity", "rejected trader-1:T0");

    browser.click("#control", "Pre-open");
    confirm("Pre-open", "resuming");
    stage.send("trader-1", "action=new id=T1 instrument=CTH26 side=buy quantity=5 price=70.00");
    stage.send("trader-2", "action=new id=T2 instrument=CTH26 side=sell quantity=3 price=70.00");
    browser.sees("#ladder", "Indicative 70.00");
    browser.click("#control", "Open");
    browser.sees("dialog", "It would open at 70.00");
    confirm("Open", "resumed");
    browser.sees("#tape", "70.00 3");
  }

  @Test
  void aPacksOwnFieldsReachTheTicketAndTheFormsAndItsMemoryIsShown() {
    ObjectNode files =
        ConsoleVenue.body(
            "tags/pack.yaml",
            """
        id: tags
        version: 1
        title: Tags
        source: A draft
        fields:
          urgent: {of: order, type: flag, description: D}
          desk: {of: trader, type: choice, choices: [east, west], description: D}
        gauges:
          lots: {sum: quantity, of: working, by: [trader]}
        changes:
          - {from: 2025-09-03, where: {product: [AUD]}, cite: Draft 9, rules: [tags.drl]}
        """,
            "tags/tags.drl",
            """
        rule "Not urgent" when Order(urgent == true) Gauge(name == "lots", value > 0)
        then decide.refuse("urgent", "one is enough"); end
        rule "Told" when Event(type == "settle") then market.notice("settled", "the day is done"); end
        """);
    String digest =
        stage
            .api("author")
            .post("/api/staged", ConsoleVenue.body().set("files", files))
            .path("digest")
            .asText();
    stage
        .api("operator")
        .post(
            "/api/staged/" + digest + "/approve",
            ConsoleVenue.body("now", "true", "reason", "test"));
    stage.send("operator", "action=settle instrument=AUDH26 price=1300");

    signInAs("trader-1");
    showMarket("AUDH26");
    browser.sees("#notices", "settled AUDH26 the day is done Draft 9");
    order("quantity=7 price=1300");
    browser.sees("#answer", "accepted");
    order("urgent=true");
    browser.sees("#answer", "one is enough");

    signInAs("operator");
    browser.sees("#memory", "lots trader trader-1 7");
    browser.open("Members");
    browser.click("#participants", "Add trader");
    browser.fill("dialog", "name=zoe");
    browser.type("dialog [name='set.group']", "g");
    browser.script("document.querySelector(`dialog [name='set.desk']`).value = 'west'");
    browser.click("dialog", "Save");
    browser.sees("#participants", "zoe trader group g desk west");
  }

  @Test
  void theRulebookAnswersForAnyDateAndInstrument() {
    signInAs("trader-1");
    browser.open("Rulebook");
    browser.click("#switches", "Gold Daily");
    browser.sees("#values", "AUD on 2025-09-03", "pop.delay 3ms Rule 4.26(c)");
    browser.click("#timeline", "2019-02-18");
    browser.sees("#values", "AUD on 2019-02-18", "pop.delay 0s");
    browser.sees("#switches", "3ms from 2019-02-25");
    browser.pickDate("[name=to]", "2025-09-02");
    browser.sees("#diff", "crossing.window everywhere 5s 2s");
    browser.pickDate("[name=from]", "2001-01-01");
    browser.sees("#diff .notice", "2001-01-01");
  }

  @Test
  void aWhatIfShowsBothOutcomesOfAnExampleOrAnUpload() throws IOException {
    signInAs("author");
    browser.open("What if");
    browser.fill("main", "example=2019-passive-order-protection.csv");
    browser.click("main", "Run both");
    browser.sees(".both td.first .differs", "A buys from B");
    browser.sees(".both td.second .differs", "held until 10:00:01.003");

    Path file =
        Files.writeString(
            folder.resolve("mine.csv"),
            "time,action,id,instrument,side,quantity,price\n2025-09-02T10:00:00,new,<b>U</b>,SBH26,buy,50,26.50\n");
    browser.type("[name=file]", file.toString());
    browser.fill("main", "second_set=orders.max-quantity=10");
    browser.click("main", "Run both");
    browser.sees(".both td.first", "accepted <b>U</b>");
    browser.sees(".both td.second", "rejected <b>U</b>");
  }

  @Test
  void complianceFiltersAndExportsWhatASpreadsheetCanOpenSafely() throws IOException {
    stage.send(
        "trader-1",
        "action=new id=F1 instrument=DXH26 side=buy quantity=1 price=99.000 arrangement=P");
    stage.send(
        "trader-2",
        "action=new id=F2 instrument=DXH26 side=sell quantity=1 price=99.000 arrangement=P");
    stage.send("operator", "action=settle instrument=DXH26 price=99.000 reason==SUM(1,\"2\")");
    signInAs("operator");
    browser.open("Compliance");
    browser.sees("#findings", "DXH26", "trader-1, trader-2");
    browser.fill("#findings", "trader=nobody" + Keys.ENTER);
    browser.sees("#findings", "No finding matches");

    browser.fill("#audit", "action=settle" + Keys.ENTER);
    browser.stopsSeeing("#audit", "the first start");
    browser.click("#audit", "Export CSV");
    Path saved = folder.resolve("audit.csv");
    Browser.until(saved::toString, () -> saved.toFile().length() > 0);
    List<String> lines = Files.readAllLines(saved);
    assertThat(lines.get(0)).contains("number,time,user,action,subject,reason");
    // Other tests settle on the same venue.
    assertThat(lines.subList(1, lines.size()))
        .allMatch(row -> row.contains(",operator,settle,"))
        .filteredOn(row -> row.contains(",DXH26 99.000,"))
        .singleElement()
        .asString()
        .contains(",\"'=SUM(1,\"\"2\"\")\"");
  }

  @Test
  void tenThousandRestingOrdersMakeASmallPageThatStillTrades() {
    CompletableFuture<?>[] sent =
        IntStream.range(0, 10_000)
            .mapToObj(
                i ->
                    Command.of(
                        Command.Kind.REQUEST,
                        "trader-2",
                        "action",
                        "new",
                        "id",
                        "M" + i,
                        "instrument",
                        "MFSH26",
                        "side",
                        "buy",
                        "quantity",
                        1,
                        "price",
                        2000 - i % 1000))
            .map(stage.server.node()::submit)
            .toArray(CompletableFuture<?>[]::new);
    CompletableFuture.allOf(sent).join();
    signInAs("trader-2");
    showMarket("MFSH26");
    browser.sees("#orders", "The newest 50 of 10,00");
    browser.type("[name=find]", "M1234");
    browser.click("#orders [data-key=M1234]", "Cancel");
    browser.sees("#activity", "cancelled M1234");
    order("side=buy quantity=3 price=2001.0");
    browser.sees("#ladder", "3 yours 3 2001.0");
    assertThat(browser.count("*")).isLessThan(3_000);
  }

  @Test
  void signInRolesNodesAndAnOutageAreShownAsTheyAre() {
    browser.visit(stage.server.url());
    browser.type("#token", "wrong" + Keys.ENTER);
    browser.sees("#sign-in-fault", "This token is unknown");
    browser.signIn(stage.token("trader-1"));
    assertThat(browser.script("return document.cookie")).isEqualTo("");
    assertThat(browser.text("nav")).doesNotContain("Activation");
    browser.script("location.hash = 'compliance'");
    browser.sees("main", "This page needs the role operator");

    signInAs("operator");
    browser.open("Nodes");

    browser.sees("#nodes", "One node");
    assertThat(browser.text("#nodes")).containsPattern("leader [\\d,]+ \\S+ [0-9a-f]{16,}");
    browser.setOffline(true);
    try {
      browser.sees("#outage", "Disconnected", "may have changed");
    } finally {
      browser.setOffline(false);
    }
    browser.stopsSeeing("#outage", "Disconnected");

    browser.script(
        "fetch('/api/session').then(r => r.json()).then(s => fetch('/api/session', {method: 'DELETE', headers: {'X-CSRF-Token': s.csrf_token}}))");
    browser.sees("#sign-in-fault", "Your session has ended");
  }
}

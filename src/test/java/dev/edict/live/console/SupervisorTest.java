package dev.edict.live.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * A supervisor's day in a real browser, with the keyboard alone. Each test keeps to its own
 * markets.
 */
final class SupervisorTest {
  private static final String MARKUP = "<img src=x onerror=alert(1)>";

  @TempDir static Path folder;
  private static ConsoleVenue stage;
  private static Browser browser;

  @BeforeAll
  static void start() {
    assumeTrue(
        Browser.isInstalled() || Boolean.parseBoolean(System.getenv("CI")),
        "it needs chromium and chromedriver on the PATH");
    stage = new ConsoleVenue(folder.resolve("data"));
    browser = new Browser(folder);
    browser.visit(stage.server.url());
    browser.signIn(
        stage
            .api("operator")
            .post("/api/users", ConsoleVenue.body("name", "sam", "roles", "operator,compliance"))
            .path("token")
            .asText());
  }

  @AfterAll
  static void stop() {
    org.agrona.CloseHelper.closeAll(browser, stage);
  }

  @AfterEach
  void noScriptFailedAndNoMarkupRan() {
    assertThat(browser.errors()).isEmpty();
    assertThat(browser.count("main img")).isZero();
  }

  /** Goes to a page by its link, and leaves the focus at the top of it. */
  private static void open(String page) {
    browser.script("document.querySelector('nav [accesskey]').focus()");
    browser.tabTo(page, Keys.ENTER);
    browser.sees("nav [aria-current]", page);
    browser.script("document.getElementById('skip').focus()");
    browser.press(Keys.ENTER);
    browser.stopsSeeing("main", "Loading");
  }

  private static void confirm(String... seen) {
    browser.sees("dialog", seen);
    browser.tabTo("Reason", MARKUP, Keys.ENTER);
    browser.stopsSeeing("dialog", seen[0]);
  }

  private static void bid(String trader, String id, String instrument, String more) {
    stage.send(
        trader,
        "action=new side=buy quantity=1 id=" + id + " instrument=" + instrument + " " + more);
  }

  @Test
  void ordersArePagedCancelledAfterAPreviewAndExplained() {
    IntStream.range(0, 60).forEach(i -> bid("trader-1", "M" + i, "MFSH26", "price=2000"));
    open("Orders");
    browser.tabTo("Instrument", "MFS", Keys.ENTER);
    browser.sees("#live-orders", "60 orders", "trader-1:M59");
    assertThat(browser.count("#live-orders tbody tr")).isEqualTo(50);
    browser.tabTo("Choose trader-1:M58", Keys.SPACE);
    browser.script("document.getElementById('page').focus()");
    browser.tabTo("Cancel 1 chosen", Keys.ENTER);
    confirm("cancels 1 resting order");
    browser.sees("#live-orders", "59 orders");
    browser.click("#live-orders", "Older");
    browser.sees("#live-orders", "Page 2", "trader-1:M0");
    browser.script("document.getElementById('page').focus()");
    browser.tabTo("Cancel all 59", Keys.ENTER);
    confirm("cancels 59 resting orders");
    browser.sees("#live-orders", "Cancelled 59 orders", "No live order matches");

    browser.tabTo("Trade date");
    browser.tabTo("Id", "M58", Keys.ENTER);
    browser.stopsSeeing("#past-orders", "M57");
    browser.tabTo("trader-1:M58", Keys.ENTER);
    browser.sees(
        "#life", "accepted buy 1 MFSH26", "cancelled by sam: " + MARKUP, "In force for MFSH26");
    browser.press(Keys.ESCAPE);
    browser.stopsSeeing("dialog", "Order");
  }

  @Test
  void anErrorTradeIsMeasuredAdjustedAndBusted() {
    stage.send("operator", "action=anchor instrument=KCH26 price=300");
    bid("trader-1", "E1", "KCH26", "price=302");
    String id =
        stage
            .send("trader-2", "action=new side=sell quantity=1 id=E2 instrument=KCH26 price=302")
            .findValue("trade_id")
            .asText();
    open("Trades");
    browser.tabTo("Trade " + id, Keys.ENTER);
    browser.sees("#trade", "1 KCH26 at 302.00", "No Cancellation Range 299.20 to 300.80 outside");
    browser.tabTo("Allege", Keys.ENTER);
    confirm("is measured against its range");
    browser.sees("#trade", "an operator may adjust or cancel it");
    browser.tabTo("Adjust", Keys.ENTER);
    browser.tabTo("New price", "300.81");
    browser.tabTo("Reason", "slip", Keys.ENTER);
    browser.sees("dialog", "not a multiple of the tick");
    browser.tabTo("New price", "300.80");
    confirm("gets another price");
    browser.sees("#trade", "1 KCH26 at 300.80 adjusted");
    browser.tabTo("Bust", Keys.ENTER);
    confirm("cannot be undone");
    browser.sees("#trades", "cancelled");
  }

  @Test
  void aFindingLeavesTheQueueWithItsReason() {
    bid("trader-1", "F1", "DXH26", "price=99 arrangement=P");
    stage.send(
        "trader-2",
        "action=new id=F2 instrument=DXH26 side=sell quantity=1 price=99 arrangement=P");
    open("Today");
    browser.sees("#waiting", "1 finding is open");
    open("Compliance");
    browser.tabTo("Close finding", Keys.ENTER);
    confirm("Close finding");
    browser.sees("#findings", "No finding is open");
    browser.script("document.getElementById('page').focus()");
    browser.tabTo("State", "Closed");
    browser.sees("#findings", "closed " + MARKUP, "sam");
  }

  @Test
  void aMemberIsListedLetInStoppedAndRevoked() {
    open("Members");
    browser.tabTo("Add trader", Keys.ENTER);
    browser.sees("dialog", "Add a trader");
    browser.tabTo("Name", "ann");
    browser.tabTo("company", "ALPHA", Keys.ENTER);
    browser.sees("#participants", "ann trader company ALPHA");
    browser.script("document.getElementById('page').focus()");
    browser.tabTo("Add a login", Keys.ENTER);
    browser.tabTo("SenderCompID", "ANN1");
    browser.tabTo("Trader, firm", "ann", Keys.ENTER);
    browser.sees("dialog", "The password of ANN1");
    browser.press(Keys.ESCAPE);
    browser.sees("#sessions", "ANN1 ALPHA never logged on");
    browser.tabTo("Numbers", Keys.ENTER);
    browser.tabTo("Next in", "70");
    confirm("Set the numbers of ANN1");
    browser.sees("#sessions", "ALPHA logged out 70");

    open("Users");
    browser.tabTo("Add a user", Keys.ENTER);
    browser.tabTo("Name", "ann");
    browser.tabTo("trades under", Keys.SPACE, Keys.ENTER);
    browser.sees("dialog", "The token of ann");
    String token =
        String.valueOf(browser.script("return document.querySelector('dialog .secret').value"));
    browser.press(Keys.ESCAPE);
    ApiClient ann = new ApiClient(stage.server.url(), token, null);
    ObjectNode order =
        ConsoleVenue.body(
            "action",
            "new",
            "id",
            "A",
            "instrument",
            "CTH26",
            "side",
            "buy",
            "quantity",
            "1",
            "price",
            "60");
    ann.post("/api/requests", order);

    open("Members");
    browser.tabTo("Edit", Keys.ENTER);
    browser.sees("dialog", "Edit ann");
    browser.tabTo("company", "BETA", Keys.ENTER);
    browser.sees(
        "dialog",
        "revokes the FIX login ANN1, the trader ann",
        "cancels 1 resting order in Cotton");
    browser.press(Keys.ESCAPE);
    browser.stopsSeeing("dialog", "revokes");
    browser.press(Keys.ESCAPE);
    browser.stopsSeeing("dialog", "Edit ann");
    browser.tabTo("Whom to stop", "ALPHA", Keys.ENTER);
    confirm("Stop the firm ALPHA", "cancels 1 resting order in Cotton");
    browser.sees("#kill-switches", "firm ALPHA", MARKUP);
    assertThat(ann.get("/api/orders")).isEmpty();
    browser.tabTo("Lift", Keys.ENTER);
    confirm("trade again");

    open("Users");
    browser.tabTo("Revoke", Keys.ENTER);
    confirm("Revoke ann", "the FIX login ANN1");
    assertThat(ann.send("GET", "/api/orders", null).status()).isEqualTo(401);
  }

  @Test
  void aProductIsHaltedAndOpenedAndTheDayEndsWithItsCopies() throws IOException {
    bid("trader-1", "H1", "CCH26", "price=5000");
    open("Today");
    browser.sees("#signs", "no price band, in", "has taken no backup");
    browser.sees("#wide-control", "Cocoa");
    browser.tabTo("Product", "CC:");
    browser.tabTo("Halt", Keys.ENTER);
    confirm("Halt every market in CC");
    browser.sees("#books", "CCH26 halted");
    browser.tabTo("Open", Keys.ENTER);
    confirm("Open every market in CC");
    browser.sees("#books", "CCH26 open");

    open("Nodes");
    browser.tabTo("Take a snapshot", Keys.ENTER);
    browser.sees("#copies", "Took a snapshot");
    browser.tabTo("Download a backup", Keys.ENTER);
    browser.press(Keys.TAB);
    browser.tabTo("Download", Keys.ENTER);
    browser.tabTo("Verify the record", Keys.ENTER);
    browser.sees("#copies", "The record is whole");
    for (String kind : List.of("backup", "export")) {
      Path saved = folder.resolve("edict-" + kind + "-" + ConsoleVenue.TODAY + ".zip");
      Browser.until(saved::toString, () -> saved.toFile().length() > 0);
      try (java.util.zip.ZipFile zip = new java.util.zip.ZipFile(saved.toFile())) {
        assertThat(zip.getEntry(kind.equals("backup") ? "format" : "orders.csv")).isNotNull();
      }
    }
  }

  @Test
  void theOtherPagesAreReachedAndWorkedByKeyboard() {
    open("Market");
    browser.tabTo("Instrument", "SBK26", Keys.ENTER);
    browser.sees("#ladder", "SBK26");
    open("Rulebook");
    browser.tabTo("Gold Daily", Keys.ENTER);
    browser.sees("#values", "AUD on");
    open("Activation");
    browser.tabTo("Roll back one step", Keys.ENTER);
    browser.sees("dialog", "only ever had one rule set");
    browser.press(Keys.ESCAPE);
    open("What if");
    browser.tabTo("Run both", Keys.ENTER);
    browser.sees(".both", "accepted");
  }
}

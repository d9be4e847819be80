package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.cli.Run;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperationsTest {
  private static final String PACK =
      """
      id: small-sugar
      version: 1
      title: Smaller sugar orders
      source: A test
      changes:
        - from: %s
          where: {product: [SB]}
          cite: Notice 1
          set:
            %s: 10
      """;

  @TempDir Path folder;
  private Server server;
  private Site site;

  @BeforeEach
  void start() {
    site = new Site(folder.resolve("data"));
    server = new Server(Site.settings(site.data, "2019-02-12T10:00:00")).awaitOpen();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private String pack(String from, String parameter) throws IOException {
    Path pack = Files.createDirectories(folder.resolve("small-sugar"));
    Files.writeString(pack.resolve("pack.yaml"), PACK.formatted(from, parameter));
    return pack.toString();
  }

  private void scenario(String outcome) throws IOException {
    Files.writeString(
        folder.resolve("small-sugar/size.feature"),
        """
        Feature: Smaller sugar orders
          Scenario: Eleven lots
            Given the trade date is 2019-02-14
            When miller bids 11 SBH19 at 12.00
            Then %s
        """
            .formatted(outcome));
  }

  private String bigOrder(String id) {
    JsonNode events =
        site.send("trader-1", "action=new side=buy quantity=11 price=12 instrument=SBH19 id=" + id);
    return Site.brief(events, "event", "cite").get(0);
  }

  private String stagedDigest() {
    return site.as("operator").get("/api/staged").get(0).get("digest").asText();
  }

  @Test
  void aPackIsStagedApprovedByAnotherAndTakesEffectOnItsDate() throws Exception {
    assertThat(bigOrder("before")).isEqualTo("accepted");
    JsonNode history = site.as("operator").get("/api/rules/history");
    Run misspelt = site.ops("stage", pack("2019-02-14", "orders.max-quantty"));
    assertThat(misspelt.status()).isEqualTo(1);
    assertThat(misspelt.out())
        .contains("pack.yaml:10:7", "did you mean `orders.max-quantity`", "Nothing was staged.");
    String pack = pack("2019-02-14", "orders.max-quantity");
    scenario("the order is accepted");
    Run failing = site.ops("stage", pack);
    assertThat(failing.status()).isEqualTo(1);
    assertThat(failing.out()).contains("1 failed", "Eleven lots", "Nothing was staged.");
    assertThat(site.ops("stage", pack, "--as", "operator").err()).contains("needs the role author");
    assertThat(site.as("operator").get("/api/rules/history")).isEqualTo(history);
    assertThat(site.as("operator").get("/api/staged")).isEmpty();

    scenario("the order is refused as bad-quantity");
    Files.writeString(
        site.data.resolve("tokens/both"),
        site.done("add-user", "both", "--role", "author,operator"));
    assertThat(site.done("stage", pack, "--as", "both", "--reason", "Notice 1"))
        .contains(
            "1 passed",
            "Differences from 2019-02-14",
            "orders.max-quantity",
            "1 of 1 order ended differently",
            "takes effect on 2019-02-14");
    String digest = stagedDigest();
    assertThat(site.ops("approve", digest, "--as", "both").err())
        .contains("another operator must approve it");
    assertThat(site.ops("approve", digest, "--as", "author").err())
        .contains("needs the role operator");
    assertThat(site.ops("approve", digest).err()).contains("operator made the user both");
    Files.writeString(
        site.data.resolve("tokens/second"), site.done("add-user", "second", "--role", "operator"));
    site.done("approve", digest.substring(0, 8), "--as", "second");

    assertThat(bigOrder("today")).isEqualTo("accepted");
    site.done("clock", "2019-02-13T18:00:00");
    assertThat(bigOrder("then")).startsWith("rejected");
    assertThat(site.ops("rollback", "--reason", "too small").err())
        .contains("2019-02-14, which has begun");
    assertThat(site.ops("rollback", "--now").err()).contains("give a reason");
    site.done("rollback", "--now", "--reason", "too small");
    assertThat(bigOrder("after")).isEqualTo("accepted");
    assertThat(Site.brief(site.as("operator").get("/api/audit"), "user", "action", "reason"))
        .endsWith(
            "both stage Notice 1",
            "both approve-refused ",
            "author approve-refused ",
            "operator approve-refused ",
            "operator add-user ",
            "second approve ",
            "operator set-clock ",
            "operator roll-back-refused too small",
            "operator roll-back-refused ",
            "operator roll-back-now too small");
  }

  @Test
  void aRuleSetWhoseDateBeginsWhileItWaitsNeedsNow() throws Exception {
    site.done("stage", pack("2019-02-13", "orders.max-quantity"));
    site.done("clock", "2019-02-12T18:00:00");
    assertThat(site.ops("approve", stagedDigest()).err()).contains("which has begun");
    assertThat(site.ops("approve", stagedDigest(), "--now").err()).contains("needs a reason");
    site.done("approve", stagedDigest(), "--now", "--reason", "late");
    assertThat(bigOrder("A")).startsWith("rejected");

    assertThat(site.ops("stage", pack("2019-02-20", "orders.max-quantity")).out())
        .contains("version", "Nothing was staged.");
    assertThat(site.ops("suspend", "common", "--now", "--reason", "x").err())
        .contains("nothing has changed");
  }

  @Test
  void theStayIsRecordedAndTheExportReplaysToTheSameEvents() throws Exception {
    site.done("anchor", "AUDH19", "1300");
    site.send(
        "trader-1",
        "action=new id=S side=sell type=stop tif=gtc quantity=1 stop_price=1290 instrument=AUDH19");
    site.send("trader-1", "action=new id=day side=buy quantity=1 price=1299 instrument=AUDH19");
    site.done("clock", "2019-02-13T11:00:00");
    assertThat(site.done("suspend", "ifus-19-119", "--reason", "CFTC stay"))
        .contains("takes effect on 2019-02-18");
    site.done("add-participants", "examples/participants.yaml");
    site.done("clock", "2019-05-14T11:00:00");
    assertThat(site.as("trader-1").get("/api/orders")).hasSize(1);

    assertThat(site.done("resume", "ifus-19-119", "--preview"))
        .contains("cancels 1 waiting stop in Gold Daily", "nothing has changed");
    assertThat(site.done("resume", "ifus-19-119", "--now", "--reason", "The stay has ended"))
        .contains("Orders cancelled: 1");
    site.send("trader-1", "action=new id=A side=sell quantity=1 price=1300 instrument=AUDH19");
    assertThat(
            Site.brief(
                site.send(
                    "trader-2", "action=new id=B side=buy quantity=1 price=1300 instrument=AUDH19"),
                "event"))
        .containsExactly("accepted", "delayed");
    Site.await("the hold to end", () -> site.as("trader-2").get("/api/trades").size() == 1);
    site.done("halt", "AUDH19");

    assertThat(site.done("rules", "AUD", "--date", "2019-02-25", "--known", "2019-02-12"))
        .containsPattern("pop.delay +3ms");
    assertThat(site.done("rules", "AUD", "--date", "2019-02-25", "--known", "2019-02-13"))
        .doesNotContain("pop.delay");
    assertThat(site.done("rules", "AUD", "--date", "2019-02-25"))
        .containsPattern("ifus-19-119 +suspended")
        .containsPattern("stops.enabled +true");
    assertThat(site.done("rules", "AUD"))
        .contains("Changes made that day", "The stay has ended")
        .containsPattern("pop.delay +3ms");

    Path export = folder.resolve("export");
    site.done("export", export.toString());
    Run replay = Run.edict("replay", export.resolve("orders.csv").toString(), "--format", "jsonl");
    assertThat(replay.err()).isEmpty();
    assertThat(replay.out())
        .isEqualTo(Files.readString(export.resolve("events.jsonl")))
        .contains("expired", "stops-disabled", "delayed");
    site.as("operator").download("/api/events?after=0&follow=false", folder.resolve("stream"));
    assertThat(
            Files.readAllLines(folder.resolve("stream")).stream()
                .filter(line -> line.startsWith("data: "))
                .map(line -> line.substring(6)))
        .containsExactlyElementsOf(replay.out().lines().toList());
  }

  @Test
  void peopleAreAddedAndRevokedWhileItRuns() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.yaml"),
            "companies: {ACME: {clearing_member: 0100}}\ntraders: {ann: {company: ACME}}\n");
    site.done("add-participants", file.toString());
    assertThat(site.done("participants")).contains("clearing_member: 0100");
    ApiClient ann = site.withToken(site.done("add-user", "ann", "--role", "trader").strip());
    site.done("add-login", "acme-1", "--trader", "ann");
    ann.post(
        "/api/requests", Site.row("action=new id=A side=buy quantity=1 price=12 instrument=SBH19"));
    assertThat(Site.brief(site.as("operator").get("/api/orders?trader=ann"), "id"))
        .containsExactly("ACME:A");

    assertThat(site.done("revoke-participant", "company", "ACME"))
        .contains("FIX login acme-1, trader ann", "Orders cancelled: 1");
    assertThat(ann.send("GET", "/api/orders", null).status()).isEqualTo(401);
    ApiClient renewed = site.withToken(site.done("new-token", "trader-1").strip());
    assertThat(site.as("trader-1").send("GET", "/api/orders", null).status()).isEqualTo(401);
    assertThat(renewed.get("/api/orders")).isEmpty();
    site.done("revoke-user", "trader-1");
    assertThat(site.done("logins")).contains("trader-2").doesNotContain("trader-1");
    assertThat(site.ops("revoke-user", "operator").err()).contains("the only operator");
    assertThat(site.ops("add-user", "../x", "--role", "author").err()).contains("is not a name");
  }
}

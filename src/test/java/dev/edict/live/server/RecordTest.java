package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.edict.cli.Run;
import dev.edict.core.book.Book;
import dev.edict.live.log.Command;
import dev.edict.live.log.Documents;
import dev.edict.live.log.Refused;
import dev.edict.live.node.DataFolder;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test has its own copy of a venue that traded on three dates. */
@SuppressWarnings("try") // a venue is held open, and used through its folder
class RecordTest {
  private static final String ODD_ID = "=1'OR'1";

  @TempDir static Path shared;
  @TempDir Path data;
  @TempDir Path scratch;

  private final List<String> notes = new CopyOnWriteArrayList<>();
  private Site site;

  @BeforeAll
  static void trade() throws Exception {
    Site site = new Site(shared.resolve("live"));
    Settings settings = Site.settings(site.data, "2025-09-02T10:00:00");
    settings.participants = () -> "traders: {trader-1: {company: ACME}}";
    try (Server server = new Server(settings).awaitOpen()) {
      site.done("anchor", "SBH26", "26.50");
      site.send(
          "trader-1", "action=new id=S instrument=SBH26 side=sell quantity=9 price=26.50 tif=gtc");
      site.send(
          "trader-2",
          "action=new id=" + ODD_ID + " instrument=SBH26 side=buy quantity=2 price=26.50");
      site.send(
          "trader-2", "action=new id=day instrument=SBH26-SBK26 side=buy quantity=1 price=-0.05");
      site.done("clock", "2025-09-03T10:00:00");
      site.send("trader-2", "action=new id=S instrument=SBH26 side=buy quantity=3 price=26.50");
      site.send("trader-2", "action=new id=far instrument=SBH26 side=sell quantity=3 price=20");
      site.done("clock", "2025-09-04T10:00:00");
      site.send("operator", "action=cancel id=ACME:S reason=asked");
      server.node().snapshot();
    }
  }

  @BeforeEach
  void takeACopy() throws IOException {
    site = new Site(data);
    try (Stream<Path> all = Files.walk(shared.resolve("live"))) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        Path target = data.resolve(shared.resolve("live").relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  private Server open() {
    Settings settings = Site.settings(data, null);
    settings.notes = notes::add;
    return new Server(settings).awaitOpen();
  }

  private List<String> events(String... filters) {
    String lines =
        site.done(
            Stream.concat(Stream.of("events", "--format=jsonl"), Stream.of(filters))
                .toArray(String[]::new));
    return Site.brief(
        Documents.array(lines.lines().toList(), Documents::parse),
        "event",
        "id",
        "buy_id",
        "sell_id");
  }

  private Path file(String date) {
    return data.resolve("record/" + date + ".sqlite");
  }

  private List<String> sql(String date, String query) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Connection file = DriverManager.getConnection("jdbc:sqlite:" + file(date));
        Statement statement = file.createStatement()) {
      if (statement.execute(query)) {
        for (ResultSet row = statement.getResultSet(); row.next(); ) {
          rows.add(row.getString(1));
        }
      }
    }
    return rows;
  }

  private JsonNode dates() {
    return Documents.parse(site.done("verify", "--format=json")).path("dates");
  }

  @Test
  void eachQuestionGetsItsEventsAndATraderOnlyItsOwn() throws Exception {
    try (Server unused = open()) {
      assertThat(events("--order=ACME:S"))
          .containsExactly(
              "accepted ACME:S",
              "trade trader-2:" + ODD_ID + " ACME:S",
              "trade trader-2:S ACME:S",
              "cancelled ACME:S");
      assertThat(events("--order=S", "--date=2025-09-03"))
          .containsExactly("accepted trader-2:S", "trade trader-2:S ACME:S");
      assertThat(events("--company=ACME", "--from=2025-09-04")).containsExactly("cancelled ACME:S");
      assertThat(events("--instrument=SBH26-SBK26"))
          .containsExactly("accepted trader-2:day", "cancelled trader-2:day");
      assertThat(events("--trader=trader-2", "--event=rejected"))
          .containsExactly("rejected trader-2:far");
      assertThat(events("--order=" + ODD_ID)).hasSize(2);
      assertThat(events("--trader=x' OR '1'='1")).isEmpty();

      assertThat(events("--as=trader-1"))
          .containsExactly("accepted S", "trade  S", "trade  S", "cancelled S");
      assertThat(events("--as=trader-1", "--order=trader-2:S")).isEmpty();
      assertThat(site.ops("events", "--as=trader-1", "--trader=trader-2").err())
          .contains("only about its own");
      assertThat(site.ops("events", "--as=author").status()).isEqualTo(2);
      assertThat(site.done("events", "--as=trader-2", "--format=csv"))
          .contains(",'" + ODD_ID + ",", ",-0.05,");

      assertThat(site.done("explain", "far"))
          .contains(
              "asked by trader-2",
              "price-band",
              "Error Trade Policy 2.B",
              "price.reasonability-limit");
      assertThat(site.done("explain", "ACME:S")).contains("asked by operator");
      assertThat(site.done("explain", "S", "--as=trader-1")).doesNotContain("trader-2", ODD_ID);
      assertThat(site.ops("explain", "never").err()).contains("no order `never`");

      for (String order : List.of("false", "true")) {
        String path = "/api/record/events?newest=" + order;
        ArrayNode paged = Documents.array();
        for (String after = ""; after != null; ) {
          JsonNode page = site.as("operator").get(path + "&limit=2&after=" + after);
          paged.addAll((ArrayNode) page.get("events"));
          after = page.get("next").textValue();
        }
        assertThat(paged)
            .hasSizeGreaterThan(10)
            .containsExactlyElementsOf(site.as("operator").get(path).get("events"));
      }
      assertThat(
              sql(
                  "2025-09-03",
                  "SELECT buy_trader || ' ' || sell_company || ' ' || quantity FROM trades"))
          .containsExactly("trader-2 ACME 3");
      assertThat(sql("2025-09-03", "SELECT DISTINCT rule_set FROM events"))
          .containsExactly(site.as("operator").get("/api/status").get("rule_set").asText());
      for (String view : sql("2025-09-02", "SELECT name FROM sqlite_schema WHERE type = 'view'")) {
        assertThat(sql("2025-09-02", "SELECT count(*) FROM (SELECT * FROM " + view + ")"))
            .hasSize(1);
        assertThat(Files.readString(Path.of("docs/record.md"))).contains("`" + view + "`");
      }

      Path export = scratch.resolve("export");
      site.done("export", export.toString(), "--date=2025-09-03");
      assertThat(
              Run.edict("replay", export.resolve("orders.csv").toString(), "--format=jsonl").out())
          .contains("\"sell_id\":\"ACME:S\"", "expired")
          .isEqualTo(Files.readString(export.resolve("events.jsonl")))
          .isEqualTo(site.done("events", "--date=2025-09-03", "--format=jsonl"));
    }
  }

  @Test
  void aRecordThatWasCutOffAnywhereIsMadeWholeWithTheSameDigests() throws Exception {
    JsonNode whole;
    try (Server unused = open()) {
      whole = dates();
    }
    assertThat(Site.brief(whole, "date", "state"))
        .containsExactly("2025-09-02 closed", "2025-09-03 closed", "2025-09-04 open");
    // The newest file cannot be read, and the step that began its date is half in the one before.
    Files.writeString(
        file("2025-09-04"), "this is no database, and is long enough to be told so".repeat(20));
    try (Server unused = open()) {
      assertThat(dates()).isEqualTo(whole);
      assertThat(notes).anyMatch(note -> note.contains("2025-09-04.sqlite: this date is damaged"));
    }
    DataFolder.deleteTree(data.resolve("record"));
    try (Server unused = open()) {
      assertThat(dates()).isEqualTo(whole);
      assertThat(notes).anyMatch(note -> note.contains("100% of the log read"));
    }
  }

  @Test
  void aDateThatAStopLeftHalfChangedIsRolledBack() throws Exception {
    JsonNode whole;
    try (Server unused = open()) {
      whole = dates();
    }
    for (String date : List.of("2025-09-03", "2025-09-04")) {
      List<Path> parts = List.of(file(date), Path.of(file(date) + "-journal"));
      List<byte[]> stopped = new ArrayList<>();
      try (Connection file = DriverManager.getConnection("jdbc:sqlite:" + file(date));
          Statement sql = file.createStatement()) {
        sql.execute("PRAGMA journal_mode = DELETE");
        // So that the change spills into the file before it is committed.
        sql.execute("PRAGMA cache_size = 1");
        sql.execute("BEGIN");
        sql.execute("UPDATE entries SET body = zeroblob(100000)");
        for (Path part : parts) {
          stopped.add(Files.readAllBytes(part));
        }
      }
      for (int i = 0; i < parts.size(); i++) {
        Files.write(parts.get(i), stopped.get(i));
      }
    }
    try (Server unused = open()) {
      assertThat(dates()).isEqualTo(whole);
      assertThat(notes).noneMatch(note -> note.contains("damaged"));
      assertThat(site.ops("verify").status()).isZero();
    }
  }

  @Test
  void aDamagedDateIsNamedAndTheOthersStillAnswer() throws Exception {
    try (Server unused = open()) {
      sql("2025-09-02", "UPDATE entries SET body = replace(body, '26.50', '26.40')");
      Run changed = site.ops("verify");
      assertThat(changed.status()).isEqualTo(1);
      assertThat(changed.out()).contains("2025-09-02 cannot be read", "have been changed");

      Files.writeString(file("2025-09-02"), "x".repeat(5000));
      Run asked = site.ops("events", "--order=ACME:S");
      assertThat(asked.status()).isEqualTo(1);
      assertThat(asked.err()).contains(file("2025-09-02").toString());
      assertThat(asked.out()).contains("trade", "cancelled").doesNotContain("accepted");
      assertThat(site.done("audit")).contains("unreadable", "set-clock");
      assertThat(site.ops("export", scratch.resolve("all").toString()).err())
          .contains("2025-09-02");
      site.done("export", scratch.resolve("rest").toString(), "--from=2025-09-03");
      Files.writeString(
          Files.createDirectory(scratch.resolve("pack")).resolve("pack.yaml"),
          "{id: p, version: 1, title: t, source: s, changes: [{from: 2026-06-01, cite: c, set: {orders.max-quantity: 2}}]}");
      assertThat(site.done("stage", scratch.resolve("pack").toString()))
          .contains("not measured", "2025-09-02", "approves it");

      Files.delete(file("2025-09-02"));
      assertThat(site.ops("events", "--date=2025-09-02").err()).contains("2025-09-02 is missing");
      assertThat(site.ops("verify").out()).contains("2025-09-02 is missing", "FAILED");
    }
  }

  @Test
  void oldTradesAndEmptyBooksLeaveTheStateAndNothingIsLost() throws Exception {
    try (Server server = open()) {
      assertThat(server.node().<Boolean>read(state -> state.market().hasForgotten(1))).isTrue();
      assertThat(
              Site.brief(
                  site.send("trader-1", "action=allege-error trade_id=1"), "event", "reason"))
          .containsExactly("verdict stands");
      site.send("operator", "action=adjust-trade trade_id=1 price=26.49 reason=agreed");
      site.done("clock", "2025-09-05T10:00:00");
      site.done("clock", "2025-09-08T10:00:00");
      assertThat(server.node().<Boolean>read(state -> state.market().hasForgotten(1))).isTrue();
      assertThat(
              server
                  .node()
                  .<List<String>>read(
                      state -> state.market().books().stream().map(Book::instrument).toList()))
          .as("only the book that has an anchor")
          .containsExactly("SBH26");
      assertThat(
              Site.brief(
                  site.send("operator", "action=cancel-trade trade_id=1 reason=agreed"),
                  "event",
                  "price"))
          .containsExactly("trade-cancelled 26.49");
      server.node().snapshot();
    }
    try (Server unused = open()) {
      assertThat(Site.brief(site.send("trader-1", "action=allege-error trade_id=1"), "reason"))
          .containsExactly("trade-cancelled");
      for (String from : List.of("2025-09-02", "2025-09-08")) {
        Path export = scratch.resolve(from);
        site.done("export", export.toString(), "--from=" + from);
        assertThat(
                Run.edict("replay", export.resolve("orders.csv").toString(), "--format=jsonl")
                    .out())
            .isEqualTo(Files.readString(export.resolve("events.jsonl")));
      }
    }
  }

  @Test
  void aWriteThatFailsIsReportedAndDropsNothing() throws Exception {
    try (Server unused = open()) {
      Path inTheWay =
          Files.createDirectories(data.resolve("record/.2025-09-05.sqlite.part/in-the-way"));
      site.done("clock", "2025-09-05T10:00:00");
      site.send("trader-1", "action=new id=kept instrument=SBH26 side=sell quantity=1 price=26.50");
      ApiClient operator = site.as("operator");
      Site.await(
          "health to say so",
          () -> operator.get("/health").path("record").asText().equals("failed"));
      operator.download("/metrics", scratch.resolve("metrics"));
      assertThat(scratch.resolve("metrics")).content().contains("edict_record_failed 1");
      assertThat(site.ops("events", "--order=kept").err()).contains("not yet in the record");

      Files.delete(inTheWay);
      Site.await("it to mend", () -> operator.get("/health").path("record").asText().equals("ok"));
      assertThat(events("--order=kept")).containsExactly("accepted ACME:kept");
      assertThat(dates()).hasSize(4);
      assertThat(Site.brief(operator.get("/api/record/events").get("events"), "seq"))
          .isEqualTo(
              IntStream.rangeClosed(1, events().size()).mapToObj(Integer::toString).toList());
    }
  }

  @Test
  void oldDatesCanBeRemovedButNotWhatRecoveryNeeds() throws Exception {
    Path restored = scratch.resolve("restored");
    JsonNode kept;
    try (Server server = open()) {
      fillASegment(server);
      site.done("clock", "2025-09-05T10:00:00");
      assertThat(site.ops("trim", "--before=2025-09-08").err()).contains("open trade date");
      assertThat(site.ops("trim", "--before=2025-09-05").err()).contains("take a snapshot first");
      site.done("snapshot");
      site.done("anchor", "SBH26", "26.40");
      site.done("snapshot");
      assertThat(site.done("trim", "--before=2025-09-05"))
          .contains("2025-09-02 to 2025-09-04", "8388608 bytes of log", "Nothing has changed");
      assertThat(file("2025-09-02")).exists();

      Path moved =
          Path.of(
              Documents.parse(
                      site.done(
                          "trim",
                          "--before=2025-09-05",
                          "--move",
                          "--yes",
                          "--reason=age",
                          "--format=json"))
                  .get("moved_to")
                  .asText());
      assertThat(moved.toFile().list())
          .contains("0-0.rec", "2025-09-02.sqlite", "2025-09-04.sqlite");
      assertThat(data.resolve("log").toFile().list()).doesNotContain("0-0.rec");
      assertThat(site.done("audit")).contains("trim", "age");
      site.done("export", scratch.resolve("export").toString());
      site.done("backup", scratch.resolve("backup.zip").toString());
      kept = dates();
    }
    assertThat(
            Run.edict(
                    "ops",
                    "restore",
                    scratch.resolve("backup.zip").toString(),
                    "--data=" + restored)
                .err())
        .isEmpty();
    Settings settings = Site.settings(restored, null);
    try (Server server = new Server(settings).awaitOpen()) {
      ApiClient operator = new ApiClient(server.url(), site.token("operator"), null);
      assertThat(operator.get("/api/record/verify").get("dates")).hasSize(1).isEqualTo(kept);
    }
  }

  @Test
  void aLoneNodeStopsWhenItsLogCannotBeWritten() throws Exception {
    try (Server server = open()) {
      Files.createDirectory(data.resolve("log/0-8388608.rec"));
      assertThatThrownBy(() -> fillASegment(server)).isInstanceOf(Refused.class);
      assertThat(server.node().failure().join())
          .contains(data.resolve("log").toString(), "cannot be written");
    }
  }

  @Test
  void aFolderOfALaterFormatIsRefusedByName() throws Exception {
    sql("2025-09-04", "PRAGMA user_version = 9");
    assertThatThrownBy(this::open)
        .hasMessageContainingAll("2025-09-04.sqlite", "format 9", "later version");
    Files.writeString(data.resolve("format"), "7\n");
    assertThatThrownBy(this::open).hasMessageContaining("format 7");
  }

  private static void fillASegment(Server server) {
    for (int i = 0; i < 10; i++) {
      server.node().call(Command.of(Command.Kind.HELLO, "", "padding", "x".repeat(900_000)));
    }
  }
}

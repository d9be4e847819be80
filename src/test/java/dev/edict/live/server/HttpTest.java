package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.ops.Secrets;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One venue serves all these tests, so each has instruments of its own. */
class HttpTest {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @TempDir static Path data;
  private static Server server;
  private static Site site;

  @BeforeAll
  static void start() {
    server = new Server(Site.settings(data, "2025-09-03T10:00:00")).awaitOpen();
    site = new Site(data);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static HttpRequest request(String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(site.url() + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    return (headers.length == 0 ? request : request.headers(headers)).build();
  }

  private static HttpResponse<String> call(
      String method, String path, String body, String... headers) throws Exception {
    return HTTP.send(request(method, path, body, headers), HttpResponse.BodyHandlers.ofString());
  }

  private static String[] bearer(String user) {
    return new String[] {"Authorization", "Bearer " + site.token(user)};
  }

  @Test
  void onlyHealthAndTheFrontPageAreOpen() throws Exception {
    assertThat(call("GET", "/health", "").statusCode()).isEqualTo(200);
    assertThat(call("GET", "/", "").statusCode()).isEqualTo(200);
    JsonNode paths = site.as("author").get("/api/openapi.json").get("paths");
    assertThat(paths.size()).isGreaterThan(25);
    for (Map.Entry<String, JsonNode> path : paths.properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        String method = operation.getKey().toUpperCase(Locale.ROOT);
        String url = path.getKey().replaceAll("\\{\\w+}", "x");
        if (!url.equals("/health")) {
          assertThat(call(method, url, "").statusCode()).as(url).isEqualTo(401);
          assertThat(call(method, url, "", "Authorization", "Bearer guess").statusCode())
              .as(url)
              .isEqualTo(401);
        }
        if (!operation.getValue().path("description").asText("trader").contains("trader")) {
          assertThat(call(method, url, "", bearer("trader-1")).statusCode()).as(url).isEqualTo(403);
        }
      }
    }
    assertThat(call("GET", "/no/such/page", "").statusCode()).isEqualTo(401);
  }

  @Test
  void tokensArePrivateFilesAndAreNotInTheLog() throws IOException {
    assertThat(Files.getPosixFilePermissions(data.resolve("tokens/operator")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    String token = site.done("add-user", "later", "--role", "author").strip();
    String log = Files.readString(data.resolve("log/0-0.rec"), StandardCharsets.ISO_8859_1);
    assertThat(log.contains(Secrets.hash(token))).isTrue();
    assertThat(log.contains(token) || log.contains(site.token("operator"))).isFalse();
  }

  @Test
  void aTraderSeesAndTouchesOnlyItsOwnOrders() {
    site.done("anchor", "SBH26", "26.50");
    site.send(
        "trader-1", "action=new id=A side=sell quantity=50 display=5 price=26.50 instrument=SBH26");
    site.send(
        "trader-1",
        "action=new id=S side=sell type=stop quantity=1 stop_price=26.00 instrument=SBH26");
    assertThat(Site.brief(site.send("trader-2", "action=cancel id=A"), "event", "reason"))
        .containsExactly("rejected no-such-order");
    assertThat(Site.brief(site.send("trader-2", "action=cancel id=trader-1:A"), "reason"))
        .containsExactly("no-such-order");
    for (String row :
        List.of(
            "action=cancel id=A trader=trader-1",
            "action=cross id=X instrument=SBH26 quantity=1 price=26.50 contra_trader=trader-1",
            "action=anchor instrument=SBH26 price=1",
            "action=Phase instrument=SBH26 phase=halted")) {
      assertThat(site.as("trader-2").send("POST", "/api/requests", Site.row(row)).status())
          .as(row)
          .isEqualTo(403);
    }
    JsonNode events =
        site.send("trader-2", "action=new id=A side=buy quantity=2 price=26.50 instrument=SBH26");
    assertThat(Site.brief(events, "event", "id", "buy_id", "sell_id"))
        .containsExactly("accepted A", "trade A ");
    assertThat(
            Site.brief(
                site.as("trader-1").get("/api/orders?instrument=SBH26"),
                "event",
                "id",
                "quantity",
                "shown"))
        .containsExactly("resting A 48 3", "waiting S 1");
    assertThat(site.as("trader-2").get("/api/orders?instrument=SBH26")).isEmpty();
    assertThat(site.as("trader-2").send("GET", "/api/orders?trader=trader-1", null).status())
        .isEqualTo(403);

    JsonNode book = site.as("author").get("/api/books/SBH26");
    assertThat(Site.brief(book.get("offers"), "price", "quantity", "orders"))
        .containsExactly("26.50 3 1");
    assertThat(Site.brief(book.get("bands"), "name", "low", "high"))
        .contains("price-band 25.75 27.25");
    assertThat(site.as("author").get("/api/trades?instrument=SBH26").toString())
        .contains("26.50")
        .doesNotContain("trader", "_id\":\"A");
  }

  @Test
  void theStreamTellsOthersNothingOfACrossButItsQuantity() throws Exception {
    HttpResponse<Stream<String>> stream =
        HTTP.send(
            request("GET", "/api/events", "", bearer("trader-2")),
            HttpResponse.BodyHandlers.ofLines());
    site.send("trader-1", "action=rfq instrument=KCH26 quantity=7");
    long seq =
        site.send("trader-1", "action=cross id=X instrument=KCH26 quantity=7 price=100")
            .get(0)
            .get("seq")
            .asLong();
    try (Stream<String> lines = stream.body()) {
      assertThat(
              lines
                  .filter(line -> line.contains("KCH26"))
                  .limit(3)
                  .map(line -> line.replaceAll("\"(time|trade_id)\":\"[^\"]*\",", "")))
          .containsExactly(
              "data: {\"event\":\"rfq\",\"instrument\":\"KCH26\",\"quantity\":7}",
              "data: {\"event\":\"rfq\",\"instrument\":\"KCH26\",\"quantity\":7}",
              "data: {\"event\":\"trade\",\"instrument\":\"KCH26\",\"price\":\"100.00\",\"quantity\":7,\"buy_id\":\"\",\"sell_id\":\"\",\"aggressor\":\"none\"}");
    }
    String since = "/api/events?follow=false&after=" + seq;
    assertThat(call("GET", since, "", bearer("trader-1")).body()).contains("\"buy_id\":\"X/buy\"");
    assertThat(call("GET", since, "", bearer("trader-2")).body()).doesNotContain("KCH26");
  }

  @Test
  void findingsAreForOperators() {
    site.send(
        "trader-1",
        "action=new id=F side=sell quantity=1 price=10 instrument=CTH26C70.00 arrangement=deal");
    JsonNode events =
        site.send(
            "trader-2",
            "action=new id=F side=buy quantity=1 price=10 instrument=CTH26C70.00 arrangement=deal");
    assertThat(Site.brief(events, "event")).containsExactly("accepted", "trade");
    assertThat(Site.brief(site.as("operator").get("/api/findings?trader=trader-2"), "reason"))
        .containsExactly("cross-order-required");
  }

  @Test
  void aRequestSentAgainUnderItsKeyIsNotDoubled() {
    ApiClient trader = site.as("trader-1");
    site.send("trader-2", "action=new id=K side=sell quantity=10 price=3000 instrument=CCH26");
    JsonNode row = Site.row("action=new id=K side=buy quantity=1 price=3000 instrument=CCH26");
    ApiClient.Response first = trader.send("POST", "/api/requests", row, "Idempotency-Key", "k1");
    assertThat(trader.send("POST", "/api/requests", row, "Idempotency-Key", "k1")).isEqualTo(first);
    assertThat(trader.get("/api/trades?instrument=CCH26")).hasSize(1);
    assertThat(
            trader
                .send(
                    "POST",
                    "/api/requests",
                    Site.row("action=cancel id=K"),
                    "Idempotency-Key",
                    "k1")
                .status())
        .isEqualTo(409);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"action":                                    | this is not JSON at line 1
          []                                            | must be one JSON object
          {"action":"new","action":"new"}               | Duplicate field
          {"action":"new","quantty":1}                  | did you mean `quantity`
          {"action":"new","time":"2025-01-01T00:00:00"} | unknown field `time`
          {"action":"nwe"}                              | `nwe`
          {"action":"new","id":"a\\nb"}                 | one line
          {"action":"new","id":"a","price":1e999999999} | plain number
          {"action":"new","id":"a","side":"buy"}        | column `instrument`
          """)
  void aBadRequestIsRefusedInWords(String body, String words) throws Exception {
    HttpResponse<String> response = call("POST", "/api/requests", body, bearer("trader-1"));
    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body()).contains(words);
  }

  @Test
  void aBodyPastTheLimitIsRefused() throws Exception {
    HttpResponse<String> response =
        call("POST", "/api/requests", " ".repeat(16_385), bearer("trader-1"));
    assertThat(response.statusCode()).isEqualTo(413);
    assertThat(response.body()).contains("16384 bytes");
  }

  @Test
  void aCookieNeedsItsCsrfTokenToChangeAnything() throws Exception {
    HttpResponse<String> signIn = call("POST", "/api/session", "", bearer("trader-1"));
    String setCookie = signIn.headers().firstValue("Set-Cookie").orElseThrow();
    assertThat(setCookie)
        .contains("HttpOnly", "SameSite=Strict")
        .doesNotContain(site.token("trader-1"));
    assertThat(signIn.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'");
    String cookie = setCookie.substring(0, setCookie.indexOf(';'));
    String csrf = Documents.parse(signIn.body()).get("csrf_token").asText();
    String row = Site.row("action=cancel id=none").toString();
    assertThat(call("GET", "/api/orders", "", "Cookie", cookie).statusCode()).isEqualTo(200);
    assertThat(call("POST", "/api/requests", row, "Cookie", cookie).statusCode()).isEqualTo(403);
    assertThat(
            call("POST", "/api/requests", row, "Cookie", cookie, "X-CSRF-Token", csrf).statusCode())
        .isEqualTo(200);
    call("DELETE", "/api/session", "", "Cookie", cookie, "X-CSRF-Token", csrf);
    assertThat(call("GET", "/api/orders", "", "Cookie", cookie).statusCode()).isEqualTo(401);
  }

  @Test
  void answersFitTheirPublishedSchemas() throws Exception {
    site.send("trader-1", "action=new id=O side=sell quantity=2 price=100 instrument=DXH26");
    site.send("trader-2", "action=new id=O side=buy quantity=1 price=100 instrument=DXH26");
    ApiClient operator = site.as("operator");
    JsonNode document = operator.get("/api/openapi.json");
    for (String url :
        List.of(
            "/api/status",
            "/api/books",
            "/api/books/DXH26",
            "/api/trades",
            "/api/orders?trader=*",
            "/api/rules?instrument=SB",
            "/api/rules/history",
            "/api/audit",
            "/api/users")) {
      String path = url.replaceFirst("\\?.*", "").replace("DXH26", "{instrument}");
      var schema =
          (com.fasterxml.jackson.databind.node.ObjectNode)
              document
                  .get("paths")
                  .get(path)
                  .at("/get/responses/200/content/application~1json/schema")
                  .deepCopy();
      assertThat(schema).isNotEmpty();
      schema.set("components", document.get("components"));
      assertThat(
              JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                  .getSchema(schema)
                  .validate(operator.get(url)))
          .as(url)
          .isEmpty();
    }
    assertThat(call("GET", "/metrics", "", bearer("operator")).body())
        .contains("edict_ready 1.0")
        .containsPattern("edict_events_total\\{event=\"trade\"} [1-9]");
  }

  @Test
  void aSecondServeOnTheFolderOrOnAPortSaysSo(@TempDir Path other) {
    assertThatThrownBy(() -> new Server(Site.settings(data, null)))
        .hasMessageContainingAll("another `edict serve` is using this folder", site.url());
    Settings settings = Site.settings(other, null);
    settings.fixPort = server.fixPort();
    assertThatThrownBy(() -> new Server(settings)).hasMessageContaining("the FIX port is in use");
    settings.fixPort = 0;
    settings.httpPort = URI.create(site.url()).getPort();
    assertThatThrownBy(() -> new Server(settings)).hasMessageContaining("the HTTP port is in use");
  }
}

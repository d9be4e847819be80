package dev.edict.live.console;

import static dev.edict.live.console.ConsoleVenue.body;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.ops.ApiClient;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The routes that the console adds, with no browser. */
final class ConsoleRoutesTest {
  private static final String HEADER = "time,action,id,instrument,side,quantity,price\n";

  /** Two requests that trade a million slices. */
  private static final String SLICED =
      """
      time,action,id,instrument,side,quantity,price,display
      2025-09-02T10:00:00,new,A,SBH26,buy,1000000,26.50,1
      2025-09-02T10:00:01,new,B,SBH26,sell,1000000,26.50,
      """;

  @TempDir static Path data;
  private static ConsoleVenue stage;

  @BeforeAll
  static void start() {
    stage = new ConsoleVenue(data);
  }

  @AfterAll
  static void stop() {
    stage.close();
  }

  private static HttpResponse<String> fetch(String path) throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(URI.create(stage.server.url() + path)).build(),
            HttpResponse.BodyHandlers.ofString());
  }

  private static ApiClient.Response whatIf(String... fields) {
    return stage.api("author").send("POST", "/api/what-if", body(fields));
  }

  private static String encoded(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
  }

  private static String orders(int count, int largeFrom) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Instant.parse("2025-09-02T14:00:00Z").plusMillis(i)
                    + ",new,O"
                    + i
                    + ",SBH26,buy,"
                    + (i < largeFrom ? 1 : 20)
                    + ",26.50\n")
        .collect(Collectors.joining("", HEADER, ""));
  }

  @Test
  void onlyThePageAndItsOwnFilesAreOpen() throws IOException, InterruptedException {
    HttpResponse<String> page = fetch("/");
    assertThat(page.body()).contains("Sign in");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
    assertThat(fetch("/console/main.js").headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/javascript");
    assertThat(fetch("/console/Console.class").statusCode()).isEqualTo(404);
    assertThat(fetch("/console/absent.js").statusCode()).isEqualTo(404);
    assertThat(fetch("/api/rules/switches").statusCode()).isEqualTo(401);
    assertThat(stage.api("trader-1").send("GET", "/api/what-if", null).status()).isEqualTo(403);
  }

  @Test
  void noScriptWritesMarkupOrLoadsFromOutside() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/dev/edict/live/console"))) {
      assertThat(files.filter(file -> !file.toString().endsWith(".svg")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(file)
                      .content(StandardCharsets.UTF_8)
                      .doesNotContain("innerHTML", "outerHTML", "insertAdjacentHTML", "://"));
    }
  }

  @Test
  void theHeaderCanAskForTheStatusWithoutHavingTheNodesHash() {
    assertThat(stage.api("operator").get("/api/status").has("nodes")).isTrue();
    assertThat(stage.api("operator").get("/api/status?nodes=false").has("nodes")).isFalse();
  }

  @Test
  void theGridGivesEachValueItsExceptionsAndItsNextChange() {
    JsonNode grid = stage.api("trader-1").get("/api/rules/switches?date=2019-02-22");
    List<String> columns = grid.get("columns").findValuesAsText("name");
    JsonNode gold =
        grid.get("products")
            .valueStream()
            .filter(row -> row.get("code").asText().equals("AUD"))
            .findFirst()
            .orElseThrow()
            .get("cells");
    JsonNode delay = gold.get(columns.indexOf("pop.delay"));
    assertThat(delay.get("on").asBoolean()).isFalse();
    assertThat(delay.at("/next/date").asText() + " " + delay.at("/next/value").asText())
        .isEqualTo("2019-02-25 3ms");
    assertThat(gold.get(columns.indexOf("crossing.separate-entry")).get("except").toString())
        .contains("AUD options: false");
    assertThat(gold.get(columns.indexOf("stp.enabled")).hasNonNull("next")).isFalse();
    assertThat(columns).doesNotContain("price.tick");
  }

  @Test
  void everyShippedExampleRunsAndLeavesTheVenueAsItWas() {
    String before =
        stage.api("operator").get("/api/status?fresh=true").at("/nodes/0/hash").asText();
    JsonNode examples = stage.api("author").get("/api/what-if").get("examples");
    assertThat(examples).isNotEmpty();
    examples.forEach(
        example ->
            assertThat(
                    whatIf("example", example.asText(), "first_as_of", "2010-01-01")
                        .orThrow()
                        .get("moments"))
                .isNotEmpty());
    JsonNode opening =
        whatIf("example", "markets/opening.csv", "second_rules", "example:ice-hours").orThrow();
    assertThat(opening.at("/impact/changed_orders").asInt()).isPositive();
    assertThat(stage.api("operator").get("/api/status?fresh=true").at("/nodes/0/hash").asText())
        .isNotEmpty()
        .isEqualTo(before);
  }

  @Test
  void aLongFileIsShownFromJustBeforeItsFirstDifference() {
    JsonNode outcome =
        whatIf("file", encoded(orders(1_000, 500)), "second_set", "orders.max-quantity=10")
            .orThrow();
    assertThat(outcome.get("moments")).hasSize(SideBySide.MOST_MOMENTS);
    assertThat(outcome.get("moments_before").asInt()).isEqualTo(490);
    assertThat(outcome.at("/moments/9/differs").asBoolean()).isFalse();
    assertThat(outcome.at("/moments/10/second/0/event").asText()).isEqualTo("rejected");
  }

  @Test
  void aWhatIfThatCannotRunSaysWhy() {
    String example = "2018-crossing.csv";
    Map.of(
            whatIf(),
            "either `example` or `file`",
            whatIf("example", "participants.yaml"),
            "no example `participants.yaml`",
            whatIf("file", "not Base64!"),
            "not Base64",
            whatIf(
                "file",
                encoded(HEADER + "2025-09-02T10:00:00,new,A,SBH26,sideways,1,26.50\n"),
                "name",
                "mine.csv"),
            "mine.csv:2",
            whatIf("file", encoded(orders(SideBySide.MOST_REQUESTS + 1, 0))),
            "stops at 20,000 requests",
            whatIf("file", encoded(SLICED)),
            "stops at 200,000 events",
            whatIf("example", example, "first_rules", "absent"),
            "no rule set `absent`",
            whatIf("example", example, "first_as_of", "2001-01-01"),
            "2001-01-01",
            whatIf("example", example, "first_set", "pop.delay"),
            "NAME=VALUE",
            whatIf("example", example, "first_set", "pop.dlay=1s"),
            "did you mean `pop.delay`")
        .forEach(
            (response, cause) -> {
              assertThat(response.status()).isIn(400, 404);
              assertThat(response.json().get("message").asText()).contains(cause);
            });
  }
}

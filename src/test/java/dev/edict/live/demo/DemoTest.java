package dev.edict.live.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.server.Server;
import dev.edict.live.server.Settings;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
final class DemoTest {
  private static final RuleFiles SHIPPED = RuleFiles.read(Path.of("policies"), null);

  private final Demo demo = Demo.read(Path.of("examples/demo"));
  private final List<String> notes = new ArrayList<>();
  @TempDir Path data;

  private Server serve(RuleFiles files) {
    Settings settings = new Settings(data, () -> files);
    // A Saturday, which belongs to the trade date of Monday the 8th.
    settings.clock = "2027-03-06T12:00:00";
    return new Server(settings).awaitOpen();
  }

  private Thread start(Server server) throws IOException {
    return demo.start(server.node(), server.isFirstStart(), data, notes::add);
  }

  private static long requests(Server server) {
    return server.node().read(machine -> machine.market().requests());
  }

  @Test
  void aVisitorFindsAMarketAndCanApproveTheDraftAndTheTradersOutlastARestart()
      throws IOException, InterruptedException {
    try (Server server = serve(demo.over(SHIPPED))) {
      Thread traders = start(server);
      ApiClient visitor =
          new ApiClient(
              server.url(), Files.readString(data.resolve("tokens/visitor")).strip(), null);
      assertThat(notes).singleElement().asString().contains("visitor");
      assertThat(visitor.get("/api/trades")).isNotEmpty();
      assertThat(visitor.get("/api/books/CTH27").hasNonNull("indicative")).isTrue();

      String staged = "/api/staged/" + visitor.get("/api/staged").at("/0/digest").asText();
      JsonNode report = visitor.get(staged);
      assertThat(report.get("diff").findValuesAsText("first_date"))
          .containsExactly("2027-03-08", "2027-03-15");
      assertThat(report.at("/scenarios/results")).hasSize(3);
      assertThat(report.at("/cancels/0/text").asText())
          .isEqualTo("cancels 14 waiting stops in Cocoa");
      JsonNode approved =
          visitor.post(
              staged + "/approve", Documents.object().put("now", true).put("reason", "a try"));
      assertThat(approved.get("cancelled").asInt()).isEqualTo(14);
      traders.interrupt();
      traders.join();
    }
    try (Server server = serve(demo.over(SHIPPED))) {
      long before = requests(server);
      Thread traders = start(server);
      while (requests(server) < before + 5) {
        Thread.sleep(20);
      }
      assertThat(server.node().<List<?>>read(machine -> machine.history().proposals())).isEmpty();
      traders.interrupt();
      traders.join();
    }
  }

  @Test
  void itNeverTradesOnAVenueThatDidNotStartAsADemo() throws IOException, InterruptedException {
    serve(SHIPPED).close();
    try (Server server = serve(demo.over(SHIPPED))) {
      start(server).join();
      assertThat(notes).singleElement().asString().contains("is not a demo");
      assertThat(requests(server)).isZero();
    }
  }

  @Test
  void itIsForOneVenue() {
    assertThatThrownBy(() -> demo.over(RuleFiles.read(Path.of("policies"), "plain")))
        .hasMessageContaining("not `plain`");
  }
}

package dev.edict.benchmarks.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.cli.Edict;
import dev.edict.input.InputException;
import dev.edict.live.log.Documents;
import dev.edict.live.ops.ApiClient;
import dev.edict.live.server.Server;
import dev.edict.live.server.Settings;
import dev.edict.policy.RuleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A venue's folder is handed to a build that matches differently, and that throws on one order. */
@SuppressWarnings("try") // a venue is held open, and used through its folder
class ChangedBuildTest {
  @TempDir Path folder;
  private Path data;

  private Child serve(List<Path> classes) throws Exception {
    Child node =
        new Child(
            List.of(),
            classes,
            Edict.class,
            List.of("-XX:TieredStopAtLevel=1"),
            List.of("serve", "--data=" + data, "--http-port=0", "--fix-port=0"),
            folder.resolve("out"));
    Child.await("the banner", () -> node.output().contains("Try ") || !node.isAlive());
    assertThat(node.output()).contains("Try ");
    return node;
  }

  private ApiClient as(String user) throws IOException {
    return new ApiClient(
        Files.readString(data.resolve("address")),
        Files.readString(data.resolve("tokens/" + user)).strip(),
        null);
  }

  private JsonNode send(String id) throws IOException {
    return as("trader-1")
        .send("POST", "/api/requests", FaultRun.order(id, 5).put("tif", "gtc"))
        .json();
  }

  @Test
  void everyChangeStillFindsItsLine() throws IOException {
    for (ChangedBuild change : ChangedBuild.values()) {
      assertThat(change.source()).content().contains(change.line);
    }
  }

  @Test
  void theRecordStandsAndOneBadRequestStopsTheNodeOnlyOnce() throws Exception {
    data = folder.resolve("data");
    Settings settings =
        new Settings(data, () -> RuleFiles.read(Child.inCheckout("policies"), null));
    settings.clock = "2025-09-03T10:00:00";
    JsonNode told;
    try (Server unused = new Server(settings).awaitOpen()) {
      send("odd");
      told = as("operator").get("/api/record/events").get("events");
    }
    List<Path> changed =
        List.of(ChangedBuild.MATCHING.compile(folder), ChangedBuild.THROWING.compile(folder));

    try (Child node = serve(changed)) {
      assertThat(node.output())
          .contains("other events than were recorded", "\"quantity\":5", "\"quantity\":1");
      assertThat(as("operator").send("GET", "/health", null).json().path("status").asText())
          .isEqualTo("record-differs");
      assertThat(send("refused").path("error").asText()).isEqualTo("record-differs");
      assertThat(as("operator").get("/api/record/events").get("events")).isEqualTo(told);

      as("operator").post("/api/record/accept", Documents.object().put("reason", "known"));
      assertThat(send("next").at("/0/event").asText()).isEqualTo("accepted");
      as("operator").post("/api/snapshot", Documents.object());
      try {
        assertThat(send("poison").path("error").asText()).isEqualTo("unconfirmed");
      } catch (InputException stoppedFirst) {
        assertThat(stoppedFirst).hasMessageContaining("the connection broke");
      }
      Child.await("it to stop", () -> !node.isAlive());
      assertThat(node.status()).isEqualTo(2);
      assertThat(node.output()).contains("poisoned");
    }

    try (Child node = serve(changed)) {
      assertThat(node.output()).contains("set aside");
      assertThat(send("last").at("/0/event").asText()).isEqualTo("accepted");
      assertThat(as("trader-1").get("/api/orders").findValuesAsText("id"))
          .containsExactly("odd", "next", "last");
      JsonNode events = as("trader-1").get("/api/record/events");
      assertThat(events.findValuesAsText("id")).containsExactly("odd", "next", "last");
      assertThat(events.findValuesAsText("quantity")).containsOnly("5");
      assertThat(as("operator").get("/api/audit").findValuesAsText("action"))
          .containsExactly("found", "accept-recovery", "set-aside");
      assertThat(as("operator").get("/api/record/verify").path("passed").asBoolean()).isTrue();
    }
  }
}

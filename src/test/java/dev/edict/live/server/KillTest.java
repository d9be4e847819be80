package dev.edict.live.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.cli.Edict;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process, a real initiator, and {@code kill -9}. */
class KillTest {
  @TempDir Path folder;
  private Process process;

  @AfterEach
  void stop() throws InterruptedException {
    process.destroy();
    boolean ended = process.waitFor(1, TimeUnit.MINUTES);
    process.destroyForcibly();
    assertThat(ended).as("SIGTERM ends it").isTrue();
  }

  private void serve(int fixPort, String... more) throws Exception {
    List<String> command = TrialCluster.java(Edict.class);
    command.add(1, "-XX:TieredStopAtLevel=1");
    command.addAll(
        List.of(
            "serve",
            "--data",
            folder.resolve("data").toString(),
            "--http-port",
            "0",
            "--fix-port",
            "" + fixPort));
    command.addAll(List.of(more));
    Path out = folder.resolve("out");
    process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(out.toFile()).start();
    Site.await("the banner", () -> Files.readString(out).contains("Try ") || !process.isAlive());
    assertThat(Files.readString(out)).contains("Edict is open", "http://127.0.0.1:", "tokens");
  }

  @Test
  void nothingAcknowledgedIsLostAndEveryMissedReportComesOnce() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    // Holds and crosses that outlast any restart, until the clock is moved.
    serve(
        port,
        "--clock",
        "2025-09-03T10:00:00",
        "--set",
        "crossing.window=1h",
        "--set",
        "pop.delay=1h");
    Site site = new Site(folder.resolve("data"));
    try (FixClient client =
        new FixClient("FIX.4.4", "trader-1", site.token("trader-1"), port).loggedOn()) {
      site.done("anchor", "SBH26", "26.50");
      client.send("D", "11=first 55=SBH26 54=2 40=2 38=10 111=2 44=26.55");
      client.expect("11=first 150=0");
      site.done("suspend", "ifus-25-152", "--now", "--reason", "history");
      site.done("snapshot");
      client.send("D", "11=second 55=SBH26 54=2 40=2 38=5 44=26.55");
      client.expect("11=second 150=0");
      client.send(
          "s", "548=X 55=SBK26 40=2 44=26.00", "552:54=1 11=XB 38=3", "552:54=2 11=XS 38=3");
      client.expect("11=XB 150=0");
      client.expect("11=XS 150=0");
      client.expect("35=R");
      site.send("trader-2", "action=new id=held side=buy quantity=3 price=26.55 instrument=SBH26");
      List<String> views =
          List.of("/api/orders?trader=*", "/api/books/SBH26", "/api/rules/history", "/api/audit");
      List<JsonNode> before = views.stream().map(site.as("operator")::get).toList();

      process.destroyForcibly().waitFor();
      client.session().logout();
      serve(port, "--policies", folder.resolve("gone").toString());

      assertThat(views.stream().map(site.as("operator")::get)).containsExactlyElementsOf(before);
      site.done("clock", "2025-09-03T12:00:00");
      client.comeBack();
      client.expect("43=Y 11=XB 150=F 32=3");
      client.expect("43=Y 11=XS 150=F 32=3");
      client.expect("43=Y 11=first 150=F 32=2");
      client.expect("43=Y 11=second 150=F 32=1");
      client.send("D", "11=first 55=SBH26 54=2 40=2 38=10 44=26.55");
      client.expect("11=first 150=8 103=6");
      client.expectNothingMore();
    }
  }
}

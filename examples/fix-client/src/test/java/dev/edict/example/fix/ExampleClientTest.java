package dev.edict.example.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.live.server.Server;
import dev.edict.live.server.Settings;
import dev.edict.policy.RuleFiles;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import quickfix.SessionSettings;

final class ExampleClientTest {
  @TempDir Path folder;

  @Test
  void tradesAndRecoversAFillAcrossARestartOfTheVenue() throws Exception {
    try (Server server = start()) {
      assertThat(run(server, "trader-1", "buy", "5", "SBH27", "26.50"))
          .containsExactly("buy 5 SBH27: accepted; 5 open");
    }
    try (Server server = start()) {
      assertThat(run(server, "trader-2", "sell", "2", "SBH27", "26.50"))
          .containsExactly(
              "sell 2 SBH27: accepted; 2 open", "sell 2 SBH27: traded 2 at 26.50; 0 open");
      assertThat(run(server, "trader-1"))
          .containsExactly("(missed) buy 5 SBH27: traded 2 at 26.50; 3 open");
    }
  }

  private Server start() {
    Settings settings =
        new Settings(folder.resolve("data"), () -> RuleFiles.read(Path.of("policies"), null));
    settings.clock = "2025-09-03T10:00:00";
    return new Server(settings).awaitOpen();
  }

  private List<String> run(Server server, String login, String... order) throws Exception {
    String shipped = Files.readString(Path.of("examples/fix-client/client.cfg"));
    String text =
        shipped
            .replace("trader-1", login)
            .replace("9878", Integer.toString(server.fixPort()))
            .replace("=edict-data", "=" + folder.resolve("data"))
            .replace("=fix-store", "=" + folder.resolve("store"));
    List<String> lines = new CopyOnWriteArrayList<>();
    ExampleClient.run(
        new SessionSettings(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))),
        List.of(order),
        lines::add);
    return lines;
  }
}

package dev.edict.live.server;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.edict.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the runbook's own `edict ops` commands, in its order. */
class RunbookTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^ *(?:\\(umask 077; )?\\./edict ops ([^#>\\n]+)");
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");

  @TempDir Path folder;
  private final Map<String, String> blanks = new HashMap<>();

  @Test
  void everyCommandDoesItsJob() throws IOException {
    Site site = new Site(folder.resolve("data"));
    Settings settings = Site.settings(site.data, "2026-03-03T09:00:00");
    String members = Files.readString(Path.of("examples/participants.yaml"));
    settings.participants = () -> members;
    try (Server server = new Server(settings)) {
      server.awaitOpen();
      prepareADay(site);
      List<String> commands =
          COMMAND
              .matcher(Files.readString(Path.of("docs/operations.md")))
              .results()
              .map(found -> found.group(1))
              .toList();
      assertThat(commands).hasSizeGreaterThan(35);
      for (String command : commands) {
        String[] words = words(command);
        Run run =
            words[0].equals("restore")
                ? Run.edict(
                    Stream.concat(Stream.of("ops"), Stream.of(words)).toArray(String[]::new))
                : site.ops(words);
        assertThat(run.status())
            .as(command + ": " + run.out() + run.err())
            .isIn(0, words[0].equals("health") ? 1 : 0);
        if (words[0].equals("add-user")) {
          Files.writeString(site.data.resolve("tokens").resolve(words[1]), run.out());
        } else if (words[0].equals("stage")) {
          blanks.put(
              "DIGEST", site.as("operator").get("/api/staged").get(0).path("digest").asText());
        }
      }
      assertThat(site.as("operator").get("/api/audit?outcome=refused")).isEmpty();
      assertThat(site.as("operator").get("/api/trades").get(0).path("status").asText())
          .isEqualTo("cancelled");
      assertThat(site.as("robot").get("/api/orders")).isEmpty();
    }
  }

  /** An error trade that is also a finding, a resting order and a draft. */
  private void prepareADay(Site site) throws IOException {
    Files.writeString(
        site.data.resolve("tokens/robot"), site.done("add-user", "robot", "--role", "trader"));
    site.done("anchor", "KCK26", "300");
    site.send(
        "robot", "action=new id=ID side=buy quantity=2 price=302 instrument=KCK26 arrangement=P");
    JsonNode events =
        site.send(
            "trader-1",
            "action=new id=B side=sell quantity=1 price=302 instrument=KCK26 arrangement=P");
    blanks.put("TRADE", events.findValue("trade_id").asText());
    blanks.put("SEQ", site.as("operator").get("/api/findings").get(0).path("seq").asText());
    Path draft = Files.createDirectories(folder.resolve("drafts/one-second"));
    Files.writeString(
        draft.resolve("pack.yaml"),
        Staffed.pack("one-second", "2026-03-04", "set: {crossing.window: 1s}"));
  }

  private String[] words(String command) {
    return WORD.matcher(command)
        .results()
        .map(
            word ->
                requireNonNullElse(word.group(1), requireNonNullElse(word.group(2), word.group())))
        .map(
            word ->
                word.matches("drafts/.*|.*\\.zip|export-.*|restored")
                    ? folder.resolve(word).toString()
                    : blanks.getOrDefault(word, word))
        .toArray(String[]::new);
  }
}

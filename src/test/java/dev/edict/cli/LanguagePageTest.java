package dev.edict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples in docs/language.md, taken together as one pack. */
class LanguagePageTest {
  private static final String HEADINGS = "time,action,id,instrument,side,quantity,price,trader\n";

  @TempDir Path folder;

  @Test
  void aFastRisePausesTheMarketAndTheBookSettlesAtItsMean() throws IOException {
    String orders =
        """
        2026-01-05T12:53:00,new,A,SBH26,sell,1,26.50,ann
        2026-01-05T12:53:00,new,B,SBH26,sell,3,26.81,ann
        2026-01-05T12:53:00,new,C,SBH26,buy,4,26.81,bob
        2026-01-05T12:56:00,new,D,SBH26,buy,1,26.50,bob
        """;

    assertThat(replay(orders))
        .filteredOn(event -> event.matches(".*\"event\":\"(trade|phase|settle)\".*"))
        .satisfiesExactly(
            event -> assertThat(event).contains("\"price\":\"26.50\""),
            event -> assertThat(event).contains("\"phase\":\"pre-open\""),
            event -> assertThat(event).contains("\"phase\":\"open\"", "17:53:05"),
            event -> assertThat(event).contains("\"price\":\"26.81\""),
            event -> assertThat(event).contains("\"price\":\"26.73\"", "17:55:00"));
  }

  @Test
  void theThirdStrikePullsATradersOrdersForAMinute() throws IOException {
    StringBuilder orders = new StringBuilder();
    for (int id = 0; id < 53; id++) {
      orders.append("2026-01-05T10:00:00,new,").append(id).append(",SBH26,buy,1,26.50,ann\n");
    }
    orders.append("2026-01-05T10:00:59,new,early,SBH26,buy,1,26.50,ann\n");
    orders.append("2026-01-05T10:01:00,new,late,SBH26,buy,1,26.50,ann\n");

    List<String> events = replay(orders.toString());

    assertThat(events).filteredOn(event -> event.contains("\"reason\":\"throttled\"")).hasSize(3);
    assertThat(events).filteredOn(event -> event.contains("\"event\":\"cancelled\"")).hasSize(50);
    assertThat(events).anyMatch(event -> event.matches(".*\"early\".*may enter orders in 1 s.*"));
    assertThat(events.get(events.size() - 1)).contains("\"accepted\"", "\"late\"");
  }

  private List<String> replay(String orders) throws IOException {
    Map<String, String> sections = new TreeMap<>();
    blocks("yaml").stream()
        .map(block -> block.split("\n", 2))
        .forEach(block -> sections.merge(block[0], block[1], String::concat));
    StringBuilder yaml = new StringBuilder("rules: [rules.drl]\n");
    sections.forEach((key, entries) -> yaml.append(key).append('\n').append(entries));
    String pack = Drafts.pack(folder, "page", yaml.toString(), String.join("\n", blocks("drl")));

    Run run = Run.withInput(HEADINGS + orders, "replay", "-", "--format", "jsonl", "--pack", pack);

    assertThat(run.err()).doesNotContain("error");
    return run.out().lines().toList();
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Path.of("docs/language.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}

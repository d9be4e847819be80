package dev.edict.venue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.cli.Run;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A pack and a saved state of the first release still give the events that it gave. */
final class ReleasedPackTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final int SAVED_AFTER_ROWS = 62;

  @Test
  void everyActionAndFactMeansWhatItDid() throws IOException {
    Run run =
        Run.edict(
            "replay",
            RELEASED.resolve("orders.csv").toString(),
            "--policies=" + RELEASED.resolve("policies"),
            "--participants=" + RELEASED.resolve("participants.yaml"),
            "--venue=every",
            "--format=jsonl",
            "--book");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines()).containsExactlyElementsOf(events());
  }

  @Test
  void aSavedStateGoesOnAsTheUnbrokenRunDid() throws IOException {
    List<String> rows = lines("orders.csv");
    List<String> rest = rows.subList(1 + SAVED_AFTER_ROWS, rows.size());
    List<Event> events = new ArrayList<>();
    try (InputStream saved = Files.newInputStream(RELEASED.resolve("state.sbe"));
        Venue venue =
            Venue.under(RELEASED.resolve("policies"), "every")
                .participants(RELEASED.resolve("participants.yaml"))
                .restore(saved, events::add)) {
      Rows.submit(rows.get(0) + "\n" + String.join("\n", rest), venue.participants(), venue);
      venue.finish();
      venue.listBooks();
    }
    List<String> after =
        events().stream().dropWhile(line -> !line.contains("cross-pending")).skip(1).toList();
    assertThat(Rows.json(events).lines()).isNotEmpty().containsExactlyElementsOf(after);
  }

  /** That release dropped the tick's decimals from the prices in a rule's own message. */
  private static List<String> events() throws IOException {
    return lines("events.jsonl").stream()
        .map(
            line ->
                line.replace(
                        "94 with bid 100, anchor 100.5 and settlement 100",
                        "94.00 with bid 100.00, anchor 100.50 and settlement 100.00")
                    .replace("too far past 100", "too far past 100.00")
                    .replace("20 at 50,", "20 at 50.00,")
                    .replace("25 at 100", "25 at 100.00"))
        .toList();
  }

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(RELEASED.resolve(file));
  }
}

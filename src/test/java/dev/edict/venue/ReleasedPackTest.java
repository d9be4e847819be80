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
    assertThat(run.out().lines()).containsExactlyElementsOf(lines("events.jsonl"));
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
        lines("events.jsonl").stream()
            .dropWhile(line -> !line.contains("cross-pending"))
            .skip(1)
            .toList();
    assertThat(Rows.json(events).lines()).isNotEmpty().containsExactlyElementsOf(after);
  }

  private static List<String> lines(String file) throws IOException {
    return Files.readAllLines(RELEASED.resolve(file));
  }
}

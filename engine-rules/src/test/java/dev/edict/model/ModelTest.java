package dev.edict.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.rules.Reason;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The engine under the real packs, against the reference model, on seeded requests. */
final class ModelTest {
  private static final int SEEDS = Integer.getInteger("model.seeds", 120);
  private static final int REQUESTS = 500;
  static final Rulebook RULEBOOK =
      Rulebook.load(
          RuleFiles.read(Path.of("policies"), "ifus")
              .withDrafts(List.of(Path.of("engine-rules/src/test/resources/model/pack"))));

  @Test
  void everyEventMatchesTheModelsAndEveryInvariantHolds() throws IOException {
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      compare(seed, seen);
    }

    // A comparison proves only what its requests reach.
    List<String> reasons = new ArrayList<>(EnumNames.all(Reason.class));
    reasons.removeAll(List.of("unknown-instrument", "capacity", "contract-expired", "bad-field"));
    assertThat(seen)
        .containsAll(reasons)
        .contains(
            "elected", "delayed", "indicative", "implied trade", "implied opening", "opening");
  }

  /**
   * The venue is saved and restored as it goes, so the model also checks that a snapshot loses
   * nothing.
   */
  private static void compare(int seed, Set<String> seen) throws IOException {
    RandomOrders orders = new RandomOrders(seed);
    Model model = new Model(RULEBOOK.policy(), orders.firstDate);
    Invariants invariants = new Invariants();
    List<String> lines = new ArrayList<>();
    Consumer<Event> sink =
        invariants.andThen(
            event -> {
              Optional.ofNullable(EventLines.of(event)).ifPresent(lines::add);
              seen.addAll(List.of(EnumNames.of(event.type()), event.reason(), kindOfTrade(event)));
              assertThat(event.message()).doesNotContain("null", Long.toString(Prices.NONE));
            });
    Venue.Builder settings = Venue.under(RULEBOOK).conduct(false);
    Venue venue = settings.open(sink);
    for (int i = 1; i <= REQUESTS; i++) {
      Request request = orders.next(model.tradeDay());
      model.submit(request);
      venue.submit(request);

      assertThat(sortIndications(lines))
          .as("seed %d, request %d", seed, i)
          .isEqualTo(sortIndications(model.pit.events));
      invariants.check(venue);
      lines.clear();
      model.pit.events.clear();
      if (i == 100 + seed * 7 % 350) {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        venue.save(saved);
        venue.close();
        venue = settings.restore(new ByteArrayInputStream(saved.toByteArray()), sink);
      }
    }
    venue.close();
  }

  /** Books whose indicative prices change at one moment may report in any order. */
  private static List<String> sortIndications(List<String> lines) {
    return Stream.concat(
            lines.stream().filter(line -> !line.contains("indicative")),
            lines.stream().filter(line -> line.contains("indicative")).sorted())
        .toList();
  }

  private static String kindOfTrade(Event event) {
    if (event.type() != EventType.TRADE) {
      return "";
    }
    return (event.isImplied() ? "implied " : "")
        + (event.side() == null && !event.buy().cross() ? "opening" : "trade");
  }
}

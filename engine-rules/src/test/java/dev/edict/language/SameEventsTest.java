package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.venue.Event;
import dev.edict.venue.Venue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Guards, kept answers, sleeping schedules and snapshots only save time. {@code -Dlanguage.seeds=N}
 * tries more rules, and {@code -Dlanguage.requests=N} makes the last test a long run.
 */
final class SameEventsTest {
  private static final int SEEDS = Integer.getInteger("language.seeds", 5);
  private static final Participants KNOWN =
      Participants.readStored(
          new SourceFile("participants.yaml", RandomFlow.PARTICIPANTS), warning -> {});

  static IntStream fewerSeeds() {
    return IntStream.range(0, SEEDS / 2);
  }

  static IntStream seeds() {
    return IntStream.range(0, SEEDS);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomRulesGiveTheSameEventsEveryWay(int seed) throws IOException {
    String rules = new RandomRules(seed).write(14);
    compare(Rulebook.load(Draft.files(mix(seed, 8), RandomRules.DECLARATIONS, rules)), seed, rules);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theExamplePacksGiveTheSameEventsEveryWay(int seed) throws IOException {
    compare(Rulebook.load(mix(seed, seed % 3 + 1)), seed, "the examples");
  }

  @ParameterizedTest
  @MethodSource("fewerSeeds")
  void soDoThePacksAfterOtherRulebooks(int seed) throws IOException {
    List<Path> packs = RULEBOOKS.stream().map(name -> Path.of("examples/packs", name)).toList();
    compare(
        Rulebook.load(mix(seed, 1 + seed % 2 * 20).withDrafts(packs)), seed, "the other rulebooks");
  }

  @Test
  void underAnyMixLotsAreConservedAndNoOpenBookCrosses() throws IOException {
    long requests = Long.getLong("language.requests", 40_000);
    int each = (int) Math.min(250_000, requests / 4);
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < requests / each; seed++) {
      Ledger ledger = new Ledger();
      RandomFlow flow = new RandomFlow(seed, (seed % 2 == 0 ? 20 : 3000) * Draft.SECOND);
      try (Venue venue =
          Venue.under(Rulebook.load(mix(seed, seed % 4 < 2 ? 1 : 2)))
              .participants(KNOWN)
              .open(ledger.andThen(event -> seen.add(event.reason())))) {
        for (int i = 0; i < each; i++) {
          venue.submit(flow.next(venue));
          ledger.checkNothingCrosses(venue);
        }
        venue.finish();
        ledger.checkBooks(venue);
      }
    }
    assertThat(seen)
        .contains(
            "would-trade",
            "minimum-quantity",
            "throttled",
            "position-limit",
            "interval-limit",
            "quote-protection",
            "spoofing")
        .doesNotContain("rule-failed");
  }

  /** About one in {@code rarity} of the example packs. */
  private static RuleFiles mix(int seed, int rarity) throws IOException {
    Random random = new Random(seed * 7919L);
    try (Stream<Path> packs = Files.list(Path.of("examples/packs"))) {
      return Draft.SHIPPED.withDrafts(
          packs
              .sorted()
              .filter(
                  pack ->
                      NOTICES.contains(pack.getFileName().toString())
                          && random.nextInt(rarity) == 0)
              .toList());
    }
  }

  private static final Set<String> NOTICES =
      Set.of(
          "implied-sugar",
          "post-only",
          "minimum-quantity",
          "self-match-id",
          "minimum-life",
          "throttle",
          "position-limit",
          "spoofing",
          "interval-limit",
          "velocity-pause",
          "circuit-breaker",
          "expanding-limit",
          "window-settlement",
          "quote-protection",
          "batch-auction",
          "order-to-trade",
          "top-and-makers",
          "tick-table",
          "last-trading-day");

  private static final List<String> RULEBOOKS =
      List.of(
          "volatility-interruption",
          "closing-auction",
          "credit-limit",
          "duplicate-orders",
          "settlement-tiers",
          "limit-state",
          "quoting-obligation",
          "firm-preference",
          "pegged-orders",
          "short-sale-test");

  private static void compare(Rulebook rulebook, int seed, String rules) throws IOException {
    Run quick = run(rulebook, seed, false);
    assertThat(quick.lines()).hasSizeGreaterThan(500);
    Run restored = run(rulebook, seed, true);
    assertSame(quick.lines(), restored.lines(), "with restores, under " + rules);
    assertThat(restored.state()).as("the state after restores").isEqualTo(quick.state());
    assertSame(
        quick.lines(), run(rulebook.afresh(), seed, false).lines(), "asked afresh, under " + rules);
  }

  private static void assertSame(List<String> expected, List<String> actual, String how) {
    for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
      assertThat(actual.get(i))
          .as("%s\nafter %s", how, expected.subList(Math.max(0, i - 3), i))
          .isEqualTo(expected.get(i));
    }
    assertThat(actual).as(how).hasSameSizeAs(expected);
  }

  private record Run(List<String> lines, ByteBuffer state) {}

  private static Run run(Rulebook rulebook, int seed, boolean restoring) throws IOException {
    List<String> lines = new ArrayList<>();
    Ledger ledger = new Ledger();
    Consumer<Event> sink = ledger.andThen(event -> lines.add(line(event)));
    Venue.Builder builder = Venue.under(rulebook).participants(KNOWN);
    RandomFlow flow = new RandomFlow(seed, 8 * Draft.SECOND);
    Random random = new Random(seed);
    Venue venue = builder.open(sink);
    for (int i = 0; i < 600; i++) {
      venue.submit(flow.next(venue));
      ledger.checkNothingCrosses(venue);
      if (restoring && random.nextInt(60) == 0) {
        byte[] saved = saved(venue);
        venue.close();
        venue = builder.restore(new ByteArrayInputStream(saved), sink);
      }
    }
    venue.finish();
    ledger.checkBooks(venue);
    venue.listBooks();
    Run run = new Run(lines, ByteBuffer.wrap(saved(venue)));
    venue.close();
    return run;
  }

  private static byte[] saved(Venue venue) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    venue.save(out);
    return out.toByteArray();
  }

  private static String line(Event e) {
    return Arrays.asList(
            e.type(),
            e.timeNs(),
            e.request(),
            e.instrument(),
            e.id(),
            e.price(),
            e.quantity(),
            e.untilNs(),
            e.phase(),
            e.buy(),
            e.sell(),
            e.reason(),
            e.message(),
            e.ids(),
            e.ruling())
        .toString();
  }
}

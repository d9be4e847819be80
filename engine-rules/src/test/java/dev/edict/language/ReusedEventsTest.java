package dev.edict.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.input.SourceFile;
import dev.edict.participants.Participants;
import dev.edict.policy.Rulebook;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Reused events, numeric ids and answers that are kept from another venue change nothing that a
 * sink can read.
 */
final class ReusedEventsTest {
  private static final List<Method> READERS =
      Arrays.stream(Event.class.getDeclaredMethods())
          .filter(
              method -> Modifier.isPublic(method.getModifiers()) && method.getParameterCount() == 0)
          .sorted(Comparator.comparing(Method::getName))
          .toList();

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyAccessorReadsTheSame(int seed) {
    Rulebook rulebook =
        Rulebook.load(
            Draft.SHIPPED.withDrafts(
                Stream.of("implied-sugar", "post-only", "minimum-life", "velocity-pause")
                    .map(pack -> Path.of("examples/packs", pack))
                    .toList()));
    List<String> plain = run(Venue.under(rulebook), seed, false);
    assertThat(plain).hasSizeGreaterThan(1500);
    assertThat(run(Venue.under(rulebook).reuseEvents(true), seed, true)).isEqualTo(plain);
    assertThat(run(Venue.under(rulebook).askAhead(), seed, true)).isEqualTo(plain);
  }

  @Test
  void askingAheadPassesOverAChangeThatNoClockCanReach(@TempDir Path pack) throws IOException {
    Files.writeString(
        pack.resolve("pack.yaml"),
        """
        id: never
        version: 1
        title: A distant change
        source: Test
        changes: [{from: 9999-01-04, cite: Test, set: {orders.max-quantity: 1}}]
        """);
    Rulebook rulebook = Rulebook.load(Draft.SHIPPED.withDrafts(List.of(pack)));
    List<String> asked = run(Venue.under(rulebook).askAhead(), 1, false);
    assertThat(asked).isEqualTo(run(Venue.under(Rulebook.load(Draft.SHIPPED)), 1, false));
  }

  private static List<String> run(Venue.Builder builder, int seed, boolean numbers) {
    List<String> lines = new ArrayList<>();
    RandomFlow flow = new RandomFlow(seed, 8 * Draft.SECOND);
    Participants known =
        Participants.readStored(
            new SourceFile("participants.yaml", RandomFlow.PARTICIPANTS), warning -> {});
    try (Venue venue = builder.participants(known).open(event -> lines.add(read(event)))) {
      for (int i = 0; i < 1500; i++) {
        Request request = flow.next(venue);
        venue.submit(
            numbers && i % 5 > 0 && !request.id().isEmpty()
                ? request.id(Long.parseLong(request.id()))
                : request);
      }
      venue.finish();
      venue.listBooks();
    }
    return lines;
  }

  private static String read(Event event) {
    StringJoiner line = new StringJoiner(", ");
    for (Method reader : READERS) {
      try {
        line.add(reader.getName() + "=" + reader.invoke(event));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(reader.getName(), e);
      }
    }
    return line.toString();
  }

  @ParameterizedTest
  @ValueSource(
      longs = {
        0,
        7,
        -7,
        999_999_999_999_999_999L,
        1_000_000_000_000_000_000L,
        (1L << 62) + 1,
        Long.MAX_VALUE,
        Long.MIN_VALUE
      })
  void aNumberIsTheSameIdAsItsText(long id) {
    try (Draft draft = new Draft(Rulebook.load(Draft.SHIPPED))) {
      assertThat(draft.refusal(draft.order(Side.BUY, 1, "26.00").id(id))).isEmpty();
      assertThat(draft.of(EventType.ACCEPTED).get(0).id()).isEqualTo(Long.toString(id));
      assertThat(draft.refusal(draft.order(Side.BUY, 1, "26.00").id(Long.toString(id))))
          .startsWith("duplicate-id: the id " + id + " ");
    }
  }

  @Test
  void aReusedEventIsOneInstance() {
    Set<Event> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    RandomFlow flow = new RandomFlow(1, Draft.SECOND);
    try (Venue venue =
        Venue.under(Rulebook.load(Draft.SHIPPED)).reuseEvents(true).open(seen::add)) {
      for (int i = 0; i < 200; i++) {
        venue.submit(flow.next(venue));
      }
    }
    assertThat(seen).hasSize(1);
  }
}

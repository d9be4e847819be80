package dev.edict.venue;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.book.Book;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.gauges.Reading;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.core.variables.Variable;
import dev.edict.drl.facts.Remembered;
import dev.edict.policy.Policy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A venue's gauges, variables and timers, for people. Use it on the venue's thread. */
public final class MemoryView {
  /**
   * What is kept for one key.
   *
   * @param key its parts, by name
   * @param value a timer's is the time that it has left; a gauge's may be why it cannot be read
   * @param untilNs when it ends; {@link Prices#NONE} if it has no end of its own
   */
  public record Entry(
      Remembered.Kind kind, String name, Map<String, String> key, String value, long untilNs) {}

  private final Policy policy;
  private final Situation now;

  MemoryView(Policy policy, Situation now) {
    this.policy = policy;
    this.now = now;
  }

  /** All that is declared: gauges, then variables, then timers. */
  public List<Remembered> declared() {
    return Stream.of(Remembered.Kind.values())
        .flatMap(kind -> policy.vocabulary().remembered(kind).stream())
        .toList();
  }

  /**
   * The live keys that have the given parts, in order. It takes time in line with the number of all
   * its keys.
   */
  public Stream<Entry> entries(Remembered one, Map<String, String> parts) {
    if (now.context.turnNs == Long.MIN_VALUE) {
      return Stream.empty();
    }
    @Nullable String[] wanted =
        one.keys().stream().map(key -> parts.get(key.name())).toArray(String[]::new);
    return one.choices(now, wanted).stream().map(key -> entry(one, key));
  }

  private Entry entry(Remembered one, String[] key) {
    Map<String, String> parts = new LinkedHashMap<>();
    for (int i = 0; i < key.length; i++) {
      parts.put(one.keys().get(i).name(), key[i]);
    }
    Book book = now.books.find(parts.getOrDefault(Key.INSTRUMENT, ""));
    int decimals = book == null ? 0 : book.terms().tick().decimals();
    if (one.kind() == Remembered.Kind.GAUGE) {
      return new Entry(one.kind(), one.name(), parts, measure(one, key, decimals), Prices.NONE);
    }
    Variable.Held held = requireNonNull(now.memory.variables[one.index()].get(key));
    long number =
        one.kind() == Remembered.Kind.TIMER ? held.untilNs() - now.nowNs() : held.number();
    return new Entry(
        one.kind(),
        one.name(),
        parts,
        one.show(number, held.text(), decimals),
        held.untilNs() == Long.MAX_VALUE ? Prices.NONE : held.untilNs());
  }

  /** Over the longest window that any book has for it. */
  private String measure(Remembered one, String[] key, int decimals) {
    Gauge gauge = now.memory.gauges[one.index()];
    Reading reading = new Reading();
    try {
      gauge.read(key, now.nowNs(), gauge.shape().longestNs(), reading);
      return one.show(reading.value, "", decimals);
    } catch (ArithmeticException e) {
      return "unreadable: " + e.getMessage();
    }
  }
}

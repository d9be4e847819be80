package dev.edict.venue;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Internal;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.book.Book;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.gauges.Reading;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.MarketEffect;
import dev.edict.core.moments.Moments;
import dev.edict.core.moments.Situation;
import dev.edict.core.variables.Variable;
import dev.edict.drl.facts.Found;
import dev.edict.drl.facts.Remembered;
import dev.edict.policy.Policy;
import java.time.LocalDate;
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

  /** What a rule would find for a key, through a gauge's rolling window of this length. */
  @Internal
  public @Nullable Found read(Remembered one, List<String> key, long windowNs) {
    return one.read(now, key, windowNs);
  }

  /**
   * Sets a variable as a rule would, or starts a gauge afresh at a figure, so that a trial can
   * begin from there. The books follow when the venue next adopts its rules.
   *
   * @param number in the core's units
   * @param forNs how long a variable lasts; 0 for no end
   */
  @Internal
  public void set(Remembered one, List<String> key, long number, String text, long forNs) {
    if (one.kind() == Remembered.Kind.GAUGE) {
      Gauge gauge = now.memory.gauges[one.index()];
      String[] parts = key.toArray(String[]::new);
      gauge.reset(parts, now.nowNs());
      gauge.count(parts, now.nowNs(), number, 1);
    } else {
      String words = one.describe(key) + " is " + one.show(number, text, 0);
      arrange(new MarketEffect.Remember(one.name(), key, number, text, forNs, words));
    }
  }

  /** Has the engine do what a rule could have done, when the venue next adopts its rules. */
  @Internal
  public void arrange(MarketEffect effect) {
    Ruling byHand =
        new Ruling("scenario", "", LocalDate.ofEpochDay(now.context.tradeDay), Map.of());
    ((Moments) now.context.moments()).defer(new Deed(effect, Deed.Extent.VENUE, Book.NONE, byHand));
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

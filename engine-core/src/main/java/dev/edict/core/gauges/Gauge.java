package dev.edict.core.gauges;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.keys.KeyTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One statistic, kept for each key. Its memory follows the keys that are live and the events in its
 * window. What it cannot count makes it unreadable for that key, and never wrong.
 */
public final class Gauge {
  /** For how long something counts. */
  public enum Span {
    ROLLING,
    /** Until the trade date turns. */
    DATE,
    ALWAYS,
    /** While the order is live. */
    WORKING
  }

  /**
   * A gauge as a pack declares it.
   *
   * @param identity equal for two declarations that count alike
   * @param keys the names of its key's parts
   * @param longestNs the longest rolling window that any book has for it
   */
  public record Shape(
      String name,
      String identity,
      Statistic statistic,
      List<String> keys,
      Span span,
      long longestNs) {}

  /** Takes the gauge's contents, and gives them back to {@link #restore}. */
  public interface Contents {
    void totals(List<String> key, long[] numbers);

    /** Some of a key's rolling window. All of it comes before that key's totals. */
    void events(List<String> key, long[] numbers);
  }

  private static final int FIRST_SWEEP = 64;
  private static final int EVENTS_AT_ONCE = 1024 * KeyTally.EVENT;

  private final KeyTable<KeyTally> tallies = new KeyTable<>();
  private final ArrayDeque<KeyTally> spares = new ArrayDeque<>();
  private final Consumer<KeyTally> sweep = this::dropIfIdle;
  private final boolean rolls;
  private Shape shape;
  private long longestNs;
  private long sweptAtNs;
  private int sweepAt = FIRST_SWEEP;

  /** Until this time no new key is taken or can be read, since one found no room. */
  private long fullUntilNs = Long.MIN_VALUE;

  public Gauge(Shape shape) {
    this.shape = shape;
    rolls = shape.span() == Span.ROLLING;
    longestNs = shape.longestNs();
  }

  public Shape shape() {
    return shape;
  }

  /** Takes the same declaration from another rule set. A longer window brings nothing back. */
  public void follow(Shape next, long nowNs) {
    sweep(nowNs);
    shape = next;
    longestNs = next.longestNs();
  }

  /** {@code lots} weighs the value, and is 1 for any statistic but the mean. */
  public void count(String[] key, long nowNs, long value, long lots) {
    KeyTally tally = tally(key, nowNs);
    if (tally == null) {
      return;
    } else if (!rolls) {
      tally.keep(nowNs, value, lots);
      return;
    }
    tally.expire(nowNs - longestNs);
    if (!tally.roll(nowNs, value, lots)) {
      tally.lostUntilNs = leaves(nowNs);
    }
  }

  /** Notes that an event for this key could not be measured. */
  public void lose(String[] key, long nowNs) {
    KeyTally tally = tally(key, nowNs);
    if (tally != null) {
      tally.lostUntilNs = leaves(nowNs);
    }
  }

  /**
   * An event that is exactly {@code windowNs} old has left a rolling window.
   *
   * @throws ArithmeticException if the key has passed one of the gauge's limits
   */
  public void read(String[] key, long nowNs, long windowNs, Reading into) {
    KeyTally tally = tallies.find(key);
    if (tally != null && rolls) {
      tally.expire(nowNs - longestNs);
    }
    if (tally == null || tally.isIdle(nowNs)) {
      if (nowNs < fullUntilNs) {
        throw new ArithmeticException(
            "it has more than the limit of " + KeyTable.MOST_KEYS + " keys");
      }
      into.value = shape.statistic().startsAtZero() ? 0 : Prices.NONE;
      into.atNs = Prices.NONE;
    } else if (nowNs < tally.lostUntilNs) {
      throw new ArithmeticException(
          "it missed an event that could not be measured, or that passed the limit of "
              + KeyTally.MOST_EVENTS
              + " in one window");
    } else {
      tally.read(rolls ? nowNs - windowNs : Long.MIN_VALUE, into);
    }
  }

  /** The live keys that agree with every part that is not null, in order. */
  public List<String[]> keys(@Nullable String[] parts, long nowNs) {
    sweep(nowNs);
    return tallies.matching(parts).stream().map(tally -> tally.key().clone()).toList();
  }

  /** Forgets the keys that agree with every part that is not null. Returns whether any was live. */
  public boolean reset(@Nullable String[] parts, long nowNs) {
    List<KeyTally> found = new ArrayList<>();
    String[] whole = Arrays.stream(parts).filter(Objects::nonNull).toArray(String[]::new);
    if (whole.length == parts.length) {
      Optional.ofNullable(tallies.find(whole)).ifPresent(found::add);
    } else {
      found.addAll(tallies.matching(parts));
    }
    boolean any = false;
    for (KeyTally tally : found) {
      tally.expire(nowNs - longestNs);
      any |= !tally.isIdle(nowNs);
      drop(tally);
    }
    return any;
  }

  public void clear() {
    tallies.forEach(this::drop);
    fullUntilNs = Long.MIN_VALUE;
  }

  /** Returns what puts one key back as it now is. */
  public Runnable checkpoint(String[] key, long nowNs) {
    String[] kept = key.clone();
    long full = fullUntilNs;
    KeyTally before = tallies.find(kept);
    KeyTally copy = (before == null ? new KeyTally(kept.length, shape.statistic()) : before).copy();
    return () -> {
      KeyTally after = tallies.find(kept);
      if (after != null) {
        after.revert(copy);
      }
      fullUntilNs = Math.min(full, Math.max(nowNs, fullUntilNs));
    };
  }

  /** The same contents always come in the same order. */
  public void save(long nowNs, Contents out) {
    sweep(nowNs);
    for (KeyTally tally : tallies.matching(new String[0])) {
      long[] window = tally.window();
      for (int from = 0; from < window.length; from += EVENTS_AT_ONCE) {
        out.events(
            List.of(tally.key()),
            Arrays.copyOfRange(window, from, Math.min(window.length, from + EVENTS_AT_ONCE)));
      }
      out.totals(List.of(tally.key()), tally.totals(nowNs));
    }
    if (nowNs < fullUntilNs) {
      out.totals(List.of(), new long[] {fullUntilNs});
    }
  }

  public Contents restore(long nowNs) {
    return new Contents() {
      @Override
      public void totals(List<String> key, long[] numbers) {
        if (numbers.length == 1) {
          fullUntilNs = numbers[0];
        } else {
          of(key).restore(numbers);
        }
      }

      @Override
      public void events(List<String> key, long[] numbers) {
        KeyTally tally = of(key);
        for (int i = 0; i < numbers.length; i += KeyTally.EVENT) {
          tally.roll(numbers[i], numbers[i + 1], numbers[i + 2]);
        }
      }

      private KeyTally of(List<String> key) {
        return requireNonNull(tally(key.toArray(String[]::new), nowNs));
      }
    };
  }

  /** Null if there is no room. An idle tally counts as absent, whenever it is swept. */
  @Nullable KeyTally tally(String[] key, long nowNs) {
    KeyTally tally = tallies.find(key);
    if (nowNs < fullUntilNs && tally != null) {
      tally.expire(nowNs - longestNs);
      tally = tally.isIdle(nowNs) ? null : tally;
    }
    return tally == null ? admit(key, nowNs) : tally;
  }

  private @Nullable KeyTally admit(String[] key, long nowNs) {
    if (nowNs >= fullUntilNs && tallies.size() >= sweepAt) {
      sweep(nowNs);
    }
    if (nowNs < fullUntilNs || tallies.size() >= KeyTable.MOST_KEYS) {
      fullUntilNs = leaves(nowNs);
      return null;
    }
    KeyTally spare = spares.pollLast();
    KeyTally tally = spare == null ? new KeyTally(key.length, shape.statistic()) : spare;
    tallies.add(key, tally);
    return tally;
  }

  private long leaves(long nowNs) {
    return rolls ? nowNs + longestNs : Long.MAX_VALUE;
  }

  private void sweep(long nowNs) {
    sweptAtNs = nowNs;
    tallies.forEach(sweep);
    sweepAt = Math.min(KeyTable.MOST_KEYS, Math.max(FIRST_SWEEP, 2 * tallies.size()));
  }

  private void dropIfIdle(KeyTally tally) {
    tally.expire(sweptAtNs - longestNs);
    if (tally.isIdle(sweptAtNs)) {
      drop(tally);
    }
  }

  private void drop(KeyTally tally) {
    tallies.remove(tally);
    tally.clear();
    spares.addLast(tally);
  }
}

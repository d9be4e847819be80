package dev.edict.tools.prove;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * How hard to search. The same seed and tries give the same result, unless time runs out.
 *
 * @param tries how many sequences of requests to try for each thing that is sought
 * @param expired whether time has run out
 */
public record Effort(long seed, int tries, BooleanSupplier expired, Headway headway) {
  public static final long SEED = 1;
  public static final int TRIES = 400;

  /** Hears how far a long run has come. */
  public interface Headway {
    void reached(String task, int done, int total);
  }

  /** With no limit of time, and nobody watching. */
  public static Effort of(long seed, int tries) {
    return new Effort(seed, tries, () -> false, (task, done, total) -> {});
  }

  public Effort within(Duration limit) {
    long endNs = System.nanoTime() + limit.toNanos();
    return new Effort(seed, tries, () -> System.nanoTime() - endNs >= 0, headway);
  }

  boolean isOver() {
    return expired.getAsBoolean();
  }
}

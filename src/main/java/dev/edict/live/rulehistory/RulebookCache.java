package dev.edict.live.rulehistory;

import dev.edict.input.InputException;
import dev.edict.policy.Rulebook;
import dev.edict.venue.Venue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;

/** Loads stored rulebooks ahead of need, and keeps the last few in memory. For any thread. */
public final class RulebookCache {
  private static final int KEPT = 8;

  private final Executor background;
  private final Map<String, FutureTask<Rulebook>> byDigest = new LinkedHashMap<>(16, 0.75f, true);

  public RulebookCache(Executor background) {
    this.background = background;
  }

  /** Starts loading, and returns at once. */
  public void prepare(StoredRulebook stored) {
    background.execute(task(stored));
  }

  /** Waits for the loading, or does it if it has not begun. */
  public Rulebook of(StoredRulebook stored) {
    FutureTask<Rulebook> task = task(stored);
    task.run();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("rule set " + stored.digest(), "stopped while compiling");
    } catch (ExecutionException e) {
      throw new InputException(
          "rule set " + stored.digest(), "cannot be compiled: " + e.getCause());
    }
  }

  private synchronized FutureTask<Rulebook> task(StoredRulebook stored) {
    FutureTask<Rulebook> task =
        byDigest.computeIfAbsent(stored.digest(), unused -> new FutureTask<>(() -> load(stored)));
    if (byDigest.size() > KEPT) {
      byDigest.remove(byDigest.keySet().iterator().next());
    }
    return task;
  }

  private static Rulebook load(StoredRulebook stored) {
    Rulebook rulebook = Rulebook.load(stored.files());
    Venue.under(rulebook).askAhead();
    return rulebook;
  }
}

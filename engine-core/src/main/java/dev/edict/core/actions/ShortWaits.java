package dev.edict.core.actions;

import dev.edict.core.context.EngineContext;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.MarketEffect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Counts the short timers and pauses that each rule has started since the last request. Rules that
 * keep starting them would otherwise never let time pass.
 */
public final class ShortWaits {
  static final int MOST = 10_000;
  private static final long SHORT_NS = 1_000_000_000L;

  private final EngineContext context;
  private final Map<List<String>, Long> started =
      new TreeMap<>(Comparator.comparing(List::toString));
  private long request;

  ShortWaits(EngineContext context) {
    this.context = context;
  }

  boolean allows(Deed deed, long forNs) {
    List<String> key = new ArrayList<>(List.of(deed.ruling().rule(), deed.subject()));
    if (deed.effect() instanceof MarketEffect.Remember timer) {
      key.addAll(timer.key());
    }
    return forNs >= SHORT_NS || counts().merge(key, 1L, Long::sum) <= MOST;
  }

  /** In order. A restore adds to it. */
  public Map<List<String>, Long> counts() {
    if (request != context.requests) {
      request = context.requests;
      started.clear();
    }
    return started;
  }
}

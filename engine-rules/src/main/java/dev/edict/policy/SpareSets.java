package dev.edict.policy;

import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The rule sets of one rulebook that no venue is using, with the answers that they have kept. A
 * venue that takes one need not ask Drools again. An answer depends on the rules alone, so its
 * events are the same. For any thread.
 */
public final class SpareSets {
  private final Map<LocalDate, RuleSet> byStart = new ConcurrentHashMap<>();

  SpareSets() {}

  /** An observer of usage must hear every question, so it gets a new set. */
  RuleSet take(Rulebook rulebook, LocalDate tradeDate, Usage usage) {
    RuleSet spare =
        usage.equals(Usage.NONE) ? byStart.remove(rulebook.policy().startOf(tradeDate)) : null;
    return spare == null ? rulebook.on(tradeDate, usage) : spare;
  }

  /** The caller must ask it nothing more. */
  static void giveBack(@Nullable RuleSet set) {
    if (set != null) {
      set.close();
      if (set.usage.equals(Usage.NONE)) {
        set.rulebook.spares().byStart.putIfAbsent(set.start(), set);
      }
    }
  }
}

package dev.edict.conduct;

import dev.edict.drl.facts.Facts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** The pending crosses, found by the traders and the account owners that have a part in them. */
final class Windows {
  private final Map<Long, Window> byEntry = new LinkedHashMap<>();
  private final Map<String, Set<Window>> byTrader = new HashMap<>();
  private final Map<String, Set<Window>> byOwner = new HashMap<>();

  boolean isEmpty() {
    return byEntry.isEmpty();
  }

  int size() {
    return byEntry.size();
  }

  void open(Window window) {
    byEntry.put(window.entry(), window);
    forEachKey(
        window,
        (index, key) -> index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(window));
  }

  void close(long entry) {
    Window window = byEntry.remove(entry);
    if (window != null) {
      forEachKey(
          window,
          (index, key) ->
              index.computeIfPresent(
                  key, (unused, open) -> open.remove(window) && open.isEmpty() ? null : open));
    }
  }

  /** The crosses in which the trader or the owner has a part. */
  Set<Window> around(String trader, String owner) {
    Set<Window> found = new LinkedHashSet<>(byTrader.getOrDefault(trader, Set.of()));
    found.addAll(byOwner.getOrDefault(owner, Set.of()));
    return found;
  }

  private void forEachKey(Window window, BiConsumer<Map<String, Set<Window>>, String> action) {
    for (Facts.Party party : List.of(window.buy(), window.sell())) {
      if (!party.trader().isEmpty()) {
        action.accept(byTrader, party.trader());
      }
      if (!party.owner().isEmpty()) {
        action.accept(byOwner, party.owner());
      }
    }
  }

  /** In order of submission. */
  List<Window> all() {
    return List.copyOf(byEntry.values());
  }
}

package dev.edict.conduct;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** The crosses' windows, found by the traders and the account owners that have a part in them. */
final class Windows {
  private final Map<Long, Window> byEntry = new LinkedHashMap<>();
  private final Map<String, Set<Long>> byTrader = new HashMap<>();
  private final Map<String, Set<Long>> byOwner = new HashMap<>();
  private final List<Window> ended = new ArrayList<>();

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
        (index, key) ->
            index.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(window.entry()));
    if (!window.isPending()) {
      ended.add(window);
    }
  }

  /** Keeps a pending window until then, even if it ends first. */
  void holdOpen(Window window, long untilNs) {
    if (window.isPending() && untilNs > window.heldUntilNs()) {
      byEntry.put(window.entry(), window.with(Window.PENDING, untilNs));
    }
  }

  void close(long entry, long nowNs) {
    Window window = byEntry.get(entry);
    if (window != null && window.heldUntilNs() >= nowNs) {
      Window over = window.with(nowNs, window.heldUntilNs());
      byEntry.put(entry, over);
      ended.add(over);
    } else if (window != null) {
      remove(window);
    }
  }

  /** Forgets the windows that have ended, and whose held requests have all come due. */
  void forgetEnded(long nowNs) {
    for (int i = ended.size() - 1; i >= 0; i--) {
      if (ended.get(i).heldUntilNs() < nowNs) {
        remove(ended.remove(i));
      }
    }
  }

  private void remove(Window window) {
    byEntry.remove(window.entry());
    forEachKey(
        window,
        (index, key) ->
            index.computeIfPresent(
                key,
                (unused, open) -> open.remove(window.entry()) && open.isEmpty() ? null : open));
  }

  /** The crosses in which the trader or any of the owners has a part. */
  List<Window> around(String trader, List<String> owners) {
    Set<Long> found = new LinkedHashSet<>(byTrader.getOrDefault(trader, Set.of()));
    owners.forEach(owner -> found.addAll(byOwner.getOrDefault(owner, Set.of())));
    return found.stream().map(entry -> requireNonNull(byEntry.get(entry))).toList();
  }

  private void forEachKey(Window window, BiConsumer<Map<String, Set<Long>>, String> action) {
    for (WindowSide party : List.of(window.buy(), window.sell())) {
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

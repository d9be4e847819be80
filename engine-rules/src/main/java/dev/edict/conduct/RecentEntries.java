package dev.edict.conduct;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The last few seconds' entries, for a cross that was agreed before them and has yet to come. */
public final class RecentEntries {
  private static final int MOST = 1 << 16;

  /** One entry, and the last instant at which a cross can look back to it. */
  public record Kept(Entered entered, long untilNs) {}

  private final Deque<Kept> kept = new ArrayDeque<>();

  RecentEntries() {}

  /** Also forgets those whose time had passed when this one arrived. */
  public void add(Kept entry) {
    while (!kept.isEmpty()
        && (kept.size() >= MOST || kept.getFirst().untilNs() < entry.entered().arrivedNs())) {
      kept.removeFirst();
    }
    kept.addLast(entry);
  }

  /** Oldest first. */
  public List<Kept> all() {
    return List.copyOf(kept);
  }

  List<Entered> since(long fromNs) {
    return kept.stream().map(Kept::entered).filter(one -> one.arrivedNs() >= fromNs).toList();
  }
}

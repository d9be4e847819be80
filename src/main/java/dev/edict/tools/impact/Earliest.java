package dev.edict.tools.impact;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Counts changes, which come in any order, and keeps those of the earliest requests. */
final class Earliest<T> {
  private final int most;
  private final ToLongFunction<T> request;
  private final PriorityQueue<T> latestFirst;
  private long count;

  Earliest(int most, ToLongFunction<T> request) {
    this.most = most;
    this.request = request;
    latestFirst = new PriorityQueue<>(Comparator.comparingLong(request).reversed());
  }

  /** The change is put in words only if it is kept. */
  void add(long itsRequest, Supplier<T> change) {
    count++;
    if (latestFirst.size() < most) {
      latestFirst.add(change.get());
    } else if (most > 0 && itsRequest < request.applyAsLong(latestFirst.element())) {
      latestFirst.remove();
      latestFirst.add(change.get());
    }
  }

  long count() {
    return count;
  }

  List<T> list() {
    return latestFirst.stream().sorted(Comparator.comparingLong(request)).toList();
  }
}

package dev.edict.core.moments;

import dev.edict.core.book.Book;
import dev.edict.core.context.EngineContext;
import dev.edict.core.rules.Rules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The timers that need no starting. One that has changed nothing sleeps, where its rules allow,
 * until something that they could see has changed: so idle time costs nothing.
 */
public final class Schedules {
  /** One schedule in one book. */
  static final class Alarm {
    final BookWatcher watcher;
    final Schedule schedule;
    long dueNs;

    Alarm(BookWatcher watcher, Schedule schedule) {
      this.watcher = watcher;
      this.schedule = schedule;
    }
  }

  private final EngineContext context;
  private final Rules calendar;
  private final PriorityQueue<Alarm> pending =
      new PriorityQueue<>(
          Comparator.<Alarm>comparingLong(alarm -> alarm.dueNs)
              .thenComparingLong(alarm -> alarm.watcher.book.number)
              .thenComparing(alarm -> alarm.schedule.name()));
  private final Map<BookWatcher, List<Alarm>> sleeping = new LinkedHashMap<>();

  /** Whether those that are due at this very instant have yet to come. */
  public boolean isEarly;

  private boolean repeatsStopped;

  Schedules(EngineContext context, Rules calendar) {
    this.context = context;
    this.calendar = calendar;
  }

  public long nextDueNs() {
    Alarm first = pending.peek();
    return first == null ? Long.MAX_VALUE : first.dueNs;
  }

  void clear() {
    pending.clear();
    sleeping.clear();
  }

  void add(BookWatcher watcher) {
    watcher.rules.schedules().forEach(schedule -> set(new Alarm(watcher, schedule)));
  }

  void remove(BookWatcher watcher) {
    pending.removeIf(alarm -> alarm.watcher == watcher);
    sleeping.remove(watcher);
  }

  /** Removes the first, if it is due now. */
  @Nullable Alarm take() {
    return nextDueNs() <= context.stamp.timeNs ? pending.remove() : null;
  }

  /** Sets an alarm that has come for its next time, unless it may sleep. */
  void again(Alarm alarm) {
    if (alarm.schedule.sleeps()) {
      alarm.watcher.asleep = true;
      sleeping.computeIfAbsent(alarm.watcher, unused -> new ArrayList<>()).add(alarm);
    } else {
      set(alarm);
    }
  }

  void wake(BookWatcher watcher) {
    watcher.asleep = false;
    List<Alarm> alarms = sleeping.get(watcher);
    while (alarms != null && !alarms.isEmpty()) {
      set(alarms.remove(alarms.size() - 1));
    }
  }

  public void wake(Book book) {
    if (book.watcher instanceof BookWatcher watcher) {
      wake(watcher);
    }
  }

  /** From now on only those that come once a trade date are set. */
  public void stopRepeats() {
    repeatsStopped = true;
    pending.removeIf(alarm -> alarm.schedule.everyNs() != 0);
  }

  public void wakeAll() {
    sleeping.keySet().forEach(this::wake);
  }

  /** Each sleeping alarm's book and name, in order. */
  public List<List<String>> asleep() {
    return sleeping.values().stream()
        .flatMap(List::stream)
        .map(Schedules::nameOf)
        .sorted(Comparator.comparing(List::toString))
        .toList();
  }

  /** Takes what {@link #asleep} gave. */
  public void putToSleep(Set<List<String>> names) {
    List<Alarm> alarms = pending.stream().filter(alarm -> names.contains(nameOf(alarm))).toList();
    pending.removeIf(alarm -> names.contains(nameOf(alarm)));
    alarms.forEach(this::again);
  }

  private static List<String> nameOf(Alarm alarm) {
    return List.of(alarm.watcher.book.instrument(), alarm.schedule.name());
  }

  private void set(Alarm alarm) {
    long passedNs = context.stamp.timeNs - (isEarly ? 1 : 0);
    long everyNs = alarm.schedule.everyNs();
    alarm.dueNs =
        everyNs == 0
            ? calendar.at(context.tradeDay, alarm.schedule.timeOfDayNs())
            : (Math.floorDiv(passedNs, everyNs) + 1) * everyNs;
    if (alarm.dueNs > passedNs && !(repeatsStopped && everyNs != 0)) {
      pending.add(alarm);
      context.unsettled = true;
    }
  }
}

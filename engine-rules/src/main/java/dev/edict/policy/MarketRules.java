package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.gauges.Statistic;
import dev.edict.core.moments.Counter;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.MomentRules;
import dev.edict.core.moments.Schedule;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Moment;
import dev.edict.drl.Answer;
import dev.edict.drl.Rule;
import dev.edict.drl.facts.Circumstances;
import dev.edict.drl.facts.Question;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.guards.Guard;
import dev.edict.drl.values.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The gauges, classes and market rules of some instruments, compiled for the engine's thread. */
final class MarketRules implements MomentRules {
  /** The facts that can change with no event in the book, and no change of a variable. */
  private static final List<String> RESTLESS =
      List.of("Clock", "Gauge", "Countdown", "Leg", "Future");

  private final InstrumentRules owner;
  private final Questioner questioner;
  private final Circumstances circumstances;
  private final List<Declared.Measure> gauges;
  private final Map<Moment, GuardedRules> rules = new EnumMap<>(Moment.class);
  private final Map<Moment, List<Counter>> counters = new EnumMap<>(Moment.class);
  private final List<Counter> working;
  private final Map<String, Guard> classes = new HashMap<>();
  private final List<Schedule> schedules = new ArrayList<>();

  MarketRules(
      InstrumentRules owner,
      Questioner questioner,
      Circumstances circumstances,
      List<Declared.Measure> gauges) {
    this.owner = owner;
    this.questioner = questioner;
    this.circumstances = circumstances;
    this.gauges = gauges;
    for (Moment moment : Moment.values()) {
      List<Rule> waiting =
          questioner.rules(Topic.MARKET).stream()
              .filter(rule -> rule.moments().contains(moment))
              .toList();
      rules.put(moment, new GuardedRules(questioner, waiting, at(moment)));
      counters.put(moment, counters(gauge -> gauge.events().contains(moment), moment));
    }
    working = counters(gauge -> gauge.events().isEmpty(), Moment.RESTED);
    for (Declared one : questioner.set.rulebook.policy().declared().values()) {
      if (one instanceof Declared.OrderClass orders) {
        classes.put(
            orders.name(),
            Guard.exactly(orders.when().branches(), at(Moment.RESTED), questioner.isQuick()));
      } else if (one instanceof Declared.Scheduled timer) {
        schedule(timer);
      }
    }
  }

  private Question at(Moment moment) {
    return new Question(circumstances, List.of(), moment, null);
  }

  private List<Counter> counters(Predicate<Declared.Measure> wanted, Moment moment) {
    return gauges.stream()
        .filter(wanted)
        .flatMap(gauge -> Stream.ofNullable(counter(gauge, at(moment))))
        .toList();
  }

  /** Null if nothing here can count. */
  private @Nullable Counter counter(Declared.Measure gauge, Question question) {
    Guard when = Guard.exactly(gauge.when().branches(), question, questioner.isQuick());
    long[] times =
        gauge.stretch().stream().mapToLong(time -> time.in(circumstances::parameter)).toArray();
    if (when.isShut()
        || gauge.seen().blank(circumstances) == null
        || Arrays.stream(times).anyMatch(time -> time == Prices.NONE)) {
      return null;
    }
    Predicate<Situation> filter = when.isOpen() ? null : when;
    if (times.length > 0) {
      filter = new Stretch(times[0], times[1]).and(when);
    }
    ToLongFunction<Situation> value =
        Guard.measure(gauge.facts(), gauge.value(), question, questioner.isQuick());
    boolean weighted =
        gauge.statistic() == Statistic.MEAN && !gauge.value().type().is(Type.Unit.LOTS);
    return new Counter(
        gauge.seen().index(),
        gauge.seen().keys(),
        filter,
        gauge.statistic() == Statistic.NET ? signed(value) : value,
        weighted);
  }

  private static ToLongFunction<Situation> signed(ToLongFunction<Situation> value) {
    return event -> {
      long size = event.order == null ? Prices.NONE : value.applyAsLong(event);
      return size == Prices.NONE ? size : event.order().side().sign * size;
    };
  }

  /**
   * From the last time that the clocks show {@code from} before they show {@code to}, until then.
   */
  private static final class Stretch implements Predicate<Situation> {
    private static final long DAY_NS = 86_400_000_000_000L;

    private final long from;
    private final long to;
    private long tradeDay = Long.MIN_VALUE;
    private long startNs;
    private long endNs;

    Stretch(long from, long to) {
      this.from = from;
      this.to = to;
    }

    @Override
    public boolean test(Situation event) {
      if (tradeDay != event.context.tradeDay) {
        tradeDay = event.context.tradeDay;
        startNs = event.calendar.at(tradeDay, from);
        endNs = event.calendar.at(tradeDay, to);
        startNs = startNs >= endNs ? endNs - Math.floorMod(to - from, DAY_NS) : startNs;
      }
      return event.nowNs() >= startNs && event.nowNs() < endNs;
    }
  }

  private void schedule(Declared.Scheduled timer) {
    List<Rule> waiting =
        questioner.rules(Topic.MARKET).stream()
            .filter(
                rule ->
                    rule.declarations().contains(timer.name())
                        || (rule.names("Timer") && rule.comparedWith("Timer.name").isEmpty()))
            .toList();
    long time = timer.time().in(circumstances::parameter);
    if (time != Prices.NONE && !waiting.isEmpty()) {
      boolean sleeps =
          !timer.daily()
              && questioner.isQuick()
              && waiting.stream().allMatch(MarketRules::canSleep);
      schedules.add(
          new Schedule(timer.name(), timer.daily() ? 0 : time, timer.daily() ? time : 0, sleeps));
    }
  }

  /** Whether it sees, and reaches, only what wakes a schedule by changing. */
  private static boolean canSleep(Rule rule) {
    return RESTLESS.stream().noneMatch(rule::names)
        && !rule.followsTime()
        && !rule.reads("Market.rank")
        && rule.patterns().stream()
            .allMatch(
                pattern ->
                    !(pattern.fact().source() instanceof Remembered)
                        || pattern.selectors().isEmpty())
        && rule.statements().stream()
            .allMatch(
                one ->
                    List.of("market", "variables", "timers", "findings")
                            .contains(one.verb().target())
                        && !(one.verb().name().equals("cancel") && one.arguments().size() > 2));
  }

  /** Whether a product's books that are not yet used have anything to hear of. */
  boolean waitsForTime() {
    return questioner.rules(Topic.MARKET).stream()
        .anyMatch(rule -> rule.extent() != Deed.Extent.BOOK);
  }

  @Override
  public List<Counter> counters(Moment moment) {
    return requireNonNull(counters.get(moment));
  }

  @Override
  public List<Counter> workingCounters() {
    return working;
  }

  @Override
  public @Nullable Predicate<Situation> guard(Moment moment) {
    GuardedRules waiting = requireNonNull(rules.get(moment));
    return waiting.isEmpty() ? null : waiting.any;
  }

  @Override
  public List<Deed> ask(Situation situation) {
    boolean standIn = situation.books.find(situation.book.instrument()) == null;
    Answer answer =
        requireNonNull(rules.get(situation.moment))
            .ask(situation, rule -> !standIn || rule.extent() != Deed.Extent.BOOK);
    return owner.deeds(answer, situation);
  }

  @Override
  public List<Schedule> schedules() {
    return schedules;
  }

  /** An order of which the class cannot be worked out is not in it. */
  @Override
  public boolean isIn(String orderClass, Situation resting) {
    try {
      return requireNonNull(classes.get(orderClass)).test(resting);
    } catch (ArithmeticException unknown) {
      return false;
    }
  }
}

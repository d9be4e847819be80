package dev.edict.tools.impact;

import dev.edict.core.Ruling;
import dev.edict.drl.Decision;
import dev.edict.policy.InForce;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.RuleInForce;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.report.Narrator;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where two runs part, and the rule that parted them. */
final class FirstDifference {
  /** Decisions that never alter what becomes of an order. */
  private static final Set<Decision> INERT =
      EnumSet.of(Decision.CLAUSE, Decision.BAND_NAME, Decision.SUMMARY_FINE, Decision.ERROR_RANGE);

  private FirstDifference() {}

  /** Null if the runs' latest events are the same. Clauses and wording are not compared. */
  static ImpactReport.@Nullable Difference find(
      ImpactRun first, ImpactRun second, LongFunction<@Nullable SentOrder> orders, ZoneId zone) {
    for (int i = 0; i < Math.max(first.events.size(), second.events.size()); i++) {
      Event one = i < first.events.size() ? first.events.get(i) : null;
      Event other = i < second.events.size() ? second.events.get(i) : null;
      if (one == null || other == null || !isSame(one, other)) {
        return explain(first, one, second, other, orders, new Narrator(zone));
      }
    }
    return null;
  }

  private static boolean isSame(Event one, Event other) {
    return one.type() == other.type()
        && one.timeNs() == other.timeNs()
        && one.price() == other.price()
        && one.quantity() == other.quantity()
        && one.untilNs() == other.untilNs()
        && one.side() == other.side()
        && one.phase() == other.phase()
        && one.instrument().equals(other.instrument())
        && one.id().equals(other.id())
        && one.reason().equals(other.reason())
        && one.ids().equals(other.ids())
        && (one.fine() == null) == (other.fine() == null)
        && entry(one.buy()) == entry(other.buy())
        && entry(one.sell()) == entry(other.sell());
  }

  private static long entry(@Nullable OrderView order) {
    return order == null ? 0 : order.entry();
  }

  private static ImpactReport.Difference explain(
      ImpactRun first,
      @Nullable Event one,
      ImpactRun second,
      @Nullable Event other,
      LongFunction<@Nullable SentOrder> orders,
      Narrator narrator) {
    List<Event> both = Stream.concat(Stream.ofNullable(other), Stream.ofNullable(one)).toList();
    Event earliest = Collections.min(both, Comparator.comparingLong(Event::timeNs));
    // What one run does later is not yet a difference: at this instant it does nothing.
    List<Event> events =
        both.stream().filter(event -> event.timeNs() == earliest.timeNs()).toList();
    InForce before = first.inForce(earliest.instrument());
    InForce after = second.inForce(earliest.instrument());

    List<Ruling> own = events.stream().flatMap(event -> Stream.ofNullable(event.ruling())).toList();
    List<Ruling> suspects = new ArrayList<>(own);
    events.stream()
        .flatMap(event -> Stream.of(event.order(), event.buy(), event.sell()))
        .flatMap(view -> Stream.ofNullable(orders.apply(entry(view))))
        .forEach(order -> suspects.addAll(differing(order)));
    Ruling ruling =
        suspects.stream()
            .filter(suspect -> !changes(suspect, before, after).isEmpty())
            .findFirst()
            .or(() -> suspects.stream().findFirst())
            .orElse(null);
    return new ImpactReport.Difference(
        earliest.request(),
        TradingCalendar.instant(earliest.timeNs()),
        earliest.instrument(),
        words(one, earliest, narrator),
        words(other, earliest, narrator),
        ruling == null ? "" : ruling.rule(),
        ruling == null ? "" : ruling.cite(),
        ruling == null ? List.of() : changes(ruling, before, after));
  }

  private static String words(@Nullable Event event, Event earliest, Narrator narrator) {
    if (event == null) {
      return "nothing";
    }
    String fine = event.fine() == null ? "" : ", with a summary fine possible";
    return (event.timeNs() == earliest.timeNs()
            ? ""
            : "nothing until " + narrator.clock(event.timeNs(), 3) + ", then ")
        + narrator.line(event)
        + fine;
  }

  /**
   * The decisions that only one run made for an order, the most particular first. A refused order
   * has none.
   */
  private static List<Ruling> differing(SentOrder order) {
    List<Ruling> rulings = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      List<String> theirs =
          order.outcome(1 - run).decisions().stream().map(InstrumentRules.Explained::text).toList();
      for (InstrumentRules.Explained decided : order.outcome(run).decisions()) {
        if (!theirs.contains(decided.text()) && !INERT.contains(decided.decision())) {
          rulings.add(decided.ruling());
        }
      }
    }
    Collections.reverse(rulings);
    return rulings;
  }

  /** How a rule, and the values that it reads, differ between the rule sets. */
  private static List<String> changes(
      Ruling ruling, @Nullable InForce before, @Nullable InForce after) {
    if (before == null || after == null) {
      return Objects.equals(before, after)
          ? List.of()
          : List.of("only one rule set lists the instrument");
    }
    String name = ruling.rule().substring(ruling.rule().indexOf('/') + 1);
    RuleInForce was = before.rules().get(name);
    RuleInForce now = after.rules().get(name);
    List<String> changes = new ArrayList<>();
    if (was == null || now == null) {
      changes.add("the rule is in force only in the " + (was == null ? "second" : "first"));
    } else if (!was.rule().logic().equals(now.rule().logic())) {
      changes.add("the rule is replaced in the second");
    }
    RuleInForce either = now == null ? was : now;
    if (either != null) {
      Map<String, String> firstRead = before.readBy(either.rule());
      after
          .readBy(either.rule())
          .forEach(
              (parameter, value) -> {
                if (!value.equals(firstRead.get(parameter))) {
                  changes.add(parameter + ": " + firstRead.get(parameter) + " -> " + value);
                }
              });
    }
    return changes;
  }
}

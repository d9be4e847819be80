package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.book.Order;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Reason;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.Restrictions;
import dev.edict.core.rules.Stage;
import dev.edict.core.rules.Terms;
import dev.edict.core.rules.Tick;
import dev.edict.core.selftrade.Owned;
import dev.edict.core.selftrade.SelfTrade;
import dev.edict.drl.Answer;
import dev.edict.drl.Decided;
import dev.edict.drl.Decision;
import dev.edict.drl.Rule;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts one of Drools' answers into the core's terms. */
final class Answers {

  private final Answer answer;
  private final Rulings rulings;

  Answers(Answer answer, Rulings rulings) {
    this.answer = answer;
    this.rulings = rulings;
  }

  /**
   * Null if no rule gave a tick. If a rule failed the instrument is listed anyway, so that its
   * refusals can name the rule.
   */
  @Nullable Terms terms() {
    Decided tick = answer.first(Decision.TICK);
    Tick grid;
    Rule rule;
    if (tick != null) {
      grid = table(tick);
      rule = tick.rule();
    } else if (answer.failure() != null) {
      grid = new Tick(Prices.FINEST_TICK, 0);
      rule = answer.failure().rule();
    } else {
      return null;
    }
    Map<Reason, Ruling> clauses = new EnumMap<>(Reason.class);
    byValue(Decision.CLAUSE)
        .forEach(
            (word, ruling) ->
                Optional.ofNullable(EnumNames.parse(Reason.class, word))
                    .ifPresent(reason -> clauses.put(reason, ruling)));
    Decided noStops = answer.first(Decision.CANCEL_WAITING_STOPS);
    Decided cascade = answer.first(Decision.CASCADE_LIMIT);
    return new Terms(
        grid,
        grid.isEven() ? rulings.of(rule) : requireNonNull(ruling(Decision.TICK_BAND)),
        ruling(Decision.POSITIVE_PRICES),
        figure(Decision.DAILY_LIMIT),
        figure(Decision.CASCADE_LIMIT),
        cascade == null ? 0 : (Long) requireNonNull(cascade.made()),
        ruling(Decision.CAP_ELECTED_STOPS),
        noStops == null ? null : refusal(noStops),
        clauses,
        ruling(Decision.MATCHING),
        stages(),
        hours(),
        byValue(Decision.CLAUSE).get("opening"),
        ruling(Decision.IMPLIED),
        ruling(Decision.CALL_MARKET),
        ruling(Decision.LINKED_PHASES),
        ruling(Decision.ONE_BOOK_PER_STRIKE));
  }

  private Tick table(Decided tick) {
    int decimals = tick.notes().isEmpty() ? 0 : new BigDecimal(tick.notes().get(0)).scale();
    Map<Long, Tick.Band> bands = new TreeMap<>();
    for (Decided band : answer.all(Decision.TICK_BAND)) {
      Tick step = (Tick) requireNonNull(band.made());
      bands.putIfAbsent(band.number(), new Tick.Band(band.number(), step.size()));
      decimals = Math.max(decimals, step.decimals());
    }
    return new Tick(tick.number(), decimals, List.copyOf(bands.values()));
  }

  private List<Stage> stages() {
    Decided matching = answer.first(Decision.MATCHING);
    return matching == null ? List.of() : List.of((Stage[]) requireNonNull(matching.made()));
  }

  private @Nullable Hours hours() {
    Decided hours = answer.first(Decision.HOURS);
    if (hours == null) {
      return null;
    }
    List<LocalTime> times = hours.notes().stream().map(LocalTime::parse).toList();
    return new Hours(
        times.get(0),
        times.get(1),
        times.get(2),
        ruling(Decision.PRE_OPEN_BEFORE_TURN) != null,
        rulings.of(hours.rule()));
  }

  /** {@code failed} is the refusal that the instrument's own terms make, if their rules failed. */
  Handling handling(@Nullable Refusal failed, RequestRules rules, @Nullable Situation request) {
    return new Handling(
        failed == null ? refusal() : failed,
        figure(Decision.MAX_QUANTITY),
        figure(Decision.BAND),
        ruling(Decision.ADMIT_INSIDE_BAND),
        ruling(Decision.CONFIRM),
        figure(Decision.MARKET_RANGE),
        figure(Decision.MARKET_LIMIT),
        figure(Decision.STOP_WIDTH),
        ruling(Decision.STOP_BEHIND_MARKET),
        ruling(Decision.ALL_OR_NONE),
        ruling(Decision.CANCEL_REMAINDER),
        figure(Decision.HOLD),
        ruling(Decision.HOLD_TAKERS_ONLY),
        ruling(Decision.HOLD_TAKERS_CANCELS),
        ruling(Decision.COUNT_FROM_ARRIVAL),
        selfTrade(request),
        figure(Decision.CROSS_WINDOW),
        ruling(Decision.ONE_CROSS),
        ruling(Decision.KEEP_PLACE),
        restrictions(request),
        !rules.late().isEmpty(),
        !rules.early().isEmpty(),
        rules);
  }

  /** Of several figures the strictest holds. */
  private Restrictions restrictions(@Nullable Situation request) {
    Decided delay = greatest(Decision.DELAY, 1);
    Decided bound = greatest(Decision.BOUND, request == null ? 1 : -request.order().side().sign);
    Decided least = greatest(Decision.LEAST, 1);
    Decided remainder = answer.first(Decision.REMAINDER);
    Decided price = greatest(Decision.REPRICE, request == null ? 1 : -request.order().side().sign);
    Decided lots = greatest(Decision.REDUCE, -1);
    return new Restrictions(
        delay == null ? null : new Figure(delay.number(), delay.ruling()),
        bound == null ? null : (Restrictions.Limit) bound.made(),
        least == null ? null : (Restrictions.Limit) least.made(),
        remainder == null ? null : (Refusal) remainder.made(),
        price == null ? null : new Figure(price.number(), price.ruling()),
        lots == null ? null : new Figure(lots.number(), lots.ruling()));
  }

  private @Nullable Decided greatest(Decision decision, int sign) {
    return answer.all(decision).stream()
        .max(Comparator.comparingLong(one -> sign * one.number()))
        .orElse(null);
  }

  /** A rule's failure, or else the refusal that comes first in the published order. */
  @Nullable Refusal refusal() {
    Answer.Failure failure = answer.failure();
    if (failure != null) {
      return new Refusal(Deed.RULE_FAILED, -1, failure.message(), rulings.of(failure.rule()));
    }
    Refusal first = null;
    for (Decided decided : answer.decided()) {
      Refusal refusal = decided.decision() == Decision.REFUSE ? refusal(decided) : null;
      if (refusal != null && (first == null || refusal.rank() < first.rank())) {
        first = refusal;
      }
    }
    return first;
  }

  private Refusal refusal(Decided decided) {
    return Refusal.of(decided.value(), decided.notes().get(0), decided.ruling());
  }

  /** Where no rule names an action the taker gives way, which leaves the book as it was. */
  private @Nullable SelfTrade selfTrade(@Nullable Situation request) {
    List<SelfTrade.Keyed> keys = new ArrayList<>();
    for (Decided apart : answer.all(Decision.KEEP_APART)) {
      Key key = (Key) requireNonNull(apart.made());
      Situation own = requireNonNull(request).blank();
      Function<Owned, String> text =
          owned ->
              requireNonNull(key.in(own.at(Moment.RESTED, ((Order) owned).book(), (Order) owned)));
      keys.add(
          new SelfTrade.Keyed(
              text, SelfTradeAction.values()[(int) apart.number()], apart.ruling()));
    }
    Map<SelfTradeLevel, Ruling> levels = new EnumMap<>(SelfTradeLevel.class);
    byValue(Decision.SELF_TRADE_LEVEL)
        .forEach((word, ruling) -> levels.put(Scalars.word(SelfTradeLevel.class, word), ruling));
    Decided action = answer.first(Decision.SELF_TRADE_ACTION);
    return levels.isEmpty() && keys.isEmpty()
        ? null
        : new SelfTrade(
            levels,
            action == null
                ? SelfTradeAction.REJECT_TAKING
                : Scalars.word(SelfTradeAction.class, action.value()),
            keys);
  }

  /** For a decision that rules add to: the first rule behind each value. */
  Map<String, Ruling> byValue(Decision decision) {
    Map<String, Ruling> values = new LinkedHashMap<>();
    answer.all(decision).forEach(decided -> values.putIfAbsent(decided.value(), decided.ruling()));
    return values;
  }

  @Nullable Figure figure(Decision decision) {
    Decided decided = answer.first(decision);
    return decided == null ? null : new Figure(decided.number(), decided.ruling());
  }

  private @Nullable Ruling ruling(Decision decision) {
    Decided decided = answer.first(decision);
    return decided == null ? null : decided.ruling();
  }
}

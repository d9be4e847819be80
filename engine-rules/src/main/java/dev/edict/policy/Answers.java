package dev.edict.policy;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.Reason;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.Terms;
import dev.edict.core.rules.Tick;
import dev.edict.core.selftrade.SelfTrade;
import dev.edict.drl.Answer;
import dev.edict.drl.Decided;
import dev.edict.drl.Decision;
import dev.edict.drl.Rule;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts one of Drools' answers into the core's terms. */
final class Answers {
  /** The reason given when a rule throws, fires too often or disagrees with another. */
  static final String RULE_FAILED = "rule-failed";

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
      grid =
          new Tick(
              tick.number(),
              tick.notes().isEmpty() ? 0 : new BigDecimal(tick.notes().get(0)).scale());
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
    return new Terms(
        grid,
        rulings.of(rule),
        ruling(Decision.POSITIVE_PRICES),
        figure(Decision.DAILY_LIMIT),
        figure(Decision.CASCADE_LIMIT),
        noStops == null ? null : refusal(noStops),
        clauses,
        ruling(Decision.MATCHING),
        leastShare(),
        hours(),
        byValue(Decision.CLAUSE).get("opening"),
        ruling(Decision.IMPLIED));
  }

  private @Nullable Figure leastShare() {
    Figure matching = figure(Decision.MATCHING);
    return matching == null || matching.value() == 0 ? null : matching;
  }

  private @Nullable Hours hours() {
    Decided hours = answer.first(Decision.HOURS);
    if (hours == null) {
      return null;
    }
    List<LocalTime> times = hours.notes().stream().map(LocalTime::parse).toList();
    return new Hours(times.get(0), times.get(1), times.get(2), rulings.of(hours.rule()));
  }

  /** {@code failed} is the refusal that the instrument's own terms make, if their rules failed. */
  Handling handling(@Nullable Refusal failed, boolean screened) {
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
        selfTrade(),
        figure(Decision.CROSS_WINDOW),
        ruling(Decision.ONE_CROSS),
        ruling(Decision.KEEP_PLACE),
        screened);
  }

  /** A rule's failure, or else the refusal that comes first in the published order. */
  @Nullable Refusal refusal() {
    Answer.Failure failure = answer.failure();
    if (failure != null) {
      return new Refusal(RULE_FAILED, -1, failure.message(), rulings.of(failure.rule()));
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
    return Refusal.of(decided.value(), decided.notes().get(0), rulings.of(decided.rule()));
  }

  /** Where no rule names an action the taker gives way, which leaves the book as it was. */
  private @Nullable SelfTrade selfTrade() {
    Map<SelfTradeLevel, Ruling> levels = new EnumMap<>(SelfTradeLevel.class);
    byValue(Decision.SELF_TRADE_LEVEL)
        .forEach((word, ruling) -> levels.put(Scalars.word(SelfTradeLevel.class, word), ruling));
    Decided action = answer.first(Decision.SELF_TRADE_ACTION);
    return levels.isEmpty()
        ? null
        : new SelfTrade(
            levels,
            action == null
                ? SelfTradeAction.REJECT_TAKING
                : Scalars.word(SelfTradeAction.class, action.value()));
  }

  /** For a decision that rules add to: the first rule behind each value. */
  Map<String, Ruling> byValue(Decision decision) {
    Map<String, Ruling> values = new LinkedHashMap<>();
    answer
        .all(decision)
        .forEach(decided -> values.putIfAbsent(decided.value(), rulings.of(decided.rule())));
    return values;
  }

  @Nullable Figure figure(Decision decision) {
    Decided decided = answer.first(decision);
    return decided == null ? null : new Figure(decided.number(), rulings.of(decided.rule()));
  }

  private @Nullable Ruling ruling(Decision decision) {
    Decided decided = answer.first(decision);
    return decided == null ? null : rulings.of(decided.rule());
  }
}

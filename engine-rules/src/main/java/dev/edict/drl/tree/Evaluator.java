package dev.edict.drl.tree;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Tick;
import dev.edict.drl.facts.Circumstances;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.input.Scalars;
import dev.edict.input.Sha256;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The exact meaning of an expression, in a condition and in an action alike. It throws {@link
 * ArithmeticException} on overflow, on dividing by zero, and on calculating with a missing value.
 */
public final class Evaluator {
  private static final Exact HALF = Exact.of(BigDecimal.valueOf(5, 1));
  private static final Exact HUNDREDTH = Exact.of(BigDecimal.ONE.movePointLeft(2));
  private static final Exact BILLION = Exact.from(Prices.ONE);
  private static final long DAY_NS = 86_400_000_000_000L;
  private static final int FURTHEST_DAYS = 4000;
  private static final int FURTHEST_TICKS = 100_000;

  private Evaluator() {}

  public static boolean holds(Expr test, Match match) {
    return Boolean.TRUE.equals(value(test, match));
  }

  /** A value that must not be missing. */
  public static Object needed(Expr expr, Match match) {
    return present(value(expr, match));
  }

  private static Object present(@Nullable Object value) {
    if (value == null) {
      throw new ArithmeticException("it used a value that is missing");
    }
    return value;
  }

  public static @Nullable Object value(Expr expr, Match match) {
    if (expr instanceof Expr.Literal literal) {
      return literal.value();
    } else if (expr instanceof Expr.Read read) {
      Object known = read.field().known().apply(match.question());
      return known != null
          ? known
          : read.field().value(match.question(), match.subject(read.slot()));
    }
    Expr.Call call = (Expr.Call) expr;
    Expr first = call.operand(0);
    return switch (call.operator()) {
      case AND -> holds(first, match) && holds(call.operand(1), match);
      case OR -> holds(first, match) || holds(call.operand(1), match);
      case NOT -> !holds(first, match);
      case CHOOSE -> as(call.type(), value(call.operand(holds(first, match) ? 1 : 2), match));
      case EQUAL, UNEQUAL, LESS, AT_MOST, MORE, AT_LEAST ->
          compare(call.operator(), value(first, match), value(call.operand(1), match));
      case IN -> {
        Object wanted = value(first, match);
        yield call.operands().stream()
            .skip(1)
            .anyMatch(one -> compare(Operator.EQUAL, wanted, value(one, match)));
      }
      case JOIN -> shown(first, match) + shown(call.operand(1), match);
      case CONTAINS -> contains(value(first, match), value(call.operand(1), match));
      case STARTS_WITH ->
          ((String) needed(first, match)).startsWith((String) needed(call.operand(1), match));
      case ENDS_WITH ->
          ((String) needed(first, match)).endsWith((String) needed(call.operand(1), match));
      case IS_EMPTY ->
          needed(first, match) instanceof List<?> list
              ? list.isEmpty()
              : needed(first, match).equals("");
      default -> {
        List<Object> operands = new ArrayList<>(call.operands().size());
        for (Expr operand : call.operands()) {
          operands.add(needed(operand, match));
        }
        yield as(call.type(), calculate(call, operands, match));
      }
    };
  }

  private static String shown(Expr expr, Match match) {
    return expr.type().show(value(expr, match), match.question().circumstances().decimals());
  }

  private static boolean contains(@Nullable Object whole, @Nullable Object part) {
    if (whole == null || part == null) {
      return false;
    }
    return whole instanceof List<?> list
        ? list.contains(part)
        : part instanceof String text && ((String) whole).contains(text);
  }

  /** A missing value equals only another, and is neither less nor more than anything. */
  static boolean compare(Operator operator, @Nullable Object left, @Nullable Object right) {
    if (left instanceof String one && right instanceof String other) {
      return operator.holds(one.compareTo(other));
    } else if (isNumber(left) && isNumber(right)) {
      return operator.holds(Exact.from(present(left)).compareTo(Exact.from(present(right))));
    }
    return operator == (Objects.equals(left, right) ? Operator.EQUAL : Operator.UNEQUAL);
  }

  private static boolean isNumber(@Nullable Object value) {
    return value instanceof Long || value instanceof Exact;
  }

  /** Every sum is worked out as a decimal, and then held to its type. */
  private static @Nullable Object as(Type type, @Nullable Object value) {
    if (!type.isNumber() || value == null) {
      return value;
    } else if (type.decimal()) {
      return Exact.from(value);
    }
    BigInteger whole = Exact.from(value).floor();
    if (whole.bitLength() >= Long.SIZE) {
      throw new ArithmeticException("a whole number overflowed");
    }
    return whole.longValue();
  }

  private static Object calculate(Expr.Call call, List<Object> operands, Match match) {
    Circumstances circumstances = match.question().circumstances();
    Exact a = Exact.from(operands.get(0));
    Exact b = Exact.from(operands.get(operands.size() - 1));
    return switch (call.operator()) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.negate());
      case MULTIPLY -> a.times(b);
      case DIVIDE -> (call.type().decimal() ? a : a.plus(a.remainder(b).negate())).dividedBy(b);
      case REMAINDER -> a.remainder(b);
      case NEGATE -> a.negate();
      case ABS -> a.signum() < 0 ? a.negate() : a;
      case MIN -> Collections.min(operands.stream().map(Exact::from).toList());
      case MAX -> Collections.max(operands.stream().map(Exact::from).toList());
      case PERCENT -> a.times(b).times(HUNDREDTH);
      case ROUND, ROUND_DOWN, ROUND_UP ->
          operands.size() == 1
              ? onTick(call.operator(), a, circumstances.tick())
              : onStep(call.operator(), a, b);
      case ADD_TICKS -> addTicks(a, b.floor().longValueExact(), circumstances.tick());
      case UNTIL -> until(a.floor().longValueExact(), match);
      case RANDOM -> random(a.floor().longValueExact(), b.floor().longValueExact(), match);
      case SHOW_TIME -> Scalars.showDuration(a.floor().longValueExact(), " ");
      default ->
          date(
                  call.operator(),
                  LocalDate.ofEpochDay(a.floor().longValueExact()),
                  operands,
                  circumstances)
              .toEpochDay();
    };
  }

  private static Exact onStep(Operator rounding, Exact value, Exact step) {
    if (step.signum() <= 0) {
      throw new ArithmeticException("a step to round to must be above zero, and this is " + step);
    }
    Exact steps = value.dividedBy(step);
    BigInteger whole =
        rounding == Operator.ROUND_UP
            ? steps.negate().floor().negate()
            : (rounding == Operator.ROUND ? steps.plus(HALF) : steps).floor();
    return step.times(Exact.of(new BigDecimal(whole)));
  }

  private static Exact onTick(Operator rounding, Exact value, @Nullable Tick tick) {
    if (tick == null) {
      throw new ArithmeticException(
          "an instrument rule has no tick yet, so give the step to round to");
    }
    Exact scaled = value.times(BILLION);
    BigInteger raw =
        rounding == Operator.ROUND_UP ? scaled.negate().floor().negate() : scaled.floor();
    if (raw.abs().compareTo(BigInteger.valueOf(Prices.MAX)) > 0) {
      throw new ArithmeticException("a price overflowed");
    }
    return Exact.of(Prices.toDecimal(onTick(rounding, raw.longValue(), tick)));
  }

  /** For a price that is already in billionths, having been rounded the same way. */
  public static long onTick(Operator rounding, long price, Tick tick) {
    long below = tick.floor(price);
    long above = tick.ceiling(price);
    return rounding == Operator.ROUND_DOWN
            || (rounding == Operator.ROUND && price - below < above - price)
        ? below
        : above;
  }

  private static Exact addTicks(Exact price, long ticks, @Nullable Tick tick) {
    if (tick == null) {
      throw new ArithmeticException("an instrument rule has no tick yet");
    }
    Exact from = onTick(ticks < 0 ? Operator.ROUND_UP : Operator.ROUND_DOWN, price, tick);
    return Exact.of(
        Prices.toDecimal(addTicks(from.times(BILLION).floor().longValueExact(), ticks, tick)));
  }

  /** For a price that is on the tick, in billionths. */
  public static long addTicks(long price, long ticks, Tick tick) {
    if (ticks < -FURTHEST_TICKS || ticks > FURTHEST_TICKS) {
      throw new ArithmeticException(
          "a price moves by at most " + FURTHEST_TICKS + " ticks, not " + ticks);
    }
    long moved = price;
    if (tick.isEven()) {
      moved = Math.addExact(price, Math.multiplyExact(ticks, tick.size()));
    } else {
      for (long left = Math.abs(ticks); left > 0 && Math.abs(moved) <= Prices.MAX; left--) {
        moved = ticks > 0 ? tick.ceiling(moved + 1) : tick.floor(moved - 1);
      }
    }
    if (moved < -Prices.MAX || moved > Prices.MAX) {
      throw new ArithmeticException("a price overflowed");
    }
    return moved;
  }

  private static long until(long timeOfDayNs, Match match) {
    Situation now = requireNonNull(match.question().situation());
    return now.calendar.at(now.context.tradeDay, Math.floorMod(timeOfDayNs, DAY_NS)) - now.nowNs();
  }

  private static long random(long least, long most, Match match) {
    if (most < least) {
      throw new ArithmeticException("nothing lies from " + least + " to " + most);
    }
    Situation situation = requireNonNull(match.question().situation());
    String about =
        situation.order == null
            ? situation.book.contract.product()
            : situation.book.instrument() + " " + situation.order.id();
    long seed =
        Long.parseUnsignedLong(
            Sha256.of(match.rule() + " " + situation.nowNs() + " " + about).substring(0, 16), 16);
    return least + Long.remainderUnsigned(seed, Math.addExact(Math.subtractExact(most, least), 1));
  }

  private static LocalDate date(
      Operator operator, LocalDate from, List<Object> operands, Circumstances circumstances) {
    long n = (Long) operands.get(operands.size() - 1);
    if (n < -FURTHEST_DAYS || n > FURTHEST_DAYS) {
      throw new ArithmeticException(
          "a date moves by at most " + FURTHEST_DAYS + " steps, not " + n);
    } else if (operator == Operator.ADD_MONTHS) {
      return from.plusMonths(n);
    } else if (operator == Operator.WEEKDAY) {
      return from.with(
          TemporalAdjusters.dayOfWeekInMonth(
              (int) n, Scalars.word(DayOfWeek.class, (String) operands.get(1))));
    }
    LocalDate date = n == 0 ? from.plusDays(1) : from;
    for (long left = Math.max(1, Math.abs(n));
        left > 0;
        left -= circumstances.isTradeDate().test(date) ? 1 : 0) {
      date = date.plusDays(n > 0 ? 1 : -1);
    }
    return date;
  }
}

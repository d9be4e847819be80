package dev.edict.drl.guards;

import dev.edict.core.Prices;
import dev.edict.core.moments.Situation;
import dev.edict.drl.tree.Operator;
import java.math.BigInteger;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A number on primitives: a {@code long} that is worked out each time, over one that is known. Its
 * methods throw {@link ArithmeticException} if the known one would overflow.
 *
 * @param constant the numerator, if that is known too
 * @param optional whether the numerator can be {@link Prices#NONE}, for missing
 * @param doubtful whether working it out can throw
 */
record Ratio(
    ToLongFunction<Situation> top,
    long bottom,
    @Nullable Long constant,
    boolean optional,
    boolean doubtful) {
  static final Ratio UNKNOWN =
      sum(
          s -> {
            throw Doubt.INSTANCE;
          },
          1);

  static Ratio of(long top, long bottom) {
    return new Ratio(s -> top, bottom, top, false, false);
  }

  private static Ratio sum(ToLongFunction<Situation> top, long bottom) {
    return new Ratio(top, bottom, null, false, true);
  }

  /** The same number, which throws where it would be missing. */
  Ratio present() {
    ToLongFunction<Situation> a = top;
    return !optional
        ? this
        : sum(
            s -> {
              long value = a.applyAsLong(s);
              if (value == Prices.NONE) {
                throw Doubt.INSTANCE;
              }
              return value;
            },
            bottom);
  }

  long commonBottom(Ratio other) {
    return Math.multiplyExact(
        bottom / BigInteger.valueOf(bottom).gcd(BigInteger.valueOf(other.bottom)).longValue(),
        other.bottom);
  }

  /** The same number over a multiple of its denominator. It must not be optional. */
  Ratio over(long wider) {
    return wider == bottom ? this : scaled(wider / bottom, wider);
  }

  private Ratio scaled(long factor, long under) {
    ToLongFunction<Situation> a = top;
    if (constant != null) {
      return of(Math.multiplyExact(constant, factor), under);
    }
    return factor == 1
        ? new Ratio(a, under, null, false, doubtful)
        : sum(s -> Math.multiplyExact(a.applyAsLong(s), factor), under);
  }

  /** Works on the two numerators, once both are over one denominator, which the result keeps. */
  Ratio with(Ratio other, LongBinaryOperator operation) {
    long under = commonBottom(other);
    ToLongFunction<Situation> a = over(under).top;
    ToLongFunction<Situation> b = other.over(under).top;
    return sum(s -> operation.applyAsLong(a.applyAsLong(s), b.applyAsLong(s)), under);
  }

  Ratio map(LongUnaryOperator operation, long under) {
    ToLongFunction<Situation> a = top;
    return sum(s -> operation.applyAsLong(a.applyAsLong(s)), under);
  }

  Ratio times(Ratio other) {
    long under = Math.multiplyExact(bottom, other.bottom);
    if (other.constant != null || constant != null) {
      return other.constant != null ? scaled(other.constant, under) : other.times(this);
    }
    ToLongFunction<Situation> a = top;
    ToLongFunction<Situation> b = other.top;
    return sum(s -> Math.multiplyExact(a.applyAsLong(s), b.applyAsLong(s)), under);
  }

  /** Exactly. By a number that is not known, it throws unless thousandths are enough. */
  Ratio dividedBy(Ratio other) {
    if (other.constant != null && other.constant != 0) {
      return times(of(Long.signum(other.constant) * other.bottom, Math.absExact(other.constant)));
    }
    Ratio thousandths =
        with(
            other,
            (a, b) -> {
              long scaled = Math.multiplyExact(a, 1000L);
              if (scaled % b != 0) {
                throw Doubt.INSTANCE;
              }
              return Math.negateExact(scaled) / Math.negateExact(b);
            });
    return sum(thousandths.top, 1000);
  }

  /** A comparison, in which a missing value equals only another. */
  QuickTest compare(Operator operator, Ratio other) {
    long under = commonBottom(other);
    Ratio left = optional ? this : over(under);
    Ratio right = other.optional ? other : other.over(under);
    ToLongFunction<Situation> a = left.top;
    ToLongFunction<Situation> b = right.top;
    long widenA = under / left.bottom;
    long widenB = under / right.bottom;
    boolean optionalA = optional;
    boolean optionalB = other.optional;
    boolean ifLess = operator.holds(-1);
    boolean ifEqual = operator.holds(0);
    boolean ifMore = operator.holds(1);
    return new QuickTest(
        s -> {
          long x = a.applyAsLong(s);
          long y = b.applyAsLong(s);
          boolean missingX = optionalA && x == Prices.NONE;
          boolean missingY = optionalB && y == Prices.NONE;
          if (missingX || missingY) {
            return operator == (missingX && missingY ? Operator.EQUAL : Operator.UNEQUAL);
          }
          x = Math.multiplyExact(x, widenA);
          y = Math.multiplyExact(y, widenB);
          return (ifLess && x < y) || (ifMore && x > y) || (ifEqual && x == y);
        },
        left.doubtful || right.doubtful || widenA > 1 || widenB > 1);
  }
}

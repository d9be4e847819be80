package dev.edict.drl.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/**
 * A decimal over a whole number above zero, so that no sum, product or quotient loses anything. Two
 * are compared with {@link #compareTo}, never for equality.
 */
public final class Exact implements Comparable<Exact> {
  private final BigDecimal top;
  private final BigInteger bottom;

  private Exact(BigDecimal top, BigInteger bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  public static Exact of(BigDecimal value) {
    return new Exact(value, BigInteger.ONE);
  }

  /** A whole number or a decimal. */
  public static Exact from(Object number) {
    return number instanceof Exact exact ? exact : of(BigDecimal.valueOf((Long) number));
  }

  public Exact plus(Exact other) {
    return bottom.equals(other.bottom)
        ? new Exact(top.add(other.top), bottom)
        : new Exact(over(other).add(other.over(this)), bottom.multiply(other.bottom));
  }

  public Exact negate() {
    return new Exact(top.negate(), bottom);
  }

  public Exact times(Exact other) {
    return new Exact(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  public Exact dividedBy(Exact other) {
    if (other.signum() == 0) {
      throw new ArithmeticException("/ by zero");
    }
    BigDecimal scaled = over(other).scaleByPowerOfTen(other.top.scale());
    return new Exact(
        other.signum() < 0 ? scaled.negate() : scaled,
        bottom.multiply(other.top.unscaledValue().abs()));
  }

  /** With the sign of this one, as for whole numbers. */
  public Exact remainder(Exact other) {
    return plus(
        other.times(of(new BigDecimal(dividedBy(other).rounded(RoundingMode.DOWN)))).negate());
  }

  public BigInteger floor() {
    return rounded(RoundingMode.FLOOR);
  }

  private BigInteger rounded(RoundingMode mode) {
    return top.divide(new BigDecimal(bottom), 0, mode).toBigIntegerExact();
  }

  public int signum() {
    return top.signum();
  }

  /** Exact, with the decimals that it was written with, unless it needs more than 34 digits. */
  public BigDecimal toDecimal() {
    return bottom.equals(BigInteger.ONE)
        ? top
        : top.divide(new BigDecimal(bottom), MathContext.DECIMAL128);
  }

  /** The numerator and the denominator, in their lowest terms. */
  public List<BigInteger> ratio() {
    BigDecimal whole = top.setScale(Math.max(0, top.scale()), RoundingMode.UNNECESSARY);
    BigInteger under = bottom.multiply(BigInteger.TEN.pow(whole.scale()));
    BigInteger common = whole.unscaledValue().gcd(under);
    return List.of(whole.unscaledValue().divide(common), under.divide(common));
  }

  @Override
  public int compareTo(Exact other) {
    return over(other).compareTo(other.over(this));
  }

  private BigDecimal over(Exact other) {
    return top.multiply(new BigDecimal(other.bottom));
  }

  @Override
  public String toString() {
    return toDecimal().toPlainString();
  }
}

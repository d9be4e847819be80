package dev.edict.core.gauges;

/** What a gauge makes of the values that it is given. */
public enum Statistic {
  COUNT,
  SUM,
  /** Buys less sells. */
  NET,
  LOWEST,
  HIGHEST,
  LAST,
  /** Weighted by quantity, and rounded down to the last place that is kept. */
  MEAN;

  /** Whether it is zero, and not missing, when nothing has been counted. */
  public boolean startsAtZero() {
    return this == COUNT || this == SUM || this == NET;
  }
}

package dev.edict.core.book;

import dev.edict.core.Arrangement;
import dev.edict.core.Fields;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.gauges.Share;
import org.jspecify.annotations.Nullable;

/**
 * What most orders do without, kept apart so that the usual order is small. {@link Order} says what
 * each means.
 */
final class RareTerms {
  /** Stands in until an order needs its own. It is never written. */
  static final RareTerms UNUSED = new RareTerms();

  long stopPrice;
  long display;
  long shown;
  long expiresDay;
  long delayedUntilNs;
  long placedNs;
  long sliceNs;
  boolean laterSlice;
  String group = "";
  @Nullable Arrangement arrangement;
  @Nullable Cross cross;
  @Nullable Ruling changedBy;
  Fields fields = Fields.NONE;
  Share @Nullable [] shares;

  /** Becomes what a usual order would answer. */
  void reset(long arrivedNs) {
    stopPrice = Prices.NONE;
    display = Prices.NONE;
    shown = 0;
    expiresDay = Prices.NONE;
    delayedUntilNs = Long.MIN_VALUE;
    placedNs = arrivedNs;
    sliceNs = arrivedNs;
    laterSlice = false;
    group = "";
    arrangement = null;
    cross = null;
    changedBy = null;
    fields = Fields.NONE;
  }
}

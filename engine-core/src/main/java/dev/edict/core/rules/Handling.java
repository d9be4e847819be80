package dev.edict.core.rules;

import dev.edict.core.Ruling;
import dev.edict.core.selftrade.SelfTrade;
import org.jspecify.annotations.Nullable;

/**
 * What the rules decided for one kind of request from one standing of trader. A null means that no
 * rule asked for it.
 *
 * @param refusal refuses the request, or cancels it if it is no longer arriving
 * @param band how far from the anchor a priced order may trade
 * @param admitInsideBand admits an order priced beyond the band if it can trade inside it
 * @param askConfirmation refuses an order so admitted, until its sender confirms
 * @param marketRange how far from the anchor a market order may trade
 * @param marketLimit makes a market order a limit order, this far past the best opposite price
 * @param stopWidth the most from stop price to limit, and a protected stop's own distance
 * @param stopsBehindMarket requires a stop price that the market has not reached
 * @param allOrNone cancels the order unless it can trade whole
 * @param cancelRemainder cancels what does not trade at once
 * @param holdNs how long an order that would meet the book waits
 * @param holdTakersOnly lets the orders that follow it pass, unless they too would meet the book
 * @param holdTakersCancels holds the cancel of an order whose held amendment would meet the book
 * @param countFromArrival gives a request that waits its place, or its window's rule, on arrival
 * @param crossWindowNs how long a cross stays out of the book
 * @param oneCrossAtATime refuses a cross while its submitter has another
 * @param reductionKeepsPlace lets an amendment that adds nothing keep its place in the queue
 * @param screened sends each such order to the order rules, once it has passed its entry checks
 * @param tailored sends it to those order rules that can alter the entry checks, before them
 * @param answer what it was made from, which only the rules read
 * @param fastLots worked out from the rest: the largest order that needs no care beyond its price,
 *     or 0
 * @param fastBand worked out from the rest: the band's width, or the largest number
 */
public record Handling(
    @Nullable Refusal refusal,
    @Nullable Figure maxQuantity,
    @Nullable Figure band,
    @Nullable Ruling admitInsideBand,
    @Nullable Ruling askConfirmation,
    @Nullable Figure marketRange,
    @Nullable Figure marketLimit,
    @Nullable Figure stopWidth,
    @Nullable Ruling stopsBehindMarket,
    @Nullable Ruling allOrNone,
    @Nullable Ruling cancelRemainder,
    @Nullable Figure holdNs,
    @Nullable Ruling holdTakersOnly,
    @Nullable Ruling holdTakersCancels,
    @Nullable Ruling countFromArrival,
    @Nullable SelfTrade selfTrade,
    @Nullable Figure crossWindowNs,
    @Nullable Ruling oneCrossAtATime,
    @Nullable Ruling reductionKeepsPlace,
    Restrictions restrictions,
    boolean screened,
    boolean tailored,
    Object answer,
    long fastLots,
    long fastBand) {

  /** No rule can allow more, which keeps any total of open quantities within a {@code long}. */
  private static final long MOST_QUANTITY = 100_000_000_000L;

  public static long mostLots(@Nullable Figure max) {
    return max == null ? MOST_QUANTITY : Math.min(max.value(), MOST_QUANTITY);
  }

  /** Works out the two figures that spare the fast path from reading the others. */
  public Handling(
      @Nullable Refusal refusal,
      @Nullable Figure maxQuantity,
      @Nullable Figure band,
      @Nullable Ruling admitInsideBand,
      @Nullable Ruling askConfirmation,
      @Nullable Figure marketRange,
      @Nullable Figure marketLimit,
      @Nullable Figure stopWidth,
      @Nullable Ruling stopsBehindMarket,
      @Nullable Ruling allOrNone,
      @Nullable Ruling cancelRemainder,
      @Nullable Figure holdNs,
      @Nullable Ruling holdTakersOnly,
      @Nullable Ruling holdTakersCancels,
      @Nullable Ruling countFromArrival,
      @Nullable SelfTrade selfTrade,
      @Nullable Figure crossWindowNs,
      @Nullable Ruling oneCrossAtATime,
      @Nullable Ruling reductionKeepsPlace,
      Restrictions restrictions,
      boolean screened,
      boolean tailored,
      Object answer) {
    this(
        refusal,
        maxQuantity,
        band,
        admitInsideBand,
        askConfirmation,
        marketRange,
        marketLimit,
        stopWidth,
        stopsBehindMarket,
        allOrNone,
        cancelRemainder,
        holdNs,
        holdTakersOnly,
        holdTakersCancels,
        countFromArrival,
        selfTrade,
        crossWindowNs,
        oneCrossAtATime,
        reductionKeepsPlace,
        restrictions,
        screened,
        tailored,
        answer,
        refusal != null
                || tailored
                || !restrictions.equals(Restrictions.NONE)
                || holdNs != null
                || allOrNone != null
            ? 0
            : mostLots(maxQuantity),
        band == null ? Long.MAX_VALUE : band.value());
  }
}

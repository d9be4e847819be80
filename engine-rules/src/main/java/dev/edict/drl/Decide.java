package dev.edict.drl;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.rules.Tick;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/**
 * What {@code decide} can do in a rule. These names are part of the pack format, so none may
 * change.
 */
public final class Decide {
  private final Sheet sheet;

  Decide(Sheet sheet) {
    this.sheet = sheet;
  }

  @ForInstrument
  @Doc(
      "Sets the price grid, and the decimals that prices are written with. An instrument with no grid is not listed.")
  public void tick(BigDecimal price) {
    Tick tick = new Tick(Prices.of(price), Math.min(Prices.DECIMALS, Math.max(0, price.scale())));
    sheet.write(
        Decision.TICK,
        Prices.format(tick.size(), 0),
        tick.size(),
        Prices.format(tick.size(), tick.decimals()));
  }

  @ForInstrument
  @Doc("In place of a tick, takes any price with up to eight decimals.")
  public void anyPrice() {
    sheet.write(Decision.TICK, Prices.format(Prices.FINEST_TICK, 0), Prices.FINEST_TICK);
  }

  @ForInstrument
  @Doc("Refuses prices of zero and below.")
  public void requirePositivePrices() {
    yes(Decision.POSITIVE_PRICES);
  }

  @ForInstrument
  @Doc("Bars trading further than this from the last settlement.")
  public void dailyLimit(BigDecimal price) {
    distance(Decision.DAILY_LIMIT, price);
  }

  @ForInstrument
  @Doc("Keeps a run of elected stops within this of the last price before it.")
  public void cascadeLimit(BigDecimal price) {
    distance(Decision.CASCADE_LIMIT, price);
  }

  @ForInstrument
  @Doc("Cancels the stops that are waiting when these rules come into force.")
  public void cancelWaitingStops(String reason, String message) {
    sheet.write(Decision.CANCEL_WAITING_STOPS, Sheet.reason(reason), 0, message);
  }

  @ForInstrument
  @Doc("Matches the best price first, then first in, under this rule's clause.")
  public void matchFirstInFirstOut() {
    sheet.write(Decision.MATCHING, "by price, then time", 0);
  }

  @ForInstrument
  @Doc(
      "Matches the best price first, then shares it by shown quantity. Shares round down, one below `count` is dropped, and what is left goes first in first out.")
  public void matchProRata(long count) {
    long least = Math.max(1, count);
    sheet.write(
        Decision.MATCHING, "by price, then pro rata in shares of " + least + " or more", least);
  }

  @ForInstrument
  @Doc(
      "Keeps the market closed outside these local times, written as in `09:30`. Each is taken as the last before the next, so a pre-open may start the evening before.")
  public void keepHours(String preOpen, String open, String close) {
    String[] times =
        Stream.of(preOpen, open, close)
            .map(time -> Scalars.timeOfDay(time).toString())
            .toArray(String[]::new);
    String before = times[0].equals(times[1]) ? "" : ", after a pre-open from " + times[0];
    sheet.write(Decision.HOURS, times[1] + " to " + times[2] + before, 0, times);
  }

  @ForInstrument
  @Doc(
      "Lets a calendar spread and its two legs trade with each other, where all three have this and none has a hold.")
  public void implySpreads() {
    yes(Decision.IMPLIED);
  }

  @ForInstrument
  @Doc("Gives the venue's own name for its price band, which refusals then use.")
  public void callTheBand(String name) {
    sheet.write(Decision.BAND_NAME, name, 0);
  }

  @ForInstrument
  @Doc("Gives this rule's clause to outcomes that the engine always enforces, such as `expired`.")
  public void standBehind(String... reasons) {
    each(Decision.CLAUSE, reasons);
  }

  @ForInstrument
  @Doc("An alleged error trade within this of its anchor stands.")
  public void errorTradesStandWithin(BigDecimal price) {
    distance(Decision.ERROR_RANGE, price);
  }

  @ForInstrument
  @Doc("Refuses an arranged order whose trades would raise one of these findings.")
  public void refuseOrdersThatCause(String... reasons) {
    each(Decision.ENFORCE, reasons);
  }

  @ForInstrument
  @Doc("A finding that cites one of these clauses can draw a summary fine, on these terms.")
  public void allowSummaryFine(List<String> clauses, String terms) {
    sheet.write(Decision.SUMMARY_FINE, terms, 0, clauses.toArray(String[]::new));
  }

  @Doc(
      "Refuses the request. Of several reasons the published order picks one, and a pack's own come last. It is the only action of an order rule.")
  public void refuse(String reason, String message) {
    sheet.write(Decision.REFUSE, Sheet.reason(reason), 0, message);
  }

  @Doc("Sets the largest quantity.")
  public void maxQuantity(long count) {
    sheet.write(Decision.MAX_QUANTITY, Long.toString(count), count);
  }

  @Doc(
      "Refuses a limit order or a cross priced further than this from the anchor, and bounds every priced order.")
  public void priceBand(BigDecimal price) {
    distance(Decision.BAND, price);
  }

  @Doc("Takes an order priced beyond the band if it can trade inside it.")
  public void admitIfExecutableInsideBand() {
    yes(Decision.ADMIT_INSIDE_BAND);
  }

  @Doc("Refuses an order so taken with `needs-confirmation`.")
  public void askForConfirmation() {
    yes(Decision.CONFIRM);
  }

  @Doc("Bounds a market order at this from the anchor.")
  public void marketRange(BigDecimal price) {
    distance(Decision.MARKET_RANGE, price);
  }

  @Doc(
      "Makes a market order a limit order, this far past the best opposite price, so that its remainder rests. With no opposite order it is refused.")
  public void limitMarketOrder(BigDecimal price) {
    distance(Decision.MARKET_LIMIT, price);
  }

  @Doc("Sets the most from a stop price to its limit, and a protected stop's own distance.")
  public void stopWidth(BigDecimal price) {
    distance(Decision.STOP_WIDTH, price);
  }

  @Doc(
      "Requires a stop price beyond the best opposite price, or else the anchor, and a limit at or beyond the stop price.")
  public void requireStopBehindMarket() {
    yes(Decision.STOP_BEHIND_MARKET);
  }

  @Doc("Cancels the order, as `fok`, unless it can trade whole.")
  public void allOrNone() {
    yes(Decision.ALL_OR_NONE);
  }

  @Doc("Cancels what does not trade at once.")
  public void cancelRemainder() {
    yes(Decision.CANCEL_REMAINDER);
  }

  @Doc("Holds a request that would meet the book, and those that follow it on its side.")
  public void hold(long duration) {
    if (duration != 0) {
      duration(Decision.HOLD, duration);
    }
  }

  @Doc(
      "With `hold`, lets a request that would not meet the book pass those that are held, unless one is about the same order.")
  public void holdTakersOnly() {
    yes(Decision.HOLD_TAKERS_ONLY);
  }

  @Doc(
      "Keeps the order from trading with one that shares this level: `trader`, `account`, `group`, `company` or `parent`. Levels add up.")
  public void preventSelfTrade(String level) {
    sheet.write(
        Decision.SELF_TRADE_LEVEL, EnumNames.of(Scalars.word(SelfTradeLevel.class, level)), 0);
  }

  @Doc("Says which order gives way: `reject-taking`, `reject-resting` or `reject-both`.")
  public void onSelfTrade(String action) {
    sheet.write(
        Decision.SELF_TRADE_ACTION, EnumNames.of(Scalars.word(SelfTradeAction.class, action)), 0);
  }

  @Doc("Keeps a cross out of the book for this long.")
  public void crossWindow(long duration) {
    duration(Decision.CROSS_WINDOW, duration);
  }

  @Doc("Refuses a cross whose submitter has one pending.")
  public void oneCrossAtATime() {
    yes(Decision.ONE_CROSS);
  }

  @Doc("Lets an amendment that adds nothing keep its place in the queue.")
  public void keepPlaceOnReduction() {
    yes(Decision.KEEP_PLACE);
  }

  /**
   * The action of the rules that are derived from order rules. Having no {@link Doc}, it is closed
   * to authors.
   */
  public void cover() {
    yes(Decision.COVER);
  }

  private void yes(Decision decision) {
    sheet.write(decision, "", 0);
  }

  private void each(Decision decision, String[] reasons) {
    for (String reason : reasons) {
      sheet.write(decision, Sheet.reason(reason), 0);
    }
  }

  private void distance(Decision decision, BigDecimal price) {
    if (price.signum() < 0) {
      throw new IllegalArgumentException(
          "a distance cannot be negative, and this is " + price.toPlainString());
    }
    long distance = Prices.of(price);
    sheet.write(decision, Prices.format(distance, 0), distance);
  }

  private void duration(Decision decision, long nanos) {
    if (nanos < 0 || nanos > Scalars.LONGEST_NS) {
      throw new IllegalArgumentException(
          "a duration is from zero to a year, and this is " + nanos + " ns");
    }
    sheet.write(decision, Scalars.showDuration(nanos, ""), nanos);
  }
}

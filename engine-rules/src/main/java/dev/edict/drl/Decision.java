package dev.edict.drl;

/** The things that rules decide. Two rules may not give one of them different values. */
public enum Decision {
  TICK("prices move in ticks of %s"),
  POSITIVE_PRICES("prices must be above zero"),
  DAILY_LIMIT("nothing trades more than %s from the last settlement"),
  CASCADE_LIMIT("elected stops trade at most %s from the last price"),
  CAP_ELECTED_STOPS("a protected stop is kept inside the daily limit when it is elected"),
  PRE_OPEN_BEFORE_TURN("a pre-open may begin before its trade date does"),
  CANCEL_WAITING_STOPS("waiting stops are cancelled as %s"),
  MATCHING("orders match %s"),
  HOURS("the market is open from %s"),
  IMPLIED("spreads and their legs trade with each other"),
  BAND_NAME("the price band is called the %s"),
  CLAUSE("stands behind %s"),
  ONE_BOOK_PER_STRIKE("every spelling of a strike names one book"),
  GIVE_UPS_END_AT_CLOSE("a side is given up by the close"),
  LOOK_BACK("a cross is seen beside the entries since it was agreed, for at most %s"),
  ERROR_RANGE("an alleged error trade stands within %s of its anchor"),
  ENFORCE("an order that would cause %s is refused"),
  SUMMARY_FINE("a summary fine is possible: %s"),
  REFUSE("refused as %s"),
  MAX_QUANTITY("quantity is at most %s"),
  BAND("trades at most %s from the anchor"),
  ADMIT_INSIDE_BAND("priced beyond the band, it is taken only if it can trade inside it"),
  CONFIRM("priced beyond the band, it must be confirmed"),
  MARKET_RANGE("as a market order, trades at most %s from the anchor"),
  MARKET_LIMIT("as a market order, gets a limit %s past the best opposite price"),
  STOP_WIDTH("its limit is at most %s from its stop price"),
  STOP_BEHIND_MARKET("its stop price must be beyond the market, and its limit beyond that"),
  ALL_OR_NONE("trades whole or not at all"),
  CANCEL_REMAINDER("what does not trade at once is cancelled"),
  HOLD("is held for %s if it would meet the book"),
  HOLD_TAKERS_ONLY("is not held merely for following a held order"),
  HOLD_TAKERS_CANCELS("cannot be cancelled ahead of a held amendment that would meet the book"),
  COUNT_FROM_ARRIVAL("if it waits, it counts from its arrival"),
  SELF_TRADE_LEVEL("self-trades are prevented at the level of the %s"),
  SELF_TRADE_ACTION("on a self-trade: %s"),
  CROSS_WINDOW("the cross waits %s"),
  ONE_CROSS("its submitter may have no other cross pending"),
  KEEP_PLACE("a reduction keeps its place"),
  TICK_BAND("prices move in ticks of %s"),
  LAST_TRADE_DATE("its last trade date is %s"),
  UNLISTED("it is not listed"),
  CALL_MARKET("it trades only in auctions"),
  LINKED_PHASES("a spread is halted with its legs, and a whole product's phase can be set"),
  DELAY("is held for %s"),
  BOUND("trades no further than %s"),
  LEAST("is cancelled unless %s lots can trade at once"),
  REMAINDER("what does not trade at once is cancelled as %s"),
  KEEP_APART("does not trade with an order of the same %s"),
  REPRICE("is given the price %s"),
  REDUCE("is cut to %s lots"),
  COVER("an order rule checks its numbers"),
  FINDING("finding: %s"),
  /** What is done to a market, of which there can be one for each subject. */
  SETTING("%s"),
  /** What is done to a market, and adds up. */
  DEED("%s");

  private final String sentence;

  Decision(String sentence) {
    this.sentence = sentence;
  }

  /** Whether rules add to it, rather than each giving its one value. */
  public boolean accumulates() {
    return switch (this) {
      case CLAUSE,
          ENFORCE,
          REFUSE,
          SELF_TRADE_LEVEL,
          FINDING,
          DELAY,
          BOUND,
          LEAST,
          REMAINDER,
          KEEP_APART,
          REPRICE,
          REDUCE,
          DEED ->
          true;
      default -> false;
    };
  }

  public String describe(String value) {
    return sentence.replace("%s", value);
  }
}

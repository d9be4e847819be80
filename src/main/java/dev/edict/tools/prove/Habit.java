package dev.edict.tools.prove;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A kind of request, or a term of one, that a script may use. Each script has only some, so that
 * those it has meet often. One is likelier when the rules in question use its words.
 */
enum Habit {
  MARKET_ORDERS("\"market\"|marketRange|MarketOrder|price == null"),
  STOPS("\"stop|[sS]top(Price|Width|Behind|s)|elect|cascade"),
  RESERVE("reserve|display|[sS]lice"),
  TIME_IN_FORCE("\\btif\\b|\"ioc\"|allOrNone|cancelRemainder|expired"),
  AMENDMENTS("amend|earlier[PQ]|Reduction|added|hold|delay"),
  CANCELS("\\bcancel|hold|delay"),
  CROSSES("[cC]ross|Window|Party"),
  QUOTE_REQUESTS("rfq"),
  ARRANGEMENTS("Link|arranged|basis|Agreed|ThatCause|SummaryFine"),
  STANDING("SelfTrade|stp[LA]|proprietary|directAccess|algorithmic"),
  ONE_TRADER("SelfTrade|sameTrader|Window|Gauge|Countdown"),
  COMPANIES("[cC]ompany|parent|SelfTrade|customerOf"),
  ACCOUNTS("[aA]ccount|Party|owner|party"),
  SCREENS("channel|[cC]onfirm"),
  PHASES("[pP]hase|uncross|indicative|callMarket"),
  SETTLEMENTS("settle|dailyLimit"),
  TURNS("Turn|\\b[dD]ate\\b|TradeDate|NewRules|WaitingStops|expired|always|weekday"),
  AFTER_TRADE("errorTrades|give-up"),
  OTHER_BOOKS("Leg|imply|same(Book|Product)|product|venue|linkPhases|kind|month|letter|firstDay"),
  QUEUES("allocate|match(Pro|First)|Level|place|Reduction|requireQuantity|allOrNone"),
  BURSTS("Gauge|Variable"),
  ODD_FIGURES("tick|anyPrice|Positive|bad-");

  private final Pattern words;

  Habit(String words) {
    this.words = Pattern.compile(words);
  }

  static Set<Habit> suggestedBy(String rules) {
    Set<Habit> habits = EnumSet.allOf(Habit.class);
    habits.removeIf(habit -> !habit.words.matcher(rules).find());
    return habits;
  }
}

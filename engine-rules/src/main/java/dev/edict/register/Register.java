package dev.edict.register;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.events.Fill;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Hours;
import dev.edict.core.rules.Terms;
import dev.edict.policy.DatedRules;
import dev.edict.policy.InstrumentRules;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Records trades, and answers requests about them. What happens to a trade later is kept beside its
 * record, never in it.
 */
public final class Register implements AutoCloseable {
  /** A forgotten trade that was brought back on a trade date. */
  public record Recalled(TradeRecord trade, long onDay) {}

  private final DatedRules rules;
  private final Map<Long, Recalled> recalled = new TreeMap<>();
  private TradeLog trades = new TradeLog();

  /** The trades up to this id have left {@link #trades}. */
  private long forgotten;

  private final Map<Long, TradeHistory> histories = new TreeMap<>();
  private long corrections;

  public Register(DatedRules rules) {
    this.rules = rules;
  }

  /** Trades come in the order of their ids. */
  public void record(Fill fill, String buyMember, String sellMember) {
    Book book = fill.buy().book();
    Figure range = InstrumentRules.of(book).errorRange();
    trades.append(
        rules.tradeDay(), fill, range == null ? Prices.NONE : range.value(), buyMember, sellMember);
  }

  public Outcome handle(RegisterRequest request) {
    long id = request.tradeId().matches("[1-9]\\d{0,17}") ? Long.parseLong(request.tradeId()) : 0;
    TradeRecord trade = trade(id);
    if (trade == null) {
      long last = forgotten + trades.size();
      return new Outcome(
          true,
          "unknown-trade",
          id > 0 && id <= forgotten
              ? "trade " + id + " is of an earlier date, and is no longer held"
              : "there is no trade "
                  + request.tradeId()
                  + "; "
                  + (last == 0 ? "none has been made" : "the last is " + last),
          null,
          null,
          Prices.NONE,
          0);
    }
    TradeHistory history = histories.getOrDefault(id, new TradeHistory());
    Outcome outcome = new Case(request, trade, history).decide();
    if (!outcome.refused()) {
      histories.put(id, history);
    }
    return outcome;
  }

  private @Nullable TradeRecord trade(long id) {
    if (id > forgotten) {
      return id - forgotten <= trades.size() ? trades.get(id - forgotten) : null;
    }
    Recalled back = recalled.get(id);
    return back == null ? null : back.trade;
  }

  /** Null if there is no such trade, or it has been forgotten. */
  public @Nullable RegisteredTrade find(long id) {
    TradeRecord trade = trade(id);
    return trade == null
        ? null
        : new RegisteredTrade(id, trade, histories.getOrDefault(id, new TradeHistory()).copy());
  }

  /** Lets go of the trades that were made, or recalled, before the trade date in hand. */
  public void forgetEarlierDates() {
    long today = rules.tradeDate().toEpochDay();
    if (trades.size() > 0 && trades.get(1).tradeDay() < today) {
      TradeLog kept = new TradeLog();
      trades.forEach(
          trade -> {
            if (kept.size() > 0 || trade.tradeDay() >= today) {
              kept.append(trade);
            }
          });
      forgotten += trades.size() - kept.size();
      trades.close();
      trades = kept;
    }
    recalled.values().removeIf(back -> back.onDay < today);
    histories.keySet().removeIf(id -> id <= forgotten && !recalled.containsKey(id));
  }

  /** Takes back a forgotten trade. One that is held stays as it is. */
  public void recall(RegisteredTrade past) {
    if (past.id() <= forgotten && !recalled.containsKey(past.id())) {
      recalled.put(past.id(), new Recalled(past.trade(), rules.tradeDate().toEpochDay()));
      histories.put(past.id(), past.history().copy());
    }
  }

  /** The id of the last trade that has been forgotten; 0 if none has. */
  public long forgotten() {
    return forgotten;
  }

  /** By trade id. */
  public Map<Long, Recalled> recalled() {
    return Collections.unmodifiableMap(recalled);
  }

  public void restoreForgotten(long last) {
    forgotten = last;
  }

  public void restore(long tradeId, Recalled back) {
    recalled.put(tradeId, back);
  }

  /** Shows every record that has not been forgotten, in order of id. */
  public void forEachTrade(Consumer<TradeRecord> visitor) {
    trades.forEach(visitor);
  }

  /** By trade id, for the trades that have one. */
  public Map<Long, TradeHistory> histories() {
    return Collections.unmodifiableMap(histories);
  }

  /** The number of the last correction. */
  public long corrections() {
    return corrections;
  }

  /** Records come in order of id. */
  public void restore(TradeRecord trade) {
    trades.append(trade);
  }

  public void restore(long tradeId, TradeHistory history) {
    histories.put(tradeId, history);
  }

  public void restoreCorrections(long last) {
    corrections = last;
  }

  @Override
  public void close() {
    trades.close();
  }

  /** One request about one known trade. */
  private final class Case {
    private final RegisterRequest request;
    private final TradeRecord trade;
    private final TradeHistory history;
    private final @Nullable InstrumentRules current;
    private final String name;

    Case(RegisterRequest request, TradeRecord trade, TradeHistory history) {
      this.request = request;
      this.trade = trade;
      this.history = history;
      current = rules.decisions(trade.instrument());
      name = "trade " + request.tradeId();
    }

    Outcome decide() {
      if (history.cancelled) {
        return refuse("trade-cancelled", name + " has been cancelled", errorRule());
      }
      return switch (request.step()) {
        case GIVE_UP, ACCEPT_GIVE_UP -> transfer();
        case ALLEGE_ERROR -> allege();
        case ADJUST_TRADE, CANCEL_TRADE -> correct();
      };
    }

    private Outcome transfer() {
      Ruling ruling = current == null ? null : current.clause("give-up");
      Side side = request.side();
      if (side == null || request.member().isEmpty()) {
        return refuse("bad-give-up", "a give-up names a side and a clearing member", ruling);
      }
      String subject = "the " + EnumNames.of(side) + " side of " + name;
      String liable = history.acceptedBy.getOrDefault(side, trade.member(side));
      if (rules.tradeDate().toEpochDay() != trade.tradeDay()) {
        String ended = LocalDate.ofEpochDay(trade.tradeDay()) + " has ended";
        return refuse(
            "too-late",
            subject + " stays with " + member(liable) + ": its trade date " + ended,
            ruling);
      }
      Hours hours =
          current != null && current.endsGiveUpsAtClose() ? current.terms().hours() : null;
      if (hours != null && request.timeNs() >= rules.session(trade.tradeDay(), hours).closeNs()) {
        return refuse(
            "too-late",
            subject + " stays with " + member(liable) + ": its market closed at " + hours.close(),
            ruling);
      }
      if (request.step() == RegisterRequest.Step.ACCEPT_GIVE_UP) {
        if (!history.offeredTo.remove(side, request.member())) {
          return refuse(
              "no-give-up", subject + " has not been given up to " + request.member(), ruling);
        }
        history.acceptedBy.put(side, request.member());
        return done(
            "",
            request.member()
                + " accepts "
                + subject
                + " and is liable in place of "
                + member(liable),
            ruling,
            0);
      }
      if (!request.trader().isEmpty() && !request.trader().equals(trade.trader(side))) {
        return refuse("not-owner", subject + " is not " + request.trader() + "'s", ruling);
      }
      if (liable.equals(request.member())) {
        return refuse("bad-give-up", liable + " already clears " + subject, ruling);
      }
      history.offeredTo.put(side, request.member());
      return done(
          "",
          subject
              + " is given up to "
              + request.member()
              + "; "
              + member(liable)
              + " is liable until it accepts",
          ruling,
          0);
    }

    private Outcome allege() {
      String trader = request.trader();
      if (!trader.isEmpty()
          && !trader.equals(trade.buyTrader())
          && !trader.equals(trade.sellTrader())) {
        return refuse("not-owner", trader + " was not a party to " + name, errorRule());
      }
      history.alleged = true;
      return stands()
          ? done("stands", measured() + ", so it stands", errorRule(), 0)
          : done(
              "reviewable",
              measured() + ", so an operator may adjust or cancel it",
              errorRule(),
              0);
    }

    private Outcome correct() {
      if (!history.alleged) {
        return refuse(
            "not-alleged", "nobody has alleged that " + name + " is an error", errorRule());
      }
      if (stands() && request.reason().isBlank()) {
        return refuse(
            "trade-stands",
            measured() + ", so it stands unless an operator gives a reason",
            errorRule());
      }
      String because =
          request.reason().isBlank()
              ? ""
              : (stands() ? ", by override: " : ": ") + request.reason();
      if (request.step() == RegisterRequest.Step.CANCEL_TRADE) {
        history.cancelled = true;
        return done(
            "",
            name + " at " + show(price()) + " is cancelled" + because,
            errorRule(),
            ++corrections);
      }
      Terms terms = current == null ? null : current.terms();
      long price = request.price();
      if (price == Prices.NONE || (terms != null && terms.positivePrices() != null && price <= 0)) {
        return refuse("bad-price", "an adjustment needs a valid price", errorRule());
      }
      if (terms != null && !terms.tick().allows(price)) {
        return refuse(
            "off-tick",
            show(price) + " is not a multiple of the tick, " + show(terms.tick().size()),
            terms.tickRuling());
      }
      String change = name + " is adjusted from " + show(price()) + " to " + show(price);
      history.adjustedPrice = price;
      return done("", change + because, errorRule(), ++corrections);
    }

    /** With no anchor to measure from it stands; with no range, nothing protects it. */
    private boolean stands() {
      return trade.errorRange() != Prices.NONE
          && (trade.anchor() == Prices.NONE
              || Math.abs(trade.price() - trade.anchor()) <= trade.errorRange());
    }

    private String measured() {
      String subject = name + " at " + show(trade.price());
      if (trade.errorRange() == Prices.NONE || trade.anchor() == Prices.NONE) {
        return subject
            + " had no "
            + (trade.errorRange() == Prices.NONE
                ? "range to protect it"
                : "anchor to be measured from");
      }
      return subject
          + " is "
          + show(Math.abs(trade.price() - trade.anchor()))
          + " from its anchor, "
          + show(trade.anchor())
          + ", "
          + (stands() ? "within" : "outside")
          + " the range of "
          + show(trade.errorRange());
    }

    private @Nullable Ruling errorRule() {
      Figure range = current == null ? null : current.errorRange();
      return range == null ? null : range.ruling();
    }

    private long price() {
      return history.adjustedPrice == Prices.NONE ? trade.price() : history.adjustedPrice;
    }

    private String show(long price) {
      return Prices.format(price, current == null ? 0 : current.terms().tick().decimals());
    }

    private static String member(String name) {
      return name.isEmpty() ? "its own clearing member" : name;
    }

    private Outcome refuse(String reason, String message, @Nullable Ruling ruling) {
      return new Outcome(true, reason, message, ruling, trade, price(), 0);
    }

    private Outcome done(String verdict, String message, @Nullable Ruling ruling, long correction) {
      return new Outcome(false, verdict, message, ruling, trade, price(), correction);
    }
  }
}

package dev.edict.tools.importer;

import static dev.edict.tools.importer.LoggedFixMessage.ACCOUNT;
import static dev.edict.tools.importer.LoggedFixMessage.CL_ORD_ID;
import static dev.edict.tools.importer.LoggedFixMessage.ORDER_ID;
import static dev.edict.tools.importer.LoggedFixMessage.ORDER_QTY;
import static dev.edict.tools.importer.LoggedFixMessage.ORIG_CL_ORD_ID;
import static dev.edict.tools.importer.LoggedFixMessage.SEQ_NUM;
import static java.util.Objects.requireNonNull;

import dev.edict.core.Action;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.input.BadValue;
import dev.edict.input.Printable;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.files.Column;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the firms in a FIX log asked for. Each request is held, and is withdrawn if the venue
 * refuses it. An order keeps its first ClOrdID through every replacement.
 */
final class FixLogRequests {
  private static final int MOST_UNANSWERED = 16;

  private final Output out;
  private final HeldSteps steps;
  private final LoggedOrders orders;
  private final LoggedInstruments instruments;
  private final TradingCalendar calendar;

  /** Requests that can yet be refused, by their firm and their ClOrdID or their MsgSeqNum. */
  private final Map<String, LoggedStep> refusable = new Recent<>();

  FixLogRequests(
      Output out,
      HeldSteps steps,
      LoggedOrders orders,
      LoggedInstruments instruments,
      TradingCalendar calendar) {
    this.out = out;
    this.steps = steps;
    this.orders = orders;
    this.instruments = instruments;
    this.calendar = calendar;
  }

  void enter(LoggedFixMessage message, long timeNs) {
    String clientId = message.needed(CL_ORD_ID);
    message.needed(ORDER_QTY);
    LoggedTerms terms = LoggedTerms.DEFAULT.with(message, calendar);
    LoggedOrder namesake = orders.find(message.firm(), clientId);
    if (namesake != null && namesake.askedAt == 0 && !namesake.ended && !namesake.crossing) {
      namesake.askedAt = requireNonNull(namesake.inForce).position;
      out.leftOut.count("requests that the log shows after their answers");
      return;
    }
    LoggedStep.Asked step = open(message, clientId, clientId, terms, timeNs);
    step.namesake = namesake;
    step.order.askedAt = step.position;
    mayBeRefused(step, message, clientId);
  }

  /** {@code requestId} is empty where only a report shows the order. */
  LoggedStep.Asked open(
      LoggedFixMessage message, String clientId, String requestId, LoggedTerms terms, long timeNs) {
    LoggedOrder order =
        new LoggedOrder(message.firm(), clientId, instruments.name(message), message.side());
    order.trader = Printable.of(message.trader());
    order.account = Printable.of(message.text(ACCOUNT));
    order.asked = terms;
    orders.name(order, clientId);
    LoggedStep.Asked step = new LoggedStep.Asked(Action.NEW, order, requestId, terms, timeNs);
    order.inForce = step;
    steps.add(step);
    step.takenAt = step.position;
    return step;
  }

  /** A cancel or a replacement. */
  void change(Action action, LoggedFixMessage message, long timeNs) {
    LoggedOrder order = orders.find(message.firm(), message.text(ORIG_CL_ORD_ID, CL_ORD_ID));
    order = order == null ? orders.findByVenueId(message.text(ORDER_ID)) : order;
    if (order == null) {
      out.leftOut.count("cancels and replacements of orders that the log never entered");
      return;
    }
    String clientId = message.text(CL_ORD_ID, ORIG_CL_ORD_ID, ORDER_ID);
    if (action == Action.AMEND) {
      order.asked = order.asked.with(message, calendar);
    }
    LoggedStep.Asked step = new LoggedStep.Asked(action, order, clientId, order.asked, timeNs);
    step.namesake = orders.find(order.firm, clientId);
    orders.name(order, clientId);
    if (order.unanswered.size() == MOST_UNANSWERED) {
      order.unanswered.remove(0);
    }
    order.unanswered.add(step);
    steps.add(step);
    order.askedAt = action == Action.AMEND ? step.position : order.askedAt;
    mayBeRefused(step, message, clientId);
  }

  void cross(LoggedFixMessage message, long timeNs) {
    List<LoggedFixMessage> sides = message.groups(LoggedFixMessage.SIDE);
    if (sides.size() != 2 || sides.get(0).side() == sides.get(1).side()) {
      throw new BadValue("syntax", "a cross needs one buy and one sell", "");
    }
    int buyAt = sides.get(0).side() == Side.BUY ? 0 : 1;
    String id = message.needed(LoggedFixMessage.CROSS_ID, CL_ORD_ID);
    Map<Column, String> row = row(message, message.price(LoggedFixMessage.PRICE), timeNs);
    row.put(Column.ACCOUNT, Printable.of(sides.get(buyAt).text(ACCOUNT)));
    row.put(Column.CONTRA_ACCOUNT, Printable.of(sides.get(1 - buyAt).text(ACCOUNT)));
    LoggedStep step = new LoggedStep.Verbatim(Action.CROSS, id, row, timeNs);
    for (LoggedFixMessage side : sides) {
      LoggedOrder order =
          new LoggedOrder(message.firm(), id + "/" + EnumNames.of(side.side()), "", side.side());
      order.crossing = true;
      orders.retire(order);
      orders.name(order, side.text(CL_ORD_ID));
      mayBeRefused(step, message, side.text(CL_ORD_ID));
    }
    mayBeRefused(step, message, id);
    steps.add(step);
  }

  void requestQuotes(LoggedFixMessage message, long timeNs) {
    LoggedStep step =
        new LoggedStep.Verbatim(Action.RFQ, "", row(message, Prices.NONE, timeNs), timeNs);
    mayBeRefused(step, message, message.text(LoggedFixMessage.QUOTE_REQ_ID));
    steps.add(step);
  }

  private Map<Column, String> row(LoggedFixMessage message, long price, long timeNs) {
    Symbols.Symbol symbol = out.symbols.of(instruments.name(message), timeNs);
    Map<Column, String> row = out.terms(symbol, message.quantity(ORDER_QTY), price);
    row.put(Column.INSTRUMENT, symbol.name());
    row.put(Column.TRADER, Printable.of(message.trader()));
    return row;
  }

  private void mayBeRefused(LoggedStep step, LoggedFixMessage message, String id) {
    if (!id.isEmpty()) {
      refusable.put(message.firm() + "\1" + id, step);
    }
    if (message.has(SEQ_NUM)) {
      refusable.put(message.firm() + "\2" + message.text(SEQ_NUM), step);
    }
  }

  /** The request that a refusal names, by its id or else by its MsgSeqNum. */
  @Nullable LoggedStep refusedBy(LoggedFixMessage refusal) {
    String id =
        refusal.text(
            CL_ORD_ID,
            LoggedFixMessage.BUSINESS_REJECT_REF_ID,
            LoggedFixMessage.CROSS_ID,
            LoggedFixMessage.QUOTE_REQ_ID);
    LoggedStep step = refusable.get(refusal.firm() + "\1" + id);
    return step != null
        ? step
        : refusable.get(refusal.firm() + "\2" + refusal.text(LoggedFixMessage.REF_SEQ_NUM));
  }

  /** Takes back a refused request. False if it is too late for that. */
  boolean withdraw(LoggedStep step) {
    if (!steps.withdraw(step)) {
      return false;
    }
    out.leftOut.count("requests that the venue refused");
    if (step instanceof LoggedStep.Asked asked) {
      LoggedOrder order = asked.order;
      order.unanswered.remove(asked);
      if (asked.action == Action.NEW) {
        order.ended = true;
        order.answered = true;
        orders.retire(order);
      } else if (order.inForce != null && order.unanswered.isEmpty()) {
        order.asked = order.inForce.terms;
      }
      if (asked.namesake != null) {
        orders.name(asked.namesake, asked.clientId);
      }
    }
    return true;
  }
}

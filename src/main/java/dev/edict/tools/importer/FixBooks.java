package dev.edict.tools.importer;

import dev.edict.core.Action;
import dev.edict.core.Prices;
import dev.edict.core.TimeInForce;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Writes the steps of a FIX log as requests. One firm's log shows only its own side, so a fill that
 * nothing in the log accounts for gets an order made for it: an incoming one if the firm's order
 * was resting at that price, and otherwise a resting one, which the firm's order then meets.
 */
final class FixBooks {
  private final Output out;
  private final LoggedOrders orders;
  private final ReplayedOrders replay;
  private long unreported;

  FixBooks(Output out, LoggedOrders orders, ImportedListings listings) {
    this.out = out;
    this.orders = orders;
    replay = new ReplayedOrders(out, orders, listings);
  }

  void write(LoggedStep step) {
    replay.expire(step instanceof LoggedStep.Filled ? step.timeNs - 1 : step.timeNs);
    if (step instanceof LoggedStep.Asked asked) {
      LoggedOrder order = asked.order.original == null ? asked.order : asked.order.original;
      switch (asked.action) {
        case NEW -> open(asked, order);
        case AMEND -> amend(asked, order);
        default -> cancel(asked, order);
      }
      asked.fills.clear();
      asked.namesake = null;
    } else if (step instanceof LoggedStep.Filled fill) {
      fill(fill);
    } else if (step instanceof LoggedStep.Reopened reopened) {
      reopen(reopened);
    } else if (step instanceof LoggedStep.Verbatim verbatim) {
      out.at(step.timeNs);
      out.write(verbatim.action, verbatim.id, verbatim.row);
    }
  }

  /** {@code lastNs} is the time of the log's last message. */
  void finish(long lastNs) {
    replay.expire(lastNs);
    if (unreported > 0) {
      out.warn(
          "unreported-trades",
          "the replay trades orders of which the venue reported no fill: " + unreported,
          "they cross others in the log; it may lack reports, or the venue was not matching");
    }
  }

  private void open(LoggedStep.Asked step, LoggedOrder order) {
    LoggedOrder namesake = replay.live(order.clientId);
    if (namesake != null && namesake.firm.equals(order.firm) && !order.answered) {
      order.original = namesake;
      orders.retire(order);
      orders.name(namesake, order.clientId);
      out.leftOut.count("unanswered orders whose ClOrdID was still in use");
      return;
    }
    out.at(step.timeNs);
    order.terms = step.terms;
    replay.enter(order, order.terms, order.left(), onArrival(order, step));
    unreported += order.answered && order.traded > 0 && step.fills.isEmpty() ? 1 : 0;
  }

  /**
   * The fills that met resting orders: those better than its limit, and those at it too if it
   * cannot rest or must take them ahead of the log's own orders.
   */
  private List<LoggedStep.Filled> onArrival(LoggedOrder order, LoggedStep.Asked step) {
    LoggedTerms terms = order.running();
    if (terms.type().isStop() || !terms.isPriced()) {
      return List.of();
    }
    boolean meetsOwn =
        replay.book(order).resting.facing(order.side, terms.limit(order.side)) != null;
    return step.fills.stream()
        .filter(fill -> !fill.paired && !isOutsideLimit(order, fill))
        .filter(fill -> !terms.rests() || meetsOwn || fill.price != terms.price())
        .toList();
  }

  private static boolean isOutsideLimit(LoggedOrder order, LoggedStep.Filled fill) {
    return order.terms.price() != Prices.NONE && order.side.beyond(fill.price, order.terms.price());
  }

  private void amend(LoggedStep.Asked step, LoggedOrder order) {
    LoggedTerms before = order.running();
    order.terms = step.terms;
    LoggedTerms terms = order.running();
    long left = order.left();
    if (!order.isLive() && (step.answered || order.answered)) {
      if (step.answered && left > 0 && terms.isPriced()) {
        out.at(step.timeNs);
        enterAgain(order, terms, left, onArrival(order, step));
      }
      return;
    }
    out.at(step.timeNs);
    LoggedBook book = replay.book(order);
    if (order.isLive()
        && (left <= 0 || !before.amendsTo(terms) || replay.isBarredStop(order, terms))) {
      replay.withdraw(order);
      if (left > 0) {
        enterAgain(order, terms, left, onArrival(order, step));
      }
    } else if (!order.isLive()) {
      replay.writeAmendment(order, terms, order.traded + left);
    } else if (terms.isPriced()
        && !(step.clientId.isEmpty() && left == order.open && terms.equals(before))) {
      boolean keepsPlace =
          left <= order.open && order.price == (order.waiting ? terms.stop() : terms.price());
      Map<LoggedOrder, Long> aside =
          keepsPlace ? Map.of() : replay.prepare(order, terms, left, onArrival(order, step));
      replay.writeAmendment(order, terms, order.traded + left);
      replay.schedule(order);
      if (keepsPlace) {
        order.open = left;
      } else {
        book.remove(order);
        book.run(order, terms, left);
      }
      replay.putBack(aside);
    }
  }

  private void reopen(LoggedStep.Reopened step) {
    LoggedOrder order = step.order;
    order.reported = order.terms.total() - step.open;
    if (order.terms.rests() && order.left() != order.open) {
      LoggedStep.Asked restated =
          new LoggedStep.Asked(Action.AMEND, order, "", order.terms, step.timeNs);
      restated.answered = true;
      amend(restated, order);
      out.inferred.count("open quantities, after a trade was cancelled or corrected");
    }
  }

  /** With no answers in the log, it is for the replay to say whether there is still an order. */
  private void cancel(LoggedStep.Asked step, LoggedOrder order) {
    if (order.isLive() || !order.answered) {
      out.at(step.timeNs);
      out.cancel(order.id);
      replay.drop(order);
      out.inferred.count("requests, from their execution reports", step.clientId.isEmpty() ? 1 : 0);
    }
  }

  private void fill(LoggedStep.Filled fill) {
    LoggedOrder order = fill.order;
    if (order == null) {
      out.miss(Miss.UNKNOWN_TO_THE_LOG);
    } else if (!order.crossing) {
      if (order.unclaimed < fill.quantity
          && (!fill.paired
              || (order.terms.type().isStop() && (order.waiting || !order.isLive())))) {
        bringAbout(order, fill);
      }
      order.unclaimed -= fill.quantity;
      order.reported += fill.quantity;
      order.unclaimed = fill.paired ? order.unclaimed : Math.max(0, order.unclaimed);
    }
    out.fill(order == null ? fill.id : order.id, fill.price, fill.quantity);
  }

  private void bringAbout(LoggedOrder order, LoggedStep.Filled fill) {
    if (order.terms.total() == Prices.NONE) {
      out.miss(Miss.UNKNOWN_TO_THE_LOG);
    } else if (fill.quantity > order.left() || isOutsideLimit(order, fill)) {
      out.miss(Miss.BEYOND_THE_ORDER);
    } else if (order.isLive() && !order.waiting && order.price == fill.price) {
      out.at(fill.timeNs);
      Map<LoggedOrder, Long> aside =
          replay.setAside(
              replay
                  .book(order)
                  .resting
                  .inTurn(order.side, fill.price)
                  .takeWhile(own -> own != order));
      replay.makeOtherSide(order, fill, TimeInForce.IOC);
      out.inferred.count("incoming orders, from their trades");
      replay.putBack(aside);
    } else {
      out.at(fill.timeNs);
      replay.withdraw(order);
      order.elected = true;
      LoggedTerms terms = order.running();
      boolean rests = terms.rests() && terms.isPriced() && terms.expireNs() > out.nowNs();
      List<LoggedStep.Filled> outside = new ArrayList<>();
      long quantity = 0;
      long worst = fill.price;
      for (LoggedStep.Filled each = fill;
          each != null && quantity + each.quantity <= order.left() && !isOutsideLimit(order, each);
          each = each.next) {
        quantity += each.quantity;
        worst = order.side.beyond(each.price, worst) ? each.price : worst;
        if (!each.paired) {
          outside.add(each);
        }
      }
      enterAgain(
          order,
          rests ? terms : terms.asImmediate(worst),
          rests ? order.left() : quantity,
          outside);
    }
  }

  private void enterAgain(
      LoggedOrder order, LoggedTerms terms, long quantity, List<LoggedStep.Filled> fills) {
    out.inferred.count("orders entered again, as a stop is when a trade outside the log elects it");
    replay.enter(order, terms, quantity, fills);
  }
}

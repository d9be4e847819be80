package dev.edict.tools.importer;

import static dev.edict.tools.importer.LoggedFixMessage.CL_ORD_ID;
import static dev.edict.tools.importer.LoggedFixMessage.CUM_QTY;
import static dev.edict.tools.importer.LoggedFixMessage.LAST_PX;
import static dev.edict.tools.importer.LoggedFixMessage.LAST_QTY;
import static dev.edict.tools.importer.LoggedFixMessage.LEAVES_QTY;
import static dev.edict.tools.importer.LoggedFixMessage.ORDER_ID;
import static dev.edict.tools.importer.LoggedFixMessage.ORDER_QTY;
import static dev.edict.tools.importer.LoggedFixMessage.ORD_STATUS;
import static dev.edict.tools.importer.LoggedFixMessage.ORIG_CL_ORD_ID;
import static dev.edict.tools.importer.LoggedFixMessage.PRICE;

import dev.edict.core.Action;
import dev.edict.core.OrderType;
import dev.edict.core.Prices;
import dev.edict.core.TimeInForce;
import dev.edict.policy.TradingCalendar;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the venue in a FIX log answered. A request takes effect at its answer, so behind any fill
 * that overtook it. Where the log holds only reports, as a drop copy does, the requests are read
 * from those.
 */
final class FixLogAnswers {
  private static final String FROM_REPORTS = "requests, from their execution reports";
  private static final String DUPLICATE_ORDER = "6";
  private static final Set<String> WORKING = Set.of("0", "1");
  private static final Set<String> OVER = Set.of("2", "4", "8", "C");

  /** An order's fills come within this of its answer if it made them on arrival. */
  private static final long ARRIVAL_NS = TimeUnit.SECONDS.toNanos(10);

  private static final long MOMENT_NS = TimeUnit.MILLISECONDS.toNanos(1);
  private static final int MOST_FILLS = 10_000;

  private final Output out;
  private final HeldSteps steps;
  private final LoggedOrders orders;
  private final LoggedInstruments instruments;
  private final FixLogRequests requests;
  private final TradingCalendar calendar;
  private final FillPairs pairs = new FillPairs();

  FixLogAnswers(
      Output out,
      HeldSteps steps,
      LoggedOrders orders,
      LoggedInstruments instruments,
      FixLogRequests requests,
      TradingCalendar calendar) {
    this.out = out;
    this.steps = steps;
    this.orders = orders;
    this.instruments = instruments;
    this.requests = requests;
    this.calendar = calendar;
  }

  /** An OrderCancelReject. */
  void refuseChange(LoggedFixMessage message) {
    LoggedOrder order = find(message, ReportKind.REFUSED);
    LoggedStep.Asked step = order == null ? null : unanswered(order, message, null);
    if (order == null || step == null || !requests.withdraw(step)) {
      out.leftOut.count("refusals of requests that the log does not show");
    }
    if (order != null) {
      order.answered = true;
    }
  }

  /** Any other refusal, by the session or by the venue's rules. */
  void refuse(LoggedFixMessage message, long timeNs) {
    LoggedStep step = requests.refusedBy(message);
    LoggedStep.Asked asked = step instanceof LoggedStep.Asked one ? one : null;
    boolean report = message.has(ORD_STATUS, LoggedFixMessage.EXEC_TYPE);
    // An order may be acknowledged and then refused, but a refused copy of it leaves it alone.
    boolean ofTheOrder =
        report
            && !message.text(LoggedFixMessage.ORD_REJ_REASON).equals(DUPLICATE_ORDER)
            && !WORKING.contains(message.text(ORD_STATUS))
            && !message.has(ORIG_CL_ORD_ID);
    boolean open =
        asked == null
            || !asked.answered
            || (ofTheOrder && asked.action == Action.NEW && asked.fills.isEmpty());
    if (step != null && open && requests.withdraw(step)) {
      return;
    }
    LoggedOrder order = ofTheOrder ? find(message, ReportKind.REFUSED) : null;
    if (order != null && !order.ended && !order.crossing) {
      end(order, message, timeNs);
    } else if (step == null) {
      out.leftOut.count("refusals of requests that the log does not show");
    }
  }

  /** An ExecutionReport. */
  void report(LoggedFixMessage message, long timeNs) {
    ReportKind kind = ReportKind.of(message);
    if (kind == ReportKind.REFUSED) {
      refuse(message, timeNs);
      return;
    }
    LoggedOrder order = find(message, kind);
    String contract = instruments.contract(message);
    if (kind == ReportKind.LEG || (order != null && isLeg(contract, order))) {
      out.leftOut.count("reports of a spread's legs, which are no further fills");
      return;
    } else if (kind == ReportKind.FILL) {
      message.needed(LAST_PX);
      message.needed(LAST_QTY);
      message.needed(CL_ORD_ID, ORDER_ID);
    }
    long price = kind == ReportKind.FILL ? message.price(LAST_PX) : Prices.NONE;
    long quantity = kind == ReportKind.FILL ? message.quantity(LAST_QTY) : 0;
    boolean known = order != null;
    order = known ? order : infer(message, kind, price, quantity, timeNs);
    if (kind == ReportKind.CORRECTION) {
      out.leftOut.count("corrections and cancellations of trades");
    }
    if (order != null) {
      orders.nameByVenueId(order, message.text(ORDER_ID));
      if (!contract.isEmpty() && !order.answered && !Contracts.isOne(order.instrument)) {
        order.instrument = contract;
      }
      if (known && !order.crossing) {
        follow(order, message, kind, timeNs);
      }
      order.answered |= kind != ReportKind.PENDING;
    }
    if (kind == ReportKind.FILL) {
      fill(
          new LoggedStep.Filled(order, message.text(CL_ORD_ID, ORDER_ID), price, quantity, timeNs),
          message);
    }
    String status = message.text(ORD_STATUS);
    if (order != null && !order.ended && !order.crossing && OVER.contains(status)) {
      end(order, message, timeNs);
    }
  }

  private static boolean isLeg(String contract, LoggedOrder order) {
    return !contract.isEmpty()
        && (order.instrument.startsWith(contract + "-")
            || order.instrument.endsWith("-" + contract));
  }

  private @Nullable LoggedOrder find(LoggedFixMessage message, ReportKind kind) {
    LoggedOrder order = orders.find(message.firm(), message.text(CL_ORD_ID));
    order = order == null ? orders.find(message.firm(), message.text(ORIG_CL_ORD_ID)) : order;
    String venueId = message.text(ORDER_ID);
    boolean starts = kind == ReportKind.ACCEPTED || kind == ReportKind.FILL;
    if (order == null) {
      order = orders.findByVenueId(venueId);
      boolean another =
          order != null
              && message.has(CL_ORD_ID)
              && (kind == ReportKind.ACCEPTED || (starts && order.ended));
      return another ? null : order;
    }
    // A ClOrdID may be used again once its order has ended.
    boolean another =
        starts
            && order.ended
            && !order.venueId.isEmpty()
            && !venueId.isEmpty()
            && !venueId.equals(order.venueId);
    return another ? null : order;
  }

  /** Enters an order that the log did not ask for, with what it had open before this report. */
  private @Nullable LoggedOrder infer(
      LoggedFixMessage message, ReportKind kind, long price, long quantity, long timeNs) {
    boolean works =
        switch (kind) {
          case ACCEPTED -> true;
          case FILL, CHANGED -> message.has(LoggedFixMessage.SIDE) && message.namesInstrument();
          case STATUS ->
              WORKING.contains(message.text(ORD_STATUS))
                  && message.has(PRICE)
                  && message.has(LoggedFixMessage.SIDE)
                  && message.namesInstrument();
          default -> false;
        };
    if (!works) {
      return null;
    }
    long before = Math.max(0, LoggedTerms.or(message.quantity(CUM_QTY), quantity) - quantity);
    long leaves = LoggedTerms.or(message.quantity(LEAVES_QTY), 0);
    long total =
        Math.max(LoggedTerms.or(message.quantity(ORDER_QTY), 0), before + quantity + leaves);
    LoggedTerms terms = LoggedTerms.DEFAULT.with(message, calendar).withTotal(total);
    if (kind == ReportKind.FILL && (terms.type().isStop() || !terms.isPriced())) {
      terms =
          terms.price() == Prices.NONE ? terms.asImmediate(price) : terms.asLimit(terms.price());
    }
    LoggedStep.Asked step =
        requests.open(message, message.needed(CL_ORD_ID, ORDER_ID), "", terms, timeNs);
    step.answered = true;
    step.order.reported = before;
    out.inferred.count(FROM_REPORTS);
    return step.order;
  }

  private void follow(LoggedOrder order, LoggedFixMessage message, ReportKind kind, long timeNs) {
    LoggedStep.Asked inForce = order.inForce;
    boolean first = inForce != null && inForce.action == Action.NEW && !inForce.answered;
    if (inForce != null && first && kind != ReportKind.PENDING) {
      inForce.answered = true;
      if (kind == ReportKind.ACCEPTED
          || !(inForce.terms.rests() || inForce.terms.type().isStop())) {
        inForce.takenNs = timeNs;
        steps.postpone(inForce);
        inForce.takenAt = kind == ReportKind.ACCEPTED ? inForce.position : inForce.takenAt;
        order.unanswered.forEach(steps::postpone);
      }
    }
    switch (kind) {
      case ACCEPTED -> {
        // Some venues acknowledge a stop again, as a limit order, when it is elected.
        if (!first && message.text(LoggedFixMessage.ORD_TYPE).equals("2")) {
          elect(order, message, timeNs);
        }
      }
      case ELECTED -> elect(order, message, timeNs);
      case CHANGED -> change(order, message, timeNs);
      case CORRECTION -> {
        long leaves = message.quantity(LEAVES_QTY);
        if (leaves > 0 && WORKING.contains(message.text(ORD_STATUS))) {
          order.ended = false;
          steps.add(new LoggedStep.Reopened(order, leaves, timeNs));
        }
      }
      case DONE_FOR_DAY -> {
        if (order.asked.tif() == TimeInForce.DAY) {
          end(order, message, timeNs);
        }
      }
      case ENDED -> end(order, message, timeNs);
      default -> {}
    }
  }

  private void elect(LoggedOrder order, LoggedFixMessage message, long timeNs) {
    long limit = LoggedTerms.or(stated(message), order.asked.price());
    if (order.asked.type().isStop() && limit != Prices.NONE) {
      restate(order, order.asked.asLimit(limit), timeNs);
    }
  }

  /** Many venues write 0 for a price that they do not give. */
  private static long stated(LoggedFixMessage message) {
    long price = message.price(PRICE);
    return price == 0 ? Prices.NONE : price;
  }

  private void change(LoggedOrder order, LoggedFixMessage message, long timeNs) {
    boolean restated = message.text(LoggedFixMessage.EXEC_TYPE).equals("D");
    LoggedStep.Asked step = restated ? null : unanswered(order, message, Action.AMEND);
    LoggedTerms base = step == null ? order.asked : step.terms;
    LoggedTerms terms = base.with(message, calendar);
    if (terms.type() == OrderType.LIMIT && stated(message) == Prices.NONE && base.rests()) {
      terms =
          terms.asLimit(
              step == null ? LoggedTerms.or(message.price(PRICE), base.price()) : base.price());
    }
    long leaves = message.quantity(LEAVES_QTY);
    if (leaves > 0 && message.has(CUM_QTY)) {
      terms = terms.withTotal(leaves + message.quantity(CUM_QTY));
    }
    orders.name(order, message.text(CL_ORD_ID));
    if (step != null) {
      step.terms = terms;
      steps.postpone(step);
      take(step, timeNs);
    } else if (!terms.equals(order.asked)) {
      restate(order, terms, timeNs);
    }
  }

  private void restate(LoggedOrder order, LoggedTerms terms, long timeNs) {
    LoggedStep.Asked step = new LoggedStep.Asked(Action.AMEND, order, "", terms, timeNs);
    steps.add(step);
    take(step, timeNs);
    out.inferred.count(FROM_REPORTS);
  }

  private static void take(LoggedStep.Asked step, long timeNs) {
    step.answered = true;
    step.takenNs = timeNs;
    step.takenAt = step.position;
    step.order.unanswered.remove(step);
    step.order.inForce = step;
    if (step.order.unanswered.isEmpty()) {
      step.order.asked = step.terms;
    }
  }

  private void end(LoggedOrder order, LoggedFixMessage message, long timeNs) {
    order.ended = true;
    if (message.text(ORD_STATUS).equals("2")) {
      return;
    }
    LoggedStep.Asked step = unanswered(order, message, Action.CANCEL);
    if (step == null) {
      step = new LoggedStep.Asked(Action.CANCEL, order, "", order.asked, timeNs);
      steps.add(step);
    }
    step.answered = true;
    order.unanswered.remove(step);
    steps.postpone(step);
  }

  /**
   * The request that has the message's ClOrdID, or else the oldest; of one action if it is given.
   */
  private static LoggedStep.@Nullable Asked unanswered(
      LoggedOrder order, LoggedFixMessage message, @Nullable Action action) {
    List<LoggedStep.Asked> steps =
        order.unanswered.stream().filter(step -> action == null || step.action == action).toList();
    return steps.stream()
        .filter(step -> step.clientId.equals(message.text(CL_ORD_ID)))
        .findFirst()
        .orElse(steps.isEmpty() ? null : steps.get(0));
  }

  private void fill(LoggedStep.Filled fill, LoggedFixMessage message) {
    LoggedOrder order = fill.order;
    steps.add(fill);
    if (order == null || order.crossing) {
      return;
    }
    String clientId = message.text(CL_ORD_ID);
    boolean named = order.unanswered.stream().anyMatch(step -> replaces(step, clientId));
    // A fill under a replacement's ClOrdID answers it, and those before it. Any other overtook
    // them.
    for (LoggedStep.Asked step : List.copyOf(order.unanswered)) {
      if (step.action == Action.AMEND && (named || clientId.isEmpty())) {
        take(step, step.timeNs);
        named &= !replaces(step, clientId);
      } else {
        steps.postpone(step);
      }
    }
    LoggedStep.Asked inForce = order.inForce;
    if (inForce != null
        && fill.timeNs - inForce.takenNs <= ARRIVAL_NS
        && inForce.fills.size() < MOST_FILLS) {
      inForce.fills.add(fill);
    }
    if (order.lastFill != null && Math.abs(fill.timeNs - order.lastFill.timeNs) <= MOMENT_NS) {
      order.lastFill.next = fill;
    }
    order.lastFill = fill;
    pairs.add(
        fill,
        order,
        out.symbols.of(order.instrument, fill.timeNs).name(),
        message.text(LoggedFixMessage.TRD_MATCH_ID));
  }

  private static boolean replaces(LoggedStep.Asked step, String clientId) {
    return step.action == Action.AMEND && step.clientId.equals(clientId);
  }
}

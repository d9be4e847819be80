package dev.edict.tools.impact;

import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.drl.Decision;
import dev.edict.input.Scalars;
import dev.edict.policy.InstrumentRules;
import dev.edict.tools.report.Lines;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What has become of one order in one run. A cross counts the lots of both its sides. */
final class OrderOutcome {
  private static final int AVERAGE_DECIMALS = 2;

  private final boolean cross;
  private long open;
  private long filled;
  private BigDecimal worth = BigDecimal.ZERO;
  private long cancelled;
  private long heldNs;
  private long lastNs;
  private long refusedChanges;
  private boolean refused;
  private boolean waiting;
  private boolean ended;
  private String reason = "";
  private @Nullable Ruling ending;
  private @Nullable Ruling interference;
  private @Nullable Event latest;
  private @Nullable Event handled;

  OrderOutcome(boolean cross, long quantity) {
    this.cross = cross;
    open = cross ? 2 * quantity : quantity;
  }

  void refuse(Event event) {
    refused = true;
    open = 0;
    end(event);
  }

  /** With {@code traced}, it remembers what the rules decided for the order. */
  void follow(Event event, OrderView order, boolean traced) {
    switch (event.type()) {
      case ACCEPTED, AMENDED, ELECTED -> {
        open = cross ? open : order.open();
        waiting = order.type().isStop() && event.type() != EventType.ELECTED;
        handled = traced || cross ? event : null;
      }
      case TRADE -> {
        filled += event.quantity();
        worth =
            worth.add(
                BigDecimal.valueOf(event.price()).multiply(BigDecimal.valueOf(event.quantity())));
        open = cross ? open - event.quantity() : order.open();
        ended = open == 0;
        lastNs = event.timeNs();
      }
      case CANCELLED -> {
        long lots = cross && !order.isWholeCross() ? event.quantity() : open;
        cancelled += lots;
        open -= lots;
        end(event);
      }
      case DELAYED -> {
        heldNs += event.untilNs() - event.timeNs();
        interference = event.ruling();
      }
      case REJECTED -> {
        refusedChanges++;
        interference = event.ruling();
      }
      default -> {}
    }
    latest = event;
  }

  private void end(Event event) {
    reason = event.reason();
    ending = event.ruling();
    ended = open == 0;
    lastNs = event.timeNs();
    latest = event;
  }

  boolean hasEnded() {
    return ended;
  }

  /** What the rules last decided for it, while it was traced. */
  List<InstrumentRules.Explained> decisions() {
    return handled == null ? List.of() : handled.decisions();
  }

  /** The decimals that its prices are written with. */
  int decimals() {
    return latest == null ? 0 : new BigDecimal(latest.show(0)).scale();
  }

  /**
   * Whether both end with the same lots traded for the same money, and the rest gone the same way.
   */
  boolean isSameAs(OrderOutcome other) {
    return filled == other.filled
        && open == other.open
        && cancelled == other.cancelled
        && refused == other.refused
        && refusedChanges == other.refusedChanges
        && (ended || waiting == other.waiting)
        && reason.equals(other.reason)
        && worth.compareTo(other.worth) == 0;
  }

  boolean hasSameTiming(OrderOutcome other) {
    return lastNs == other.lastNs && heldNs == other.heldNs;
  }

  /** The rule that treated it otherwise here than in the other run, if one did. */
  @Nullable Ruling decidedBy(OrderOutcome other) {
    if (refused && !(other.refused && reason.equals(other.reason))) {
      return ending;
    }
    if (other.refused) {
      return null;
    }
    if (heldNs > other.heldNs || refusedChanges > other.refusedChanges) {
      return interference;
    }
    InstrumentRules.Explained window = window();
    InstrumentRules.Explained otherWindow = other.window();
    if (window != null && (otherWindow == null || !otherWindow.text().equals(window.text()))) {
      return window.ruling();
    }
    // Only a rule that read a value can have acted otherwise; any other merely tidied up.
    boolean sameEnding =
        other.ending != null && ending != null && other.ending.read().equals(ending.read());
    return ending == null || ending.read().isEmpty() || sameEnding ? null : ending;
  }

  private InstrumentRules.@Nullable Explained window() {
    return cross
        ? decisions().stream()
            .filter(one -> one.decision() == Decision.CROSS_WINDOW)
            .findFirst()
            .orElse(null)
        : null;
  }

  String describe() {
    StringJoiner out = new StringJoiner("; ");
    if (heldNs > 0) {
      out.add("held " + Scalars.showDuration(heldNs, " "));
    }
    if (filled > 0) {
      out.add("traded " + filled + (cross ? " over both sides" : "") + " at " + averagePrice());
    }
    if (refusedChanges > 0) {
      out.add(Lines.count(refusedChanges, "change") + " refused");
    }
    if (refused) {
      out.add("refused: " + reason);
    } else if (cancelled > 0) {
      out.add(cancelled + " cancelled: " + reason);
    }
    if (open > 0) {
      out.add(open + (waiting ? " waiting" : " resting"));
    }
    return out.toString();
  }

  private String averagePrice() {
    int decimals = decimals();
    BigDecimal average =
        worth
            .movePointLeft(Prices.DECIMALS)
            .divide(BigDecimal.valueOf(filled), Prices.DECIMALS, RoundingMode.HALF_EVEN);
    boolean exact =
        average
                .multiply(BigDecimal.valueOf(filled))
                .movePointRight(Prices.DECIMALS)
                .compareTo(worth)
            == 0;
    return Prices.format(
        Prices.of(
            exact
                ? average
                : average.setScale(decimals + AVERAGE_DECIMALS, RoundingMode.HALF_EVEN)),
        decimals);
  }
}

package dev.edict.tools.explain;

import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.tools.report.Report;
import dev.edict.venue.Event;
import dev.edict.venue.OrderView;
import org.jspecify.annotations.Nullable;

/** Passes on only the events of one id: its own, its trades, its findings, and a cross's sides. */
public final class OneOrder implements Report {
  private final String id;
  private final Report report;
  private boolean found;

  public OneOrder(String id, Report report) {
    this.id = id;
    this.report = report;
  }

  @Override
  public void accept(Event event) {
    if (names(event.id())
        || names(event.buy())
        || names(event.sell())
        || event.ids().stream().anyMatch(this::names)) {
      found = true;
      report.accept(event);
    }
  }

  private boolean names(@Nullable OrderView order) {
    return order != null && names(order.id());
  }

  private boolean names(String other) {
    return !other.isEmpty() && (other.equals(id) || isSide(other, id) || isSide(id, other));
  }

  private static boolean isSide(String side, String cross) {
    return side.startsWith(cross) && (side.equals(cross + "/buy") || side.equals(cross + "/sell"));
  }

  /** Throws {@link InputException} if the id never came up. */
  @Override
  public void finish() {
    if (!found) {
      throw new InputException(
          "--explain", "no request in this file has the id " + BadValue.quote(id));
    }
    report.finish();
  }

  @Override
  public void abandon() {
    report.abandon();
  }
}

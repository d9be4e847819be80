package dev.edict.tools.explain;

import dev.edict.core.EnumNames;
import dev.edict.core.Phase;
import dev.edict.core.rules.Reason;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.tools.report.Report;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Passes on only the events of one id: its own, its trades, its findings, and a cross's sides. With
 * them go what rules did to the market because of it, and a rule's pause that it met.
 */
public final class OneOrder implements Report {
  private final String id;
  private final Report report;

  /** By instrument, the rule's pause that holds there and has not been passed on. */
  private final Map<String, Event> pauses = new HashMap<>();

  /** The requests about it that began a pause, to which the pause's end is put down. */
  private final Set<Long> pausing = new HashSet<>();

  private @Nullable Event last;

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
      last = event;
      Optional.ofNullable(pauses.remove(event.instrument())).ifPresent(report);
      report.accept(event);
    } else if (last != null
        && last.request() == event.request()
        && last.timeNs() == event.timeNs()
        && isDeed(event)) {
      if (event.type() == EventType.PHASE) {
        pausing.add(event.request());
      }
      report.accept(event);
    } else if (event.type() == EventType.PHASE) {
      pauses.remove(event.instrument());
      if (pausing.contains(event.request()) && event.ruling() != null) {
        report.accept(event);
      } else if (event.ruling() != null && event.phase() != Phase.OPEN) {
        pauses.put(event.instrument(), event);
      }
    }
  }

  /** Whether a rule did it to the market. */
  private static boolean isDeed(Event event) {
    return event.ruling() != null
        && switch (event.type()) {
          case NOTICE, VARIABLE, TIMER, GAUGE, PHASE, ANCHOR, SETTLE -> true;
          case FINDING -> event.ids().isEmpty();
          case CANCELLED -> EnumNames.parse(Reason.class, event.reason()) == null;
          default -> false;
        };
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
    if (last == null) {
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

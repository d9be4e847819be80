package dev.edict.tools.explain;

import dev.edict.core.Ruling;
import dev.edict.drl.Decision;
import dev.edict.policy.InForce;
import dev.edict.policy.InstrumentRules;
import dev.edict.tools.report.EventTable;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Narrator;
import dev.edict.tools.report.Report;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.OrderView;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes events for people, each with the rules behind it and the values that they read. */
public final class TextExplanation implements Report {
  /** What the rules decide for an instrument that says nothing of how an order is treated. */
  private static final Set<Decision> BESIDE_THE_POINT =
      EnumSet.of(
          Decision.CLAUSE,
          Decision.BAND_NAME,
          Decision.SUMMARY_FINE,
          Decision.ERROR_RANGE,
          Decision.CANCEL_WAITING_STOPS);

  private static final String INDENT = "    ";

  private final Lines out;
  private final EventTable table;

  private final Set<Object> told = new HashSet<>();

  public TextExplanation(Lines out, ZoneId zone) {
    this.out = out;
    table = new EventTable(out, zone);
  }

  /** The decisions that bear on the event's order. */
  static List<InstrumentRules.Explained> decisions(Event event) {
    OrderView order = event.order();
    boolean stop = event.type() == EventType.ELECTED || (order != null && order.type().isStop());
    return event.decisions().stream()
        .filter(one -> !BESIDE_THE_POINT.contains(one.decision()))
        .filter(one -> stop || one.decision() != Decision.CASCADE_LIMIT)
        .toList();
  }

  @Override
  public void accept(Event event) {
    table.write(event);
    if (event.type() == EventType.ACCEPTED) {
      told.clear();
    }
    Ruling ruling = event.ruling();
    // A run of trades under one rule names it once.
    if (ruling != null && (told.add(ruling) || event.type() != EventType.TRADE)) {
      cite(ruling, INDENT);
    }
    if (event.fine() != null) {
      out.line(INDENT + "A summary fine is possible: " + event.fine());
    }
    for (InstrumentRules.Explained decided : decisions(event)) {
      if (told.add(decided)) {
        out.line(INDENT + "- " + decided.text());
        cite(decided.ruling(), INDENT + INDENT);
      }
    }
  }

  private void cite(Ruling ruling, String indent) {
    out.line(indent + "rule    " + ruling.rule());
    out.line(indent + "clause  " + Narrator.clause(ruling));
    if (!ruling.read().isEmpty()) {
      out.line(indent + "read    " + InForce.describe(ruling.read()));
    }
  }

  @Override
  public void finish() {
    out.flush();
  }
}

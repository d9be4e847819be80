package dev.edict.tools.compliance;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.policy.TradingCalendar;
import dev.edict.tools.report.Lines;
import dev.edict.tools.report.Report;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A run's findings: each as it comes, and their totals by trader and by clause. */
public final class FindingsReport implements Report {
  /** What findings can be totalled by. */
  public enum Grouping {
    TRADER,
    CLAUSE
  }

  private static final String NO_TRADER = "(none)";

  /** The findings of one trader, or of all, under one clause for one reason. */
  private record Key(String trader, String clause, String reason) {}

  private static final Comparator<Key> ORDER =
      Comparator.comparing(Key::trader).thenComparing(Key::clause).thenComparing(Key::reason);

  private static final class Tally {
    final Set<String> traders = new HashSet<>();
    long findings;
    long finable;

    void add(Event finding) {
      findings++;
      finable += finding.fine() == null ? 0 : 1;
      traders.addAll(finding.traders());
    }
  }

  private final RowWriter out;
  private final TradingCalendar calendar;
  private final @Nullable Grouping only;
  private final Predicate<Event> wanted;
  private final Map<Key, Tally> byTrader = new TreeMap<>(ORDER);
  private final Map<Key, Tally> byClause = new TreeMap<>(ORDER);
  private final Set<String> fineTerms = new TreeSet<>();
  private final Tally total = new Tally();

  /** With {@code only}, it writes just those totals. Otherwise CSV has just the findings. */
  public FindingsReport(
      RowWriter out, TradingCalendar calendar, @Nullable Grouping only, Predicate<Event> wanted) {
    this.out = out;
    this.calendar = calendar;
    this.only = only;
    this.wanted = wanted;
    if (only == null && out.isForPeople()) {
      out.begin(
          "Findings",
          "time",
          "instrument",
          "orders",
          "traders",
          "reason",
          "clause",
          "fine",
          "what was measured");
    } else if (only == null) {
      out.begin(
          "",
          "time",
          "trade_date",
          ">request",
          "instrument",
          "ids",
          "traders",
          "reason",
          "cite",
          "rule",
          "summary_fine",
          "message");
    }
  }

  @Override
  public void accept(Event event) {
    if (event.type() != EventType.FINDING || !wanted.test(event)) {
      return;
    }
    Ruling ruling = requireNonNull(event.ruling());
    total.add(event);
    byClause
        .computeIfAbsent(new Key("", ruling.cite(), event.reason()), key -> new Tally())
        .add(event);
    for (String trader : event.traders().isEmpty() ? List.of("") : event.traders()) {
      byTrader
          .computeIfAbsent(new Key(trader, ruling.cite(), event.reason()), key -> new Tally())
          .add(event);
    }
    String fine = event.fine();
    if (fine != null) {
      fineTerms.add(fine);
    }
    if (only == null) {
      list(event, ruling);
    }
  }

  private void list(Event event, Ruling ruling) {
    String time = out.time(event.timeNs());
    String separator = out.isForPeople() ? ", " : "; ";
    String ids = String.join(separator, event.ids());
    String traders = String.join(separator, event.traders());
    boolean finable = event.fine() != null;
    if (out.isForPeople()) {
      out.row(
          time,
          event.instrument(),
          ids,
          traders,
          event.reason(),
          ruling.cite(),
          finable ? "yes" : "no",
          event.message());
    } else {
      out.row(
          time,
          calendar.tradeDate(event.timeNs()),
          event.request(),
          event.instrument(),
          ids,
          traders,
          event.reason(),
          ruling.cite(),
          ruling.rule(),
          finable,
          event.message());
    }
  }

  @Override
  public void finish() {
    out.end();
    boolean both = only == null && out.isForPeople();
    if (both || only == Grouping.TRADER) {
      out.begin("By trader", "trader", "clause", "reason", ">findings", ">finable");
      byTrader.forEach(
          (key, tally) ->
              out.row(
                  key.trader().isEmpty() && out.isForPeople() ? NO_TRADER : key.trader(),
                  key.clause(),
                  key.reason(),
                  tally.findings,
                  tally.finable));
      out.end();
    }
    if (both || only == Grouping.CLAUSE) {
      out.begin("By clause", "clause", "reason", ">findings", ">finable", ">traders");
      byClause.forEach(
          (key, tally) ->
              out.row(
                  key.clause(), key.reason(), tally.findings, tally.finable, tally.traders.size()));
      out.end();
    }
    out.note(
        total.findings == 0
            ? "No findings."
            : Lines.count(total.findings, "finding")
                + ", of which "
                + total.finable
                + " can draw a summary fine"
                + (fineTerms.isEmpty() ? "." : ": " + String.join("; or ", fineTerms) + "."));
  }

  @Override
  public void abandon() {
    out.end();
  }
}

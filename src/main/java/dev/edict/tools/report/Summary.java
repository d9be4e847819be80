package dev.edict.tools.report;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Writes a run's totals. */
public final class Summary implements Report {
  /** One instrument's trades. */
  private static final class Traded {
    final long first;
    long last;
    int decimals;
    long trades;
    long volume;

    /** What {@link #volume} had no room for. */
    BigInteger carried = BigInteger.ZERO;

    long high = Long.MIN_VALUE;
    long low = Long.MAX_VALUE;

    Traded(long first) {
      this.first = first;
    }
  }

  private final Lines out;
  private final long[] counts = new long[EventType.values().length];
  private final Map<EventType, Map<String, long[]>> reasons = new EnumMap<>(EventType.class);
  private final Map<String, Traded> instruments = new HashMap<>();
  private final Table ruleSets = new Table("trade date", "digest");
  private final BookLadder book;
  private boolean written;
  private long requests;

  public Summary(Lines out) {
    this.out = out;
    book = new BookLadder(out);
  }

  @Override
  public void accept(Event event) {
    switch (event.type()) {
      case RESTING, WAITING -> {
        writeTotals();
        book.add(event);
      }
      case TRADE -> trade(event);
      case RULES ->
          ruleSets.row(requireNonNull(event.tradeDate()), event.digest().substring(0, 12));
      case CANCELLED, REJECTED, FINDING, NOTICE, VARIABLE, TIMER, GAUGE ->
          reasons.computeIfAbsent(event.type(), type -> new HashMap<>())
              .computeIfAbsent(event.reason(), reason -> new long[1])[0]++;
      default -> {}
    }
    counts[event.type().ordinal()]++;
    requests = Math.max(requests, event.request());
  }

  private void trade(Event event) {
    Traded traded = instruments.get(event.instrument());
    if (traded == null) {
      traded = new Traded(event.price());
      instruments.put(event.instrument(), traded);
    }
    traded.last = event.price();
    traded.decimals = event.decimals();
    traded.trades++;
    if (traded.volume > Long.MAX_VALUE - event.quantity()) {
      traded.carried = traded.carried.add(BigInteger.valueOf(traded.volume));
      traded.volume = 0;
    }
    traded.volume += event.quantity();
    traded.high = Math.max(traded.high, event.price());
    traded.low = Math.min(traded.low, event.price());
  }

  @Override
  public void finish() {
    writeTotals();
    book.finish();
    out.flush();
  }

  @Override
  public void abandon() {}

  @Override
  public boolean keepsEvents() {
    return false;
  }

  private void writeTotals() {
    if (written) {
      return;
    }
    written = true;
    out.line(Lines.count(requests, "request"));
    Table events = new Table("event", "reason", ">count");
    for (EventType type : EventType.values()) {
      if (counts[type.ordinal()] > 0 && type != EventType.RULES) {
        events.row(EnumNames.of(type), "", counts[type.ordinal()]);
        new TreeMap<>(reasons.getOrDefault(type, Map.of()))
            .forEach((reason, count) -> events.row("", reason, count[0]));
      }
    }
    events.write(out, "Events");
    Table trades =
        new Table("instrument", ">trades", ">volume", ">first", ">high", ">low", ">last");
    new TreeMap<>(instruments)
        .forEach(
            (name, t) ->
                trades.row(
                    name,
                    t.trades,
                    t.carried.add(BigInteger.valueOf(t.volume)),
                    Prices.format(t.first, t.decimals),
                    Prices.format(t.high, t.decimals),
                    Prices.format(t.low, t.decimals),
                    Prices.format(t.last, t.decimals)));
    trades.write(out, "Trades");
    ruleSets.write(out, "Rule sets");
  }
}

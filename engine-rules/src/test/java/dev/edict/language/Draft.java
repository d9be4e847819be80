package dev.edict.language;

import dev.edict.core.Action;
import dev.edict.core.Prices;
import dev.edict.core.Request;
import dev.edict.core.Side;
import dev.edict.input.SourceFile;
import dev.edict.policy.PackFiles;
import dev.edict.policy.RuleFiles;
import dev.edict.policy.Rulebook;
import dev.edict.policy.TradingCalendar;
import dev.edict.venue.Event;
import dev.edict.venue.EventType;
import dev.edict.venue.Venue;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A draft pack from 2027-01-04 over the shipped rules, and a venue to try it on. */
final class Draft implements AutoCloseable {
  static final RuleFiles SHIPPED = RuleFiles.read(Path.of("policies"), "ifus");
  static final long START_NS = TradingCalendar.nanos(Instant.parse("2027-01-04T15:00:00Z"));
  static final long SECOND = 1_000_000_000L;

  final List<Event> events = new ArrayList<>();
  final Venue venue;
  long nowNs = START_NS;
  private int ids;

  Draft(String declarations, String rules) {
    this(Rulebook.load(files(SHIPPED, declarations, rules)));
  }

  Draft(Rulebook rulebook) {
    venue = Venue.under(rulebook).open(events::add);
  }

  static RuleFiles files(RuleFiles base, String declarations, String rules) {
    String yaml =
        "id: draft\nversion: 1\ntitle: Draft\nsource: Test\n"
            + declarations
            + "\nchanges: [{from: 2027-01-04, cite: Draft, rules: [r.drl]}]\n";
    List<PackFiles> packs = new ArrayList<>(base.packs());
    packs.add(
        new PackFiles(
            new SourceFile("pack.yaml", yaml),
            Map.of("r.drl", new SourceFile("r.drl", rules)),
            true));
    return new RuleFiles(base.venue(), base.venueFile(), packs, base.overrides());
  }

  static long price(String text) {
    return Prices.of(new BigDecimal(text));
  }

  Request order(Side side, long lots, String price) {
    Request order = new Request().id("o" + ++ids);
    order.instrument = "SBH27";
    order.side = side;
    order.quantity = lots;
    order.price = price(price);
    order.trader = venue.trader(side == Side.BUY ? "ann" : "bob");
    return order;
  }

  Request cancel(Request order) {
    Request cancel = new Request().id(order.id());
    cancel.action = Action.CANCEL;
    return cancel;
  }

  /** Returns the events that it gave. */
  List<Event> send(Request request) {
    int before = events.size();
    request.timeNs = nowNs;
    venue.submit(request);
    return List.copyOf(events.subList(before, events.size()));
  }

  /** The request's refusal as {@code reason: message}; empty if it had none. */
  String refusal(Request request) {
    return send(request).stream()
        .filter(event -> event.type() == EventType.REJECTED)
        .map(event -> event.reason() + ": " + event.message())
        .findFirst()
        .orElse("");
  }

  void pass(long nanos) {
    nowNs += nanos;
    venue.advanceTo(nowNs);
  }

  List<Event> of(EventType type) {
    return events.stream().filter(event -> event.type() == type).toList();
  }

  @Override
  public void close() {
    venue.close();
  }
}

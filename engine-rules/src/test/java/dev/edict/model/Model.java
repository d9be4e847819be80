package dev.edict.model;

import dev.edict.core.Phase;
import dev.edict.core.Request;
import dev.edict.core.TimeInForce;
import dev.edict.policy.Policy;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A slow, plain venue that shares no code with the engine and asks Drools nothing. This class keeps
 * its time and its markets.
 */
final class Model {
  static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  final ModelBooks pit = new ModelBooks();
  private final Policy policy;
  private final ModelMatching matching = new ModelMatching(pit);
  private final Opening opening = new Opening(pit, matching);
  private final ModelRequests desk = new ModelRequests(pit, matching);
  private LocalDate tradeDate;
  private long requests;

  /** The first request must be on {@code tradeDate}. */
  Model(Policy policy, LocalDate tradeDate) {
    this.policy = policy;
    this.tradeDate = tradeDate;
  }

  static long at(LocalDate date, String time) {
    return date.atTime(LocalTime.parse(time)).atZone(NEW_YORK).toEpochSecond() * 1_000_000_000L;
  }

  long tradeDay() {
    return tradeDate.toEpochDay();
  }

  void submit(Request request) {
    requests++;
    while (runNextDue(request.timeNs)) {
      opening.indicate();
    }
    pit.now = request.timeNs;
    pit.request = requests;
    ModelBook market = request.instrument.isEmpty() ? null : open(request.instrument);
    switch (request.action) {
      case NEW -> desk.enter(request, tradeDay());
      case AMEND -> desk.amend(request);
      case CANCEL -> desk.cancel(request);
      case CROSS -> desk.cross(request);
      case RFQ -> desk.askForQuotes(request);
      case ANCHOR -> market.anchor = request.price;
      case SETTLE -> {
        market.anchor = request.price;
        market.settlement = request.price;
        cancelPastDailyLimit(market);
      }
      case PHASE -> {
        market.own = request.phase;
        opening.move(market, phaseDue(market));
        pit.markets.values().forEach(this::bringUpToDate);
        opening.meetLinked(market);
      }
    }
    opening.indicate();
  }

  private boolean runNextDue(long until) {
    long turn = at(tradeDate, "18:00");
    long change =
        pit.markets.values().stream()
            .flatMap(market -> hours(market).stream())
            .filter(time -> time > pit.now)
            .min(Long::compare)
            .orElse(turn);
    ModelRequests.Due due =
        desk.pending.stream()
            .min(
                Comparator.comparingLong(ModelRequests.Due::timeNs)
                    .thenComparingLong(ModelRequests.Due::request))
            .orElse(null);
    if (due != null && due.timeNs() < change && due.timeNs() <= until) {
      desk.pending.remove(due);
      pit.now = due.timeNs();
      pit.request = due.request();
      due.work().run();
      return true;
    } else if (change > until) {
      return false;
    }
    pit.now = change;
    pit.request = requests;
    if (change == turn) {
      turn();
    }
    for (ModelBook market : pit.markets.values()) {
      Phase phase = scheduled(market);
      if (phase != market.scheduled && market.own != Phase.HALTED) {
        market.own = phase;
      }
      market.scheduled = phase;
    }
    pit.markets.values().stream()
        .sorted(Comparator.comparing(market -> market.terms.spread()))
        .forEach(this::bringUpToDate);
    pit.markets.values().forEach(opening::meetLinked);
    return true;
  }

  private void bringUpToDate(ModelBook market) {
    if (phaseDue(market) != market.phase) {
      opening.move(market, phaseDue(market));
    }
  }

  /** A spread is halted while either leg is. */
  private Phase phaseDue(ModelBook market) {
    boolean legIsHalted =
        Stream.of(market.symbol.split("-", -1))
            .map(pit.markets::get)
            .anyMatch(leg -> leg != null && leg.own == Phase.HALTED);
    return legIsHalted ? Phase.HALTED : market.own;
  }

  private void turn() {
    tradeDate = tradeDate.plusDays(tradeDate.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
    for (ModelBook market : pit.markets.values()) {
      cancelUnasked(
          market.all(),
          order ->
              order.tif == TimeInForce.DAY
                  || (order.tif == TimeInForce.GTD && order.expiresDay < tradeDay()),
          "expired");
    }
    for (ModelBook market : pit.markets.values()) {
      ModelTerms terms = terms(market.symbol);
      market.terms = terms;
      cancelUnasked(
          market.all(),
          order -> order.stop != null && !terms.on("stops.enabled"),
          "stops-disabled");
      cancelUnasked(market.all(), order -> !terms.onTick(order.price), "off-tick");
    }
    List.copyOf(pit.markets.values()).forEach(this::openLegs);
  }

  private void cancelUnasked(List<ModelOrder> orders, Predicate<ModelOrder> goes, String reason) {
    for (ModelOrder order : orders) {
      if (goes.test(order)) {
        pit.request = order.entry;
        pit.cancel(order, reason);
      }
    }
    pit.request = requests;
  }

  private void cancelPastDailyLimit(ModelBook market) {
    market.all().stream()
        .filter(
            order ->
                order.stop == null
                    && ModelBook.past(order.side, order.price, market.dailyEdge(order.side)))
        .forEach(order -> pit.cancel(order, "daily-limit"));
  }

  private ModelBook open(String symbol) {
    ModelBook market = pit.markets.get(symbol);
    if (market == null) {
      market = new ModelBook(symbol, terms(symbol));
      market.scheduled = scheduled(market);
      market.own = market.scheduled;
      market.phase = phaseDue(market);
      pit.markets.put(symbol, market);
      openLegs(market);
    }
    return market;
  }

  private void openLegs(ModelBook market) {
    if (market.terms.spread() && market.terms.takesPartInImplied()) {
      Stream.of(market.symbol.split("-", -1)).forEach(this::open);
    }
  }

  private ModelTerms terms(String symbol) {
    return new ModelTerms(
        policy.inForce(policy.instrument(symbol), tradeDate), symbol.contains("-"));
  }

  /**
   * The pre-open, which starts the evening before, the open and the close; nothing if it has no
   * hours.
   */
  private List<Long> hours(ModelBook market) {
    ModelTerms terms = market.terms;
    return terms.text("hours.open").equals("none")
        ? List.of()
        : List.of(
            at(tradeDate.minusDays(1), terms.text("hours.pre-open")),
            at(tradeDate, terms.text("hours.open")),
            at(tradeDate, terms.text("hours.close")));
  }

  private Phase scheduled(ModelBook market) {
    List<Long> hours = hours(market);
    int passed = (int) hours.stream().filter(time -> time <= pit.now).count();
    return hours.isEmpty()
        ? Phase.OPEN
        : List.of(Phase.CLOSED, Phase.PRE_OPEN, Phase.OPEN, Phase.CLOSED).get(passed);
  }
}

package dev.edict.live.fix.state;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.live.access.FirmIds;
import dev.edict.live.access.Login;
import dev.edict.live.log.Command;
import dev.edict.venue.OrderView;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import quickfix.field.OrdStatus;

/** An order, or a side of a cross, as FIX reports it. */
final class FixOrder {
  private static final String SEPARATOR = String.valueOf(FixBody.SOH);

  /** Where its reports go. Null for one that came another way, which only drop copies hear of. */
  @Nullable FixSession session;

  /** Its firm and its first ClOrdID; empty if it came another way. */
  String key = "";

  String clOrdId = "";

  /** The engine's id for it, which replacing does not change. */
  String id = "";

  String orderId = "NONE";
  String crossId = "";
  String trader = "";
  String account = "";
  String group = "";

  /** As its client spelt it, and as the engine does. */
  String symbol = "";

  String book = "";

  /** These four are words of the order file. */
  String side = "";

  String type = "";
  String tif = "";
  String expires = "";
  String price = "";
  String stopPrice = "";

  /** Whether it is a stop that the engine now holds as a plain order. */
  boolean elected;

  /** The header fields that its reports carry, already written. */
  String route = "";

  /** The fields that packs declare, by name. */
  Map<String, String> declared = Map.of();

  long quantity;

  /** What stands of its trades. The engine goes on counting the lots of those that were busted. */
  long filled;

  long busted;
  long open;
  BigDecimal notional = BigDecimal.ZERO;
  char status = OrdStatus.REJECTED;

  FixOrder(@Nullable FixSession session) {
    this.session = session;
  }

  /** Stands for an order that the venue does not have, in the answer that says so. */
  static FixOrder unknown(String clOrdId, Command request, FixSession session, Login login) {
    FixOrder order = new FixOrder(session);
    order.clOrdId = clOrdId;
    order.id = FirmIds.scoped(login.firm(), clOrdId);
    order.symbol = request.text("instrument");
    order.side = request.fields().getOrDefault("side", "buy");
    order.route = request.text("route");
    return order;
  }

  /** An order that did not come by FIX. */
  static FixOrder foreign(OrderView view, String instrument) {
    FixOrder order = new FixOrder(null);
    order.id = view.id();
    order.clOrdId = FirmIds.own(view.id());
    order.symbol = instrument;
    order.book = instrument;
    order.side = EnumNames.of(view.side());
    order.type = EnumNames.of(view.type());
    order.tif = EnumNames.of(view.tif());
    order.trader = view.trader();
    order.account = view.account();
    return order;
  }

  String login() {
    return session == null ? "" : session.login;
  }

  String firm() {
    return id.substring(0, Math.max(0, id.indexOf(FirmIds.SEPARATOR)));
  }

  boolean isLive() {
    return status == OrdStatus.NEW || status == OrdStatus.PARTIALLY_FILLED;
  }

  boolean isStop() {
    return type.startsWith("stop");
  }

  String averagePrice() {
    return filled == 0
        ? "0"
        : notional
            .divide(BigDecimal.valueOf(filled), Prices.DECIMALS, RoundingMode.HALF_EVEN)
            .stripTrailingZeros()
            .toPlainString();
  }

  /** Takes the terms that the engine now has for it. */
  void follow(OrderView view, int decimals) {
    open = view.open();
    filled = view.filled() - busted;
    quantity = open + filled;
    price = view.price() == Prices.NONE ? "" : Prices.format(view.price(), decimals);
    if (!elected) {
      stopPrice = view.stopPrice() == Prices.NONE ? "" : Prices.format(view.stopPrice(), decimals);
    }
    status = open == 0 ? OrdStatus.FILLED : filled > 0 ? OrdStatus.PARTIALLY_FILLED : OrdStatus.NEW;
  }

  void addValue(long lots, BigDecimal each) {
    notional = notional.add(each.multiply(BigDecimal.valueOf(lots)));
  }

  /** The lots do not go back into the book, so a live order is the smaller for it. */
  void bust(long lots, BigDecimal each) {
    addValue(-lots, each);
    filled -= lots;
    busted += lots;
    if (isLive()) {
      quantity -= lots;
      status = filled > 0 ? OrdStatus.PARTIALLY_FILLED : OrdStatus.NEW;
    } else if (status == OrdStatus.FILLED) {
      status = OrdStatus.CANCELED;
    }
  }

  /** All of it as one text. No FIX value holds the separator, or a line end. */
  String pack() {
    return String.join(
        SEPARATOR,
        session == null ? "" : session.key(),
        key,
        clOrdId,
        id,
        orderId,
        crossId,
        trader,
        account,
        symbol,
        side,
        type,
        tif,
        price,
        stopPrice,
        Long.toString(quantity),
        Long.toString(filled),
        Long.toString(open),
        notional.toString(),
        String.valueOf(status),
        book,
        group,
        expires,
        elected ? "Y" : "",
        busted == 0 ? "" : Long.toString(busted),
        route.replace(FixBody.SOH, '\n'),
        packDeclared());
  }

  private String packDeclared() {
    return declared.isEmpty()
        ? ""
        : new TreeMap<>(declared)
            .entrySet().stream()
                .map(field -> field.getKey() + "=" + field.getValue())
                .collect(Collectors.joining("\n"));
  }

  static FixOrder unpack(String packed, Map<String, FixSession> sessions) {
    // What an earlier version packed stops short.
    Iterator<String> in =
        Stream.concat(Stream.of(packed.split(SEPARATOR, -1)), Stream.generate(() -> ""))
            .limit(64)
            .toList()
            .iterator();
    FixOrder order = new FixOrder(sessions.get(in.next()));
    order.key = in.next();
    order.clOrdId = in.next();
    order.id = in.next();
    order.orderId = in.next();
    order.crossId = in.next();
    order.trader = in.next();
    order.account = in.next();
    order.symbol = in.next();
    order.side = in.next();
    order.type = in.next();
    order.tif = in.next();
    order.price = in.next();
    order.stopPrice = in.next();
    order.quantity = Long.parseLong(in.next());
    order.filled = Long.parseLong(in.next());
    order.open = Long.parseLong(in.next());
    order.notional = new BigDecimal(in.next());
    order.status = in.next().charAt(0);
    order.book = in.next();
    order.group = in.next();
    order.expires = in.next();
    order.elected = !in.next().isEmpty();
    order.busted = Long.parseLong("0" + in.next());
    order.route = in.next().replace('\n', FixBody.SOH);
    order.declared =
        in.next()
            .lines()
            .map(line -> line.split("=", 2))
            .collect(Collectors.toMap(field -> field[0], field -> field[1]));
    return order;
  }
}

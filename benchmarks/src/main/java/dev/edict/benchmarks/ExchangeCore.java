package dev.edict.benchmarks;

import dev.edict.core.Prices;
import exchange.core2.collections.objpool.ObjectsPool;
import exchange.core2.core.common.CoreSymbolSpecification;
import exchange.core2.core.common.IOrder;
import exchange.core2.core.common.MatcherEventType;
import exchange.core2.core.common.MatcherTradeEvent;
import exchange.core2.core.common.OrderAction;
import exchange.core2.core.common.OrderType;
import exchange.core2.core.common.SymbolType;
import exchange.core2.core.common.cmd.CommandResultCode;
import exchange.core2.core.common.cmd.OrderCommand;
import exchange.core2.core.common.config.LoggingConfiguration;
import exchange.core2.core.orderbook.OrderBookDirectImpl;
import exchange.core2.core.orderbook.OrderBookEventsHelper;
import java.util.Arrays;
import java.util.Map;

/**
 * exchange-core's fast book alone, without its risk engine or its pipeline, with the pool sizes
 * that its own router uses.
 */
final class ExchangeCore extends Peer {
  static final String NAME = "exchange-core";

  private static final OrderAction[] SIDES = {OrderAction.BID, OrderAction.ASK};

  private final OrderCommand command = new OrderCommand();
  private final OrderBookDirectImpl[] books = new OrderBookDirectImpl[bookCount()];

  ExchangeCore(DecodedOrders tape) {
    super(tape);
  }

  @Override
  public void reset() {
    ObjectsPool pool =
        new ObjectsPool(
            Map.of(
                ObjectsPool.DIRECT_ORDER, 1024 * 1024,
                ObjectsPool.DIRECT_BUCKET, 1024 * 64,
                ObjectsPool.ART_NODE_4, 1024 * 32,
                ObjectsPool.ART_NODE_16, 1024 * 16,
                ObjectsPool.ART_NODE_48, 1024 * 8,
                ObjectsPool.ART_NODE_256, 1024 * 4));
    CoreSymbolSpecification symbol =
        CoreSymbolSpecification.builder().symbolId(1).type(SymbolType.FUTURES_CONTRACT).build();
    Arrays.setAll(
        books,
        i ->
            new OrderBookDirectImpl(
                symbol,
                pool,
                OrderBookEventsHelper.NON_POOLED_EVENTS_HELPER,
                LoggingConfiguration.DEFAULT));
    trades = new TradeHash();
  }

  @Override
  public TradeHash run() {
    for (int i = 0; i < tape.size; i++) {
      int step = tape.steps[i];
      int at = i * DecodedOrders.WIDTH;
      OrderBookDirectImpl book = books[tape.books[i]];
      command.timestamp = numbers[at + DecodedOrders.TIME];
      command.orderId = numbers[at + DecodedOrders.KEY];
      command.matcherEvent = null;
      if (step == DecodedOrders.CANCEL) {
        book.cancelOrder(command);
      } else if (step == DecodedOrders.AMEND) {
        amend(book, numbers[at + DecodedOrders.PRICE], numbers[at + DecodedOrders.QUANTITY]);
      } else {
        command.action = SIDES[step & DecodedOrders.SELL];
        enter(
            book,
            (step & DecodedOrders.IOC) == 0 ? OrderType.GTC : OrderType.IOC,
            numbers[at + DecodedOrders.PRICE],
            numbers[at + DecodedOrders.QUANTITY]);
      }
    }
    return trades;
  }

  private void amend(OrderBookDirectImpl book, long price, long quantity) {
    IOrder old =
        price == Prices.NONE || quantity == Prices.NONE ? book.getOrderById(command.orderId) : null;
    long newPrice = old != null && price == Prices.NONE ? old.getPrice() : price;
    long newQuantity =
        old != null && quantity == Prices.NONE ? old.getSize() - old.getFilled() : quantity;
    // A cancel that succeeds leaves the order's side in the command.
    if (book.cancelOrder(command) == CommandResultCode.SUCCESS) {
      command.matcherEvent = null;
      enter(book, OrderType.GTC, newPrice, newQuantity);
    }
  }

  private void enter(OrderBookDirectImpl book, OrderType type, long price, long quantity) {
    command.orderType = type;
    command.price = price;
    command.reserveBidPrice = price;
    command.size = quantity;
    book.newOrder(command);
    for (MatcherTradeEvent event = command.matcherEvent; event != null; event = event.nextEvent) {
      if (event.eventType == MatcherEventType.TRADE) {
        trades.add(event.price, event.size);
      }
    }
  }
}

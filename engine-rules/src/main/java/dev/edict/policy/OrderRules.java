package dev.edict.policy;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Side;
import dev.edict.core.Trader;
import dev.edict.core.book.Book;
import dev.edict.core.book.Cross;
import dev.edict.core.book.Order;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.Facts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts one order's own numbers to the order rules that cover it. */
public final class OrderRules {
  private OrderRules() {}

  public static @Nullable Refusal screen(Order order, RequestKind.Step step) {
    Cross cross = order.cross();
    if (cross == null) {
      return screenSide(order, step);
    }
    Refusal refusal = screenSide(cross.buy(), step);
    return refusal == null ? screenSide(cross.sell(), step) : refusal;
  }

  /** A price as rules see it: null if there is none. */
  public static @Nullable BigDecimal decimal(long price) {
    return price == Prices.NONE ? null : Prices.toDecimal(price);
  }

  private static @Nullable Refusal screenSide(Order order, RequestKind.Step step) {
    Book book = order.book();
    Trader trader = order.trader();
    List<Object> facts =
        new ArrayList<>(InstrumentRules.facts(RequestKind.at(order.kind(step)), trader.standing()));
    facts.add(
        new Facts.Order(
            step == RequestKind.Step.RFQ ? "" : EnumNames.of(order.side()),
            order.open(),
            decimal(order.price()),
            decimal(order.stopPrice()),
            order.display() == Prices.NONE ? order.open() : order.display(),
            trader.name(),
            trader.company(),
            order.account(),
            order.group()));
    facts.add(
        new Facts.Market(
            decimal(book.best(Side.BUY)),
            decimal(book.best(Side.SELL)),
            decimal(book.anchor()),
            decimal(book.settlement())));
    return InstrumentRules.of(book).screen(facts);
  }
}

package dev.edict.conduct;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Arrangement;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Trader;
import dev.edict.core.book.Order;
import dev.edict.drl.facts.Facts;
import dev.edict.participants.Account;
import dev.edict.participants.Participants;
import java.math.BigDecimal;

/** Turns orders into the facts that conduct rules read. */
final class Evidence {
  private Evidence() {}

  /** Whether two separately entered orders are arranged, or have one trader. */
  static boolean areLinked(Order one, Order other) {
    return (areArranged(one, other) || one.trader().isSameAs(other.trader()))
        && one.cross() == null
        && other.cross() == null
        && one.state() != Order.State.DERIVED
        && other.state() != Order.State.DERIVED;
  }

  static boolean areArranged(Order one, Order other) {
    Arrangement first = one.arrangement();
    Arrangement second = other.arrangement();
    return first != null
        && second != null
        && !first.id().isEmpty()
        && first.id().equals(second.id());
  }

  /** {@code freshSlice} is for a preview, in which the slice has yet to be shown. */
  static Facts.Link link(Order taker, Order resting, boolean freshSlice) {
    return new Facts.Link(
        areArranged(taker, resting),
        basis(taker, resting),
        taker.trader().isSameAs(resting.trader()),
        Math.max(0, taker.arrivedNs() - resting.placedNs()),
        freshSlice || resting.isLaterSlice(),
        freshSlice ? 0 : Math.max(0, taker.arrivedNs() - resting.sliceNs()));
  }

  static Facts.Cross cross(Order whole) {
    Arrangement arrangement = whole.arrangement();
    boolean timed = arrangement != null && arrangement.agreedNs() != Prices.NONE;
    long sinceAgreed =
        timed ? Math.max(0, whole.arrivedNs() - requireNonNull(arrangement).agreedNs()) : 0;
    return new Facts.Cross(
        Prices.toDecimal(whole.price()), whole.open(), basis(whole), sinceAgreed);
  }

  static Facts.Entry entry(
      Order order, Facts.Moment moment, boolean improves, Participants participants) {
    boolean rfq = moment == Facts.Moment.RFQ;
    return new Facts.Entry(
        EnumNames.of(moment),
        rfq ? "" : EnumNames.of(order.side()),
        order.open(),
        order.price() == Prices.NONE
            ? null
            : new BigDecimal(Prices.format(order.price(), order.book().terms().tick().decimals())),
        improves,
        order.trader().name(),
        order.account(),
        participants.account(order.account()).owner());
  }

  static Facts.Party party(Order order, Participants participants) {
    Account account = participants.account(order.account());
    Trader trader = order.trader();
    return new Facts.Party(
        EnumNames.of(order.side()),
        trader.name(),
        trader.company(),
        order.account(),
        account.owner(),
        account.customerOf(),
        account.consent());
  }

  /** The first basis that any of the orders gives. */
  private static String basis(Order... orders) {
    for (Order order : orders) {
      Arrangement arrangement = order.arrangement();
      if (arrangement != null && arrangement.basis() != null) {
        return EnumNames.of(arrangement.basis());
      }
    }
    return EnumNames.of(Arrangement.Basis.PRE_EXECUTION);
  }
}

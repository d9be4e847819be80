package dev.edict.conduct;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Arrangement;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.Standing;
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

  /** Whether either is tagged or their accounts have one owner, unless they are one cross. */
  static boolean areLooselyLinked(Order one, Order other, Participants participants) {
    return (isTagged(one) || isTagged(other) || haveOneOwner(one, other, participants))
        && (one.cross() == null || other.cross() == null);
  }

  /** Whether it was entered on its own, under an arrangement. */
  static boolean isTagged(Order order) {
    Arrangement arrangement = order.arrangement();
    return arrangement != null && !arrangement.id().isEmpty() && order.cross() == null;
  }

  private static boolean haveOneOwner(Order one, Order other, Participants participants) {
    return !one.account().isEmpty()
        && !other.account().isEmpty()
        && participants.owner(one.account()).equals(participants.owner(other.account()));
  }

  /** {@code freshSlice} is for a preview, in which the slice has yet to be shown. */
  static Facts.Link link(
      Order taker, Order resting, boolean freshSlice, Participants participants) {
    return new Facts.Link(
        areLinked(taker, resting) && areArranged(taker, resting),
        basis(taker, resting),
        taker.trader().isSameAs(resting.trader()),
        Math.max(0, taker.arrivedNs() - resting.placedNs()),
        freshSlice || resting.isLaterSlice(),
        freshSlice ? 0 : Math.max(0, taker.arrivedNs() - resting.sliceNs()),
        isTagged(taker) || isTagged(resting),
        haveOneOwner(taker, resting, participants));
  }

  static Facts.Cross cross(Order whole) {
    Arrangement arrangement = whole.arrangement();
    boolean timed = arrangement != null && arrangement.agreedNs() != Prices.NONE;
    long sinceAgreed =
        timed ? Math.max(0, whole.arrivedNs() - requireNonNull(arrangement).agreedNs()) : 0;
    return new Facts.Cross(
        Prices.toDecimal(whole.price()), whole.open(), basis(whole), sinceAgreed);
  }

  static Facts.Entry entry(Entered order, boolean improves, Participants participants) {
    String owner = participants.owner(order.account());
    return new Facts.Entry(
        EnumNames.of(order.moment()),
        order.sideName(),
        order.quantity(),
        order.price() == Prices.NONE
            ? null
            : new BigDecimal(Prices.format(order.price(), order.decimals())),
        improves,
        order.trader(),
        order.account(),
        owner,
        participants.parentOf(owner),
        order.added(),
        order.repriced());
  }

  static WindowSide side(Order order, Participants participants) {
    Account account = participants.account(order.account());
    Trader trader = order.trader();
    return new WindowSide(
        EnumNames.of(order.side()),
        trader.name(),
        trader.company(),
        order.account(),
        account.owner(),
        account.customerOf(),
        account.consent());
  }

  /** Without {@code withTag}, it is as if the order had no arrangement. */
  static Facts.Party party(Order order, boolean withTag, Participants participants) {
    return party(
        side(order, participants),
        withTag && isTagged(order) ? basis(order) : "",
        order.trader().standing(),
        participants);
  }

  static Facts.Party party(WindowSide side, Participants participants) {
    return party(side, "", participants.trader(side.trader()).standing(), participants);
  }

  private static Facts.Party party(
      WindowSide side, String basis, Standing standing, Participants participants) {
    return new Facts.Party(
        side.side(),
        side.trader(),
        side.company(),
        side.account(),
        side.owner(),
        side.customerOf(),
        side.consent(),
        participants.parentOf(side.owner()),
        basis,
        standing.proprietary(),
        standing.directAccess(),
        standing.algorithmic());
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

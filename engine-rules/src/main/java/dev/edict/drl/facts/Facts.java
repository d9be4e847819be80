package dev.edict.drl.facts;

import dev.edict.core.Arrangement;
import dev.edict.core.Channel;
import dev.edict.core.EnumNames;
import dev.edict.core.OrderType;
import dev.edict.core.Phase;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.Side;
import dev.edict.core.Standing;
import dev.edict.core.TimeInForce;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.values.Type;
import dev.edict.drl.values.Value;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The facts that are handed over whole with a question. These names are part of the pack format, so
 * none may change.
 */
public final class Facts {
  private Facts() {}

  @Doc("The instrument that the question is about.")
  public record Instrument(
      @Doc("The product's code.") String product,
      @Doc("The product's group.") String group,
      @Doc(
              value = "What it is.",
              choices = {"future", "spread", "option"})
          String kind,
      @Doc("The contract month, as in `H26`; empty for a spread.") String month,
      @Doc("The month's letter, as in `H`; empty for a spread.") String letter,
      @Doc(value = "The first day of the contract month; null for a spread.", optional = true)
          @Nullable LocalDate firstDay) {}

  /** One value in force, and its largest over all the product's months. */
  public record Parameter(String name, Value value, Value widest) {}

  @Doc("The kind of request.")
  public record Request(
      @Doc(
              value =
                  "Why the rules are asked; `elect` is a stop about to run, and `release` a held request. A rule is asked about a `cancel` or a `release` only if it names that step, and an order rule likewise about `elect`.",
              words = RequestKind.Step.class)
          String step,
      @Doc(value = "The order's type.", words = OrderType.class) String type,
      @Doc(value = "Its time in force.", words = TimeInForce.class) String tif,
      @Doc("Whether it has a `display` quantity.") boolean reserve,
      @Doc(value = "Where it was entered.", words = Channel.class) String channel,
      @Doc("Whether its sender has confirmed it.") boolean confirmed,
      @Doc(value = "The market's phase.", words = Phase.class) String phase) {

    public static Request of(RequestKind kind) {
      return new Request(
          EnumNames.of(kind.step()),
          EnumNames.of(kind.type()),
          EnumNames.of(kind.tif()),
          kind.reserve(),
          EnumNames.of(kind.channel()),
          kind.confirmed(),
          EnumNames.of(kind.phase()));
    }
  }

  @Doc("The standing of the order's trader, from the participants file.")
  public record Trader(
      @Doc("Trades for its own account only.") boolean proprietary,
      @Doc("Has direct access to the venue.") boolean directAccess,
      @Doc("Trades by algorithm.") boolean algorithmic,
      @Doc(
              value = "The self-trade level that it chose; empty if none.",
              words = SelfTradeLevel.class)
          String stpLevel,
      @Doc(
              value = "The self-trade action that it chose; empty if none.",
              words = SelfTradeAction.class)
          String stpAction) {

    public static Trader of(Standing standing) {
      return new Trader(
          standing.proprietary(),
          standing.directAccess(),
          standing.algorithmic(),
          standing.level() == null ? "" : EnumNames.of(standing.level()),
          standing.action() == null ? "" : EnumNames.of(standing.action()));
    }
  }

  @Doc("A trade. A rule that has no `Link` is run on every trade.")
  public record Trade(
      @Doc("Its price.") BigDecimal price,
      @Doc("Its quantity.") long quantity,
      @Doc("Whether either order is a side of a cross.") boolean crossed) {}

  @Doc(
      "Present when a trade's two orders were entered separately, and are arranged or have one trader. A rule that reads `tagged` or `sameOwner` also has one wherever either of those holds, except between the two sides of a cross.")
  public record Link(
      @Doc("Whether they carry the same arrangement.") boolean arranged,
      @Doc(value = "The arrangement's basis.", words = Arrangement.Basis.class) String basis,
      @Doc("Whether one trader entered both.") boolean sameTrader,
      @Doc(
              value = "Nanoseconds from the resting order's first slice to the other's arrival.",
              unit = Type.Unit.DURATION)
          long exposure,
      @Doc("Whether the slice that traded came from reserve.") boolean laterSlice,
      @Doc(
              value =
                  "Nanoseconds for which that slice had been shown when the other order arrived.",
              unit = Type.Unit.DURATION)
          long sliceExposure,
      @Doc("Whether either order, not being a side of a cross, carries an arrangement.")
          boolean tagged,
      @Doc("Whether both orders name accounts, and those have one owner.") boolean sameOwner) {}

  @Doc("A crossing order, when it is accepted.")
  public record Cross(
      @Doc("Its price.") BigDecimal price,
      @Doc("Its quantity.") long quantity,
      @Doc(value = "Why its submitter knew of both sides.", words = Arrangement.Basis.class)
          String basis,
      @Doc(
              value = "Nanoseconds since its `agreed` time; 0 if it gave none.",
              unit = Type.Unit.DURATION)
          long sinceAgreed) {}

  @Doc("An order or an RFQ. A rule that has no `Window` is run on every one.")
  public record Entry(
      @Doc(
              value =
                  "What it has just done. Only a rule that reads `Window.arrived` sees `amended`, or `cross` for each side of another cross.",
              words = Moment.class)
          String moment,
      @Doc(value = "Its side; empty for an RFQ.", words = Side.class) String side,
      @Doc("Its open quantity.") long quantity,
      @Doc(value = "Its limit; null if it has none.", optional = true) @Nullable BigDecimal price,
      @Doc("Whether it has rested at a better price than its side had.") boolean improves,
      @Doc("Its trader; empty if none.") String trader,
      @Doc("Its account; empty if none.") String account,
      @Doc("That account's owner; empty if none.") String owner,
      @Doc(
              "The company at the top of that owner's ownership; the owner itself if it has no parent.")
          String parent,
      @Doc(
              value = "At an amendment, the lots that it adds; otherwise its open quantity.",
              unit = Type.Unit.LOTS)
          long added,
      @Doc("Whether it is an amendment that changes the limit or the stop price.")
          boolean repriced) {}

  /** The moments at which conduct rules see an order or an RFQ. */
  public enum Moment {
    ACCEPTED,
    RESTED,
    RFQ,
    AMENDED,
    CROSS
  }

  /** When an entry arrived, in the life of a cross. */
  public enum Arrival {
    EARLIER,
    AGREED,
    PENDING
  }

  @Doc(
      "A pending cross, beside an `Entry` that shares a trader, an account or an account's owner with it. A rule that reads `arrived` also has one beside an entry whose owner only shares a parent, one that `decide.lookBack` kept, and one that was held until after the window.")
  public record Window(
      @Doc("The cross's id.") String id,
      @Doc(
              value = "What the cross is in.",
              choices = {"future", "spread", "option"})
          String kind,
      @Doc("Whether the entry's trader or account is one of the cross's.") boolean party,
      @Doc("Whether the entry is in the cross's own book.") boolean sameBook,
      @Doc("Whether it is in the cross's product.") boolean sameProduct,
      @Doc(
              value =
                  "Nanoseconds since the cross was submitted; once its window is over, to the entry's arrival.",
              unit = Type.Unit.DURATION)
          long elapsed,
      @Doc(
              value =
                  "When the entry arrived: while the cross was `pending`; before that, but once it was `agreed` and within `decide.lookBack`; or `earlier`.",
              words = Arrival.class)
          String arrived) {}

  @Doc("One side of the `Trade`, the `Cross` or the `Window`'s cross.")
  public record Party(
      @Doc(value = "Its side.", words = Side.class) String side,
      @Doc("Its trader; empty if none.") String trader,
      @Doc("The trader's company; empty if none.") String company,
      @Doc("Its account; empty if none.") String account,
      @Doc("The account's owner; the account itself if it is not listed.") String owner,
      @Doc("The firm whose customer it is; empty if it is not a customer account.")
          String customerOf,
      @Doc("Whether the customer consents to pre-execution communications.") boolean consent,
      @Doc("The company at the top of the owner's ownership; the owner itself if it has no parent.")
          String parent,
      @Doc(
              value =
                  "The basis of its own arrangement; empty if it has none, or is a side of a cross.",
              words = Arrangement.Basis.class)
          String basis,
      @Doc("Whether its trader trades for its own account only.") boolean proprietary,
      @Doc("Whether its trader has direct access to the venue.") boolean directAccess,
      @Doc("Whether its trader trades by algorithm.") boolean algorithmic) {}
}

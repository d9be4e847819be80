package dev.edict.conduct;

import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.Side;
import dev.edict.core.book.Book;
import dev.edict.core.book.Cross;
import dev.edict.core.book.MatchPreview;
import dev.edict.core.book.Order;
import dev.edict.core.events.Cause;
import dev.edict.core.events.Fill;
import dev.edict.core.events.Listener;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.Stamp;
import dev.edict.drl.facts.Facts;
import dev.edict.participants.Participants;
import dev.edict.policy.Finding;
import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.Sight;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Listens to the engine and asks the conduct rules about the events that they can match. It
 * remembers only crosses' windows, the entries that a cross may look back to, and findings between
 * orders that are both still live.
 */
public final class Conduct implements Listener {
  /** Hears of each finding. */
  public interface Reporter {
    void found(Stamp stamp, Book book, Finding finding, List<String> ids, List<String> traders);
  }

  private final Supplier<Participants> participants;
  private final Reporter reporter;
  private final EntryReview entries;
  private final Raised raised = new Raised();

  // The order last amended, by which request, and where it rested before. It runs again within the
  // same request.
  private long amendedEntry;
  private long amendment;
  private long amendedFrom;

  public Conduct(
      Function<String, @Nullable Instrument> instruments,
      Supplier<Participants> participants,
      Reporter reporter) {
    entries = new EntryReview(instruments, participants, raised, reporter);
    this.participants = participants;
    this.reporter = reporter;
  }

  @Override
  public void accepted(Stamp stamp, Order order, Handling handling) {
    Cross cross = order.cross();
    if (cross == null) {
      entered(stamp, order, Facts.Moment.ACCEPTED, order.open(), false);
    } else {
      submitted(stamp, cross);
    }
  }

  @Override
  public void amended(Stamp stamp, Order order, Handling handling, long restedAt) {
    amendedEntry = order.entry();
    amendment = stamp.request();
    amendedFrom = restedAt;
  }

  @Override
  public void revised(Stamp stamp, Order order, long addedLots, boolean repriced) {
    if (InstrumentRules.of(order.book()).seesAroundWindows()) {
      entered(stamp, order, Facts.Moment.AMENDED, Math.max(0, addedLots), repriced);
    }
  }

  @Override
  public void delayed(Stamp stamp, Order order, long untilNs, @Nullable Ruling ruling) {
    entries.held(order, untilNs);
  }

  @Override
  public void rested(Stamp stamp, Order order) {
    entered(stamp, order, Facts.Moment.RESTED, order.open(), false);
  }

  @Override
  public void quotesRequested(Stamp stamp, Order rfq) {
    if (rfq.cross() == null) {
      entered(stamp, rfq, Facts.Moment.RFQ, rfq.open(), false);
      raised.forget(rfq.entry());
    }
  }

  @Override
  public void traded(Stamp stamp, Fill fill) {
    // In an opening match the later of the two counts as the taker.
    boolean sellerTook =
        fill.aggressor() == null
            ? fill.sell().arrivedNs() > fill.buy().arrivedNs()
            : fill.aggressor() == Side.SELL;
    Order taker = sellerTook ? fill.sell() : fill.buy();
    Order resting = sellerTook ? fill.buy() : fill.sell();
    InstrumentRules rules = InstrumentRules.of(taker.book());
    boolean linked = rules.hasConductRules() && Evidence.areLinked(taker, resting);
    if (linked || rules.watchesEveryTrade()) {
      reviewTrade(stamp, fill, taker, resting, Sight.USUAL);
    }
    if (!linked
        && rules.seesLooseLinks()
        && Evidence.areLooselyLinked(taker, resting, participants.get())) {
      reviewTrade(stamp, fill, taker, resting, Sight.LOOSE_LINKS);
    }
    if (taker.open() == 0) {
      raised.forget(taker.entry());
    }
    if (resting.open() == 0) {
      raised.forget(resting.entry());
    }
  }

  @Override
  public void cancelled(Stamp stamp, Order order, Cause cause) {
    raised.forget(order.entry());
  }

  @Override
  public void crossEnded(Stamp stamp, Cross cross) {
    entries.windows.close(cross.whole().entry(), stamp.timeNs());
    raised.forget(cross.whole().entry());
  }

  /** Refuses an order whose trades would raise a finding that the rules enforce. */
  public @Nullable Refusal enforce(Order taker, Handling handling) {
    InstrumentRules rules = InstrumentRules.of(taker.book());
    if (rules.enforced().isEmpty()) {
      return null;
    }
    List<Finding> findings = new ArrayList<>();
    MatchPreview.preview(
        taker,
        handling,
        (resting, quantity, fromReserve) -> {
          boolean arranged = Evidence.areArranged(taker, resting);
          if (arranged || (rules.seesLooseLinks() && Evidence.isTagged(taker))) {
            Sight sight = arranged ? Sight.USUAL : Sight.LOOSE_LINKS;
            findings.addAll(
                review(taker, resting, resting.price(), quantity, fromReserve, true, sight));
          }
        });
    return findings.stream()
        .filter(finding -> finding.isFailure() || rules.enforced().contains(finding.reason()))
        .findFirst()
        .map(finding -> Refusal.of(finding.reason(), finding.message(), finding.ruling()))
        .orElse(null);
  }

  /** How many orders and crosses it is keeping anything for, apart from {@link #recent()}. */
  public int remembered() {
    return entries.windows.size() + raised.size();
  }

  /** With {@link #raised()} and {@link #recent()}, all that it remembers. */
  public List<Window> windows() {
    return entries.windows.all();
  }

  public RecentEntries recent() {
    return entries.recent;
  }

  public List<RaisedPair> raised() {
    return raised.all();
  }

  public void restore(Window window) {
    entries.windows.open(window);
  }

  public void restore(RaisedPair pair) {
    raised.add(pair.earlier(), pair.later(), pair.reason());
  }

  /**
   * A preview sees a resting order's tag only if the taker shares it: nobody is refused for
   * another's arrangement.
   */
  private Collection<Finding> review(
      Order taker,
      Order resting,
      long price,
      long quantity,
      boolean freshSlice,
      boolean preview,
      Sight sight) {
    Participants known = participants.get();
    List<Object> facts = new ArrayList<>(4);
    facts.add(new Facts.Trade(Prices.toDecimal(price), quantity, taker.cross() != null));
    facts.add(Evidence.party(taker, true, known));
    facts.add(Evidence.party(resting, !preview || Evidence.areArranged(taker, resting), known));
    if (sight == Sight.LOOSE_LINKS || Evidence.areLinked(taker, resting)) {
      facts.add(Evidence.link(taker, resting, freshSlice, known));
    }
    return InstrumentRules.of(taker.book()).review(facts, sight);
  }

  private void reviewTrade(Stamp stamp, Fill fill, Order taker, Order resting, Sight sight) {
    for (Finding finding :
        review(taker, resting, fill.price(), fill.quantity(), false, false, sight)) {
      if (raised.add(taker.entry(), resting.entry(), finding.reason())) {
        reporter.found(
            stamp,
            taker.book(),
            finding,
            List.of(resting.id(), taker.id()),
            named(resting.trader().name(), taker.trader().name()));
      }
    }
  }

  private void submitted(Stamp stamp, Cross cross) {
    Order whole = cross.whole();
    InstrumentRules rules = InstrumentRules.of(whole.book());
    if (rules.hasConductRules()) {
      Facts.Party buy = Evidence.party(cross.buy(), false, participants.get());
      Facts.Party sell = Evidence.party(cross.sell(), false, participants.get());
      for (Finding finding : rules.review(List.of(Evidence.cross(whole), buy, sell))) {
        reporter.found(
            stamp,
            whole.book(),
            finding,
            List.of(cross.buy().id(), cross.sell().id()),
            named(buy.trader(), sell.trader()));
      }
    }
    entries.open(stamp, cross);
    if (rules.seesAroundWindows()) {
      entered(stamp, cross.buy(), Facts.Moment.CROSS, whole.open(), false);
      entered(stamp, cross.sell(), Facts.Moment.CROSS, whole.open(), false);
    }
  }

  private void entered(
      Stamp stamp, Order order, Facts.Moment moment, long added, boolean repriced) {
    InstrumentRules rules = InstrumentRules.of(order.book());
    boolean kept = moment != Facts.Moment.RESTED && entries.isWorthKeeping(order, rules);
    boolean reviewed = entries.concerns(order, rules);
    if (!kept && !reviewed) {
      return;
    }
    boolean amended = order.entry() == amendedEntry;
    long request = amended && amendment == stamp.request() ? amendment : order.entry();
    Entered entered = Entered.of(order, moment, request, added, repriced);
    if (kept) {
      entries.keep(entered, rules);
    }
    if (reviewed) {
      boolean improves =
          moment == Facts.Moment.RESTED
              && order.book().isSoleBest(order)
              && (!amended
                  || amendedFrom == Prices.NONE
                  || order.side().beyond(order.price(), amendedFrom));
      entries.review(stamp, order.book(), entered, improves);
    }
  }

  static List<String> named(String... names) {
    return Arrays.stream(names).filter(name -> !name.isEmpty()).distinct().toList();
  }
}

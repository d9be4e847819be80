package dev.edict.conduct;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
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
import dev.edict.drl.InstrumentKind;
import dev.edict.drl.facts.Facts;
import dev.edict.participants.Participants;
import dev.edict.policy.Finding;
import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Listens to the engine and asks the conduct rules about the events that they can match. It
 * remembers only pending crosses, and findings between orders that are both still live.
 */
public final class Conduct implements Listener {
  /** Hears of each finding. */
  public interface Reporter {
    void found(Stamp stamp, Book book, Finding finding, List<String> ids, List<String> traders);
  }

  private final Function<String, @Nullable Instrument> instruments;
  private final Supplier<Participants> participants;
  private final Reporter reporter;
  private final Windows windows = new Windows();
  private final Raised raised = new Raised();

  // The order last amended, and where it rested before. It runs again within the same request.
  private long amendedEntry;
  private long amendedFrom;

  public Conduct(
      Function<String, @Nullable Instrument> instruments,
      Supplier<Participants> participants,
      Reporter reporter) {
    this.instruments = instruments;
    this.participants = participants;
    this.reporter = reporter;
  }

  @Override
  public void accepted(Stamp stamp, Order order, Handling handling) {
    Cross cross = order.cross();
    if (cross == null) {
      entered(stamp, order, Facts.Moment.ACCEPTED);
    } else {
      submitted(stamp, cross);
    }
  }

  @Override
  public void amended(Stamp stamp, Order order, Handling handling, long restedAt) {
    amendedEntry = restedAt == Prices.NONE ? 0 : order.entry();
    amendedFrom = restedAt;
  }

  @Override
  public void rested(Stamp stamp, Order order) {
    entered(stamp, order, Facts.Moment.RESTED);
  }

  @Override
  public void quotesRequested(Stamp stamp, Order rfq) {
    if (rfq.cross() == null) {
      entered(stamp, rfq, Facts.Moment.RFQ);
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
    if (rules.watchesEveryTrade()
        || (rules.hasConductRules() && Evidence.areLinked(taker, resting))) {
      for (Finding finding :
          rules.review(trade(taker, resting, fill.price(), fill.quantity(), false))) {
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
    windows.close(cross.whole().entry());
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
          if (Evidence.areArranged(taker, resting)) {
            findings.addAll(
                rules.review(trade(taker, resting, resting.price(), quantity, fromReserve)));
          }
        });
    return findings.stream()
        .filter(finding -> finding.isFailure() || rules.enforced().contains(finding.reason()))
        .findFirst()
        .map(finding -> Refusal.of(finding.reason(), finding.message(), finding.ruling()))
        .orElse(null);
  }

  /** How many orders and crosses it is keeping anything for. */
  public int remembered() {
    return windows.size() + raised.size();
  }

  /** With {@link #raised()}, all that it remembers. */
  public List<Window> windows() {
    return windows.all();
  }

  public List<RaisedPair> raised() {
    return raised.all();
  }

  public void restore(Window window) {
    windows.open(window);
  }

  public void restore(RaisedPair pair) {
    raised.add(pair.earlier(), pair.later(), pair.reason());
  }

  private List<Object> trade(
      Order taker, Order resting, long price, long quantity, boolean freshSlice) {
    List<Object> facts = new ArrayList<>(4);
    facts.add(new Facts.Trade(Prices.toDecimal(price), quantity, taker.cross() != null));
    facts.add(Evidence.party(taker, participants.get()));
    facts.add(Evidence.party(resting, participants.get()));
    if (Evidence.areLinked(taker, resting)) {
      facts.add(Evidence.link(taker, resting, freshSlice));
    }
    return facts;
  }

  private void submitted(Stamp stamp, Cross cross) {
    Order whole = cross.whole();
    Book book = whole.book();
    Facts.Party buy = Evidence.party(cross.buy(), participants.get());
    Facts.Party sell = Evidence.party(cross.sell(), participants.get());
    windows.open(
        new Window(
            whole.entry(),
            whole.id(),
            book.instrument(),
            instrumentOf(book),
            whole.arrivedNs(),
            buy,
            sell));
    InstrumentRules rules = InstrumentRules.of(book);
    if (rules.hasConductRules()) {
      for (Finding finding : rules.review(List.of(Evidence.cross(whole), buy, sell))) {
        reporter.found(
            stamp,
            book,
            finding,
            List.of(cross.buy().id(), cross.sell().id()),
            named(buy.trader(), sell.trader()));
      }
    }
  }

  private void entered(Stamp stamp, Order order, Facts.Moment moment) {
    InstrumentRules rules = InstrumentRules.of(order.book());
    if (rules.watchesEveryEntry() || (!windows.isEmpty() && rules.hasConductRules())) {
      boolean improves =
          moment == Facts.Moment.RESTED
              && order.book().isSoleBest(order)
              && (order.entry() != amendedEntry || order.side().beyond(order.price(), amendedFrom));
      review(stamp, order, Evidence.entry(order, moment, improves, participants.get()), rules);
    }
  }

  private void review(Stamp stamp, Order order, Facts.Entry entry, InstrumentRules rules) {
    Book book = order.book();
    Set<String> alone = new HashSet<>();
    if (rules.watchesEveryEntry()) {
      for (Finding finding : rules.review(List.of(entry))) {
        alone.add(finding.reason());
        if (raised.add(order.entry(), order.entry(), finding.reason())) {
          reporter.found(stamp, book, finding, named(order.id()), named(entry.trader()));
        }
      }
    }
    for (Window window : windows.around(entry.trader(), entry.owner())) {
      Facts.Window pending =
          new Facts.Window(
              window.id(),
              EnumNames.of(window.instrument().kind()),
              window.isParty(order),
              window.symbol().equals(book.instrument()),
              window.instrument().product().equals(instrumentOf(book).product()),
              stamp.timeNs() - window.submittedNs());
      for (Finding finding : rules.review(List.of(entry, pending, window.buy(), window.sell()))) {
        if (!alone.contains(finding.reason())
            && raised.add(order.entry(), window.entry(), finding.reason())) {
          reporter.found(
              stamp, book, finding, named(window.id(), order.id()), named(entry.trader()));
        }
      }
    }
  }

  /** A book can outlive its product's listing, and then stands alone. */
  private Instrument instrumentOf(Book book) {
    return requireNonNullElse(
        instruments.apply(book.instrument()),
        new Instrument(book.instrument(), "", InstrumentKind.FUTURE, ""));
  }

  private static List<String> named(String... names) {
    return Arrays.stream(names).filter(name -> !name.isEmpty()).distinct().toList();
  }
}

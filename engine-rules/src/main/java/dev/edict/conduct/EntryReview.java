package dev.edict.conduct;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.Arrangement;
import dev.edict.core.EnumNames;
import dev.edict.core.Prices;
import dev.edict.core.book.Book;
import dev.edict.core.book.Cross;
import dev.edict.core.book.Order;
import dev.edict.core.rules.Stamp;
import dev.edict.drl.InstrumentKind;
import dev.edict.drl.facts.Facts;
import dev.edict.participants.Participants;
import dev.edict.policy.Finding;
import dev.edict.policy.Instrument;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.Sight;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Asks the conduct rules about entries: each alone, and beside the crosses that it bears on. */
final class EntryReview {
  final Windows windows = new Windows();
  final RecentEntries recent = new RecentEntries();

  private final Function<String, @Nullable Instrument> instruments;
  private final Supplier<Participants> participants;
  private final Raised raised;
  private final Conduct.Reporter reporter;

  EntryReview(
      Function<String, @Nullable Instrument> instruments,
      Supplier<Participants> participants,
      Raised raised,
      Conduct.Reporter reporter) {
    this.instruments = instruments;
    this.participants = participants;
    this.raised = raised;
    this.reporter = reporter;
  }

  /** Whether {@link #review} could come to anything. It spares the usual order the rest. */
  boolean concerns(Order order, InstrumentRules rules) {
    return rules.watchesEveryEntry() || (!windows.isEmpty() && rules.hasConductRules());
  }

  /** Whether a cross that is yet to come could look back to it. */
  boolean isWorthKeeping(Order order, InstrumentRules rules) {
    return !order.account().isEmpty()
        && rules.lookBackNs() > 0
        && participants.get().isFirm(participants.get().owner(order.account()));
  }

  void keep(Entered order, InstrumentRules rules) {
    recent.add(new RecentEntries.Kept(order, order.arrivedNs() + rules.lookBackNs()));
  }

  /** Opens a cross's window, and looks back to when it was agreed. */
  void open(Stamp stamp, Cross cross) {
    Order whole = cross.whole();
    Book book = whole.book();
    long lookBackNs = InstrumentRules.of(book).lookBackNs();
    Arrangement arrangement = whole.arrangement();
    long agreedNs =
        lookBackNs == 0 || arrangement == null || arrangement.agreedNs() == Prices.NONE
            ? Long.MAX_VALUE
            : Math.max(arrangement.agreedNs(), whole.arrivedNs() - lookBackNs);
    Window window =
        new Window(
            whole.entry(),
            whole.id(),
            book.instrument(),
            instrumentOf(book.instrument()),
            whole.arrivedNs(),
            agreedNs,
            Window.PENDING,
            Long.MIN_VALUE,
            Evidence.side(cross.buy(), participants.get()),
            Evidence.side(cross.sell(), participants.get()));
    windows.open(window);
    if (agreedNs != Long.MAX_VALUE) {
      for (Entered order : recent.since(agreedNs)) {
        if (order.entry() != window.entry()
            && widelyAround(order.trader(), order.account()).contains(window)) {
          Facts.Entry entry = Evidence.entry(order, false, participants.get());
          beside(stamp, book, order, entry, window, Sight.AROUND_WINDOWS, Set.of());
        }
      }
    }
  }

  /** A request about the order is held, so the windows that it arrived in must wait for it. */
  void held(Order order, long untilNs) {
    if (!windows.isEmpty() && InstrumentRules.of(order.book()).seesAroundWindows()) {
      widelyAround(order.trader().name(), order.account())
          .forEach(window -> windows.holdOpen(window, untilNs));
    }
  }

  void review(Stamp stamp, Book book, Entered order, boolean improves) {
    InstrumentRules rules = InstrumentRules.of(book);
    Facts.Entry entry = Evidence.entry(order, improves, participants.get());
    boolean usual = order.moment() != Facts.Moment.AMENDED && order.moment() != Facts.Moment.CROSS;
    Set<String> alone = new HashSet<>();
    if (usual && rules.watchesEveryEntry()) {
      for (Finding finding : rules.review(List.of(entry))) {
        alone.add(finding.reason());
        if (raised.add(order.entry(), order.entry(), finding.reason())) {
          reporter.found(
              stamp, book, finding, Conduct.named(order.id()), Conduct.named(entry.trader()));
        }
      }
    }
    windows.forgetEnded(stamp.timeNs());
    List<Window> near = windows.around(entry.trader(), List.of(entry.owner()));
    for (Window window :
        rules.seesAroundWindows() ? widelyAround(order.trader(), order.account()) : near) {
      if (usual && window.isPending() && near.contains(window)) {
        beside(stamp, book, order, entry, window, Sight.USUAL, alone);
      } else if (window.entry() != order.entry()
          && (window.isPending() || wasHeldPast(stamp, order, window))) {
        beside(stamp, book, order, entry, window, Sight.AROUND_WINDOWS, alone);
      }
    }
  }

  /** An elected stop runs under another request's number, and was never held. */
  private static boolean wasHeldPast(Stamp stamp, Entered order, Window window) {
    return order.request() == stamp.request() && order.arrivedNs() < window.endedNs();
  }

  /** With those of the account's own owner first. */
  private List<Window> widelyAround(String trader, String account) {
    String owner = participants.get().owner(account);
    return windows.around(
        trader,
        Stream.concat(Stream.of(owner), participants.get().related(owner).stream()).toList());
  }

  private void beside(
      Stamp stamp,
      Book book,
      Entered order,
      Facts.Entry entry,
      Window window,
      Sight sight,
      Set<String> alone) {
    long untilNs = window.isPending() ? stamp.timeNs() : order.arrivedNs();
    List<Object> facts =
        List.of(
            entry,
            new Facts.Window(
                window.id(),
                EnumNames.of(window.instrument().kind()),
                window.isParty(order),
                window.symbol().equals(order.symbol()),
                window.instrument().product().equals(instrumentOf(order.symbol()).product()),
                Math.max(0, untilNs - window.submittedNs()),
                EnumNames.of(window.arrivalOf(order))),
            Evidence.party(window.buy(), participants.get()),
            Evidence.party(window.sell(), participants.get()));
    for (Finding finding : InstrumentRules.of(book).review(facts, sight)) {
      if (!alone.contains(finding.reason())
          && raised.add(order.entry(), window.entry(), finding.reason())) {
        reporter.found(
            stamp,
            book,
            finding,
            Conduct.named(window.id(), order.id()),
            Conduct.named(entry.trader()));
      }
    }
  }

  /** A book can outlive its product's listing, and then stands alone. */
  private Instrument instrumentOf(String symbol) {
    return requireNonNullElse(
        instruments.apply(symbol), new Instrument(symbol, "", InstrumentKind.FUTURE, ""));
  }
}

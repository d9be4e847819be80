package dev.edict.core.actions;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.TextKey;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.book.Order;
import dev.edict.core.book.Pause;
import dev.edict.core.context.EngineContext;
import dev.edict.core.events.Note;
import dev.edict.core.expiry.ForcedCancels;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.implied.Implied;
import dev.edict.core.keys.KeyTable;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.MarketEffect;
import dev.edict.core.moments.Moments;
import dev.edict.core.phases.Openings;
import dev.edict.core.phases.Phases;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Rules;
import dev.edict.core.stops.Elections;
import dev.edict.core.variables.Variable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Carries out the rules' deeds, a round at a time: what one round sets off is the next. */
public final class MarketActions implements Moments.Executor {
  /** How often rules may set each other off at one instant. */
  public static final int MOST_ROUNDS = 32;

  private final EngineContext context;
  private final Rules rules;
  private final Books books;
  private final Moments moments;
  private final Phases phases;
  private final Openings openings;
  private final Elections elections;
  private final ForcedCancels forcedCancels;
  private final Implied implied;
  private final Repricing repricing;
  private final ChosenOrders chosen;
  public final ShortWaits shortWaits;
  private boolean settling;

  /** Whether a variable that kept answers read has changed. */
  private boolean stale;

  public MarketActions(
      EngineContext context,
      Rules rules,
      Books books,
      Moments moments,
      Phases phases,
      Openings openings,
      Elections elections,
      ForcedCancels forcedCancels,
      Implied implied) {
    this.context = context;
    this.rules = rules;
    this.books = books;
    this.moments = moments;
    this.phases = phases;
    this.openings = openings;
    this.elections = elections;
    this.forcedCancels = forcedCancels;
    this.implied = implied;
    chosen = new ChosenOrders(moments.situation());
    repricing = new Repricing(context);
    shortWaits = new ShortWaits(context);
  }

  @Override
  public void settle() {
    if (settling) {
      return;
    }
    settling = true;
    try {
      List<Deed> earlier = List.of();
      for (int round = 0; ; round++) {
        refresh();
        List<Deed> deeds = moments.takePending();
        if (deeds.isEmpty()) {
          return;
        } else if (round == MOST_ROUNDS) {
          giveUp(earlier, deeds);
          return;
        }
        inOrder(deeds).forEach(this::carryOut);
        earlier = deeds;
      }
    } finally {
      settling = false;
    }
  }

  /** Asks about the books that have changed, and again about those that the answers change. */
  public void answerChanges() {
    List<Deed> earlier = List.of();
    for (int round = 0; moments.hasChanges(); round++) {
      openings.publish();
      moments.askAboutChanges();
      List<Deed> deeds = moments.takePending();
      if (deeds.isEmpty()) {
        return;
      } else if (round == MOST_ROUNDS) {
        giveUp(earlier, deeds);
        return;
      }
      deeds.forEach(moments::defer);
      settle();
      earlier = deeds;
    }
  }

  /**
   * Carries out only what sets variables and timers, and leaves the rest pending. The caller gives
   * every book its decisions next.
   */
  public void rememberFirst() {
    for (Deed deed : inOrder(moments.takePending())) {
      if (deed.effect() instanceof MarketEffect.Remember
          || deed.effect() instanceof MarketEffect.Forget
          || deed.effect() instanceof MarketEffect.Add) {
        carryOut(deed);
      } else {
        moments.defer(deed);
      }
    }
    stale = false;
  }

  @Override
  public void pauseNow(Deed deed) {
    carryOut(deed);
  }

  /** Ends the first variable or timer that has an end. */
  public void endFirst() {
    Variable.Entry entry = moments.memory.deadlines.first();
    context.stamp.request = entry.held.request();
    entry.variable.clear(entry.key());
    changed(entry.variable, books.find(entry.held.instrument()));
    if (entry.variable.shape.timer()) {
      moments.ring(entry);
    }
    context.unsettled = true;
  }

  private static List<Deed> inOrder(List<Deed> deeds) {
    Map<List<Object>, Deed> distinct = new LinkedHashMap<>();
    deeds.forEach(deed -> distinct.putIfAbsent(deed.identity(), deed));
    return distinct.values().stream()
        .sorted(Comparator.comparingInt(deed -> deed.effect().rank()))
        .toList();
  }

  private void carryOut(Deed deed) {
    MarketEffect effect = deed.effect();
    if (effect instanceof MarketEffect.Remember remember) {
      remember(deed, remember);
    } else if (effect instanceof MarketEffect.Forget forget) {
      Variable variable = moments.memory.variable(forget.name());
      if (variable != null && variable.clear(forget.key().toArray(String[]::new))) {
        changed(variable, deed.book());
        note(deed, kindOf(variable), forget.name(), forget.message());
      }
    } else if (effect instanceof MarketEffect.Add add) {
      add(deed, add);
    } else if (effect instanceof MarketEffect.ResetGauge reset) {
      Gauge gauge = moments.memory.gauge(reset.name());
      if (gauge != null
          && gauge.reset(
              reset.key().stream().map(part -> part.isEmpty() ? null : part).toArray(String[]::new),
              context.stamp.timeNs)) {
        note(deed, Note.Kind.GAUGE, reset.name(), reset.message());
      }
    } else if (effect instanceof MarketEffect.CancelOrders cancel) {
      cancel(deed, cancel);
    } else if (effect instanceof MarketEffect.SetPrice set) {
      reached(deed)
          .forEach(book -> forcedCancels.setPrice(book, set.action(), set.price(), deed.ruling()));
    } else if (effect instanceof MarketEffect.SetPhase set) {
      pause(deed, set);
    } else if (effect instanceof MarketEffect.Reprice move) {
      reprice(deed, move);
    } else if (effect instanceof MarketEffect.Uncross) {
      reached(deed).stream()
          .filter(book -> book.phase == Phase.PRE_OPEN)
          .forEach(book -> uncross(book, deed.ruling()));
    } else if (effect instanceof MarketEffect.Tell tell) {
      moments.schedules.wake(deed.book());
      context.listener.noted(context.stamp, tell.note(), deed.ruling());
    }
  }

  private void cancel(Deed deed, MarketEffect.CancelOrders cancel) {
    Order only = chosen.only(cancel.orders());
    if (only == null) {
      for (Book book : reached(deed)) {
        forcedCancels.cancelAll(
            book, order -> chosen.has(cancel.orders(), order), cancel.refusal());
      }
    } else if (deed.reaches(only.book()) && chosen.has(cancel.orders(), only)) {
      context.cancel(only, context.cause.of(cancel.refusal()));
    }
  }

  private void reprice(Deed deed, MarketEffect.Reprice move) {
    for (Book book : reached(deed)) {
      if (Repricing.allows(book, move.price())) {
        repricing.move(
            book, order -> chosen.has(move.orders(), order), move.price(), deed.ruling());
      } else {
        fail(deed, "no order can rest at " + Prices.format(move.price(), book.tick().decimals()));
      }
    }
  }

  private void add(Deed deed, MarketEffect.Add add) {
    Variable variable = moments.memory.variable(add.name());
    Variable.Held before = variable == null ? null : variable.get(add.key().toArray(String[]::new));
    long from = before == null ? add.initial() : before.number();
    long sum = from + add.amount();
    if (sum == Prices.NONE || ((from ^ sum) & (add.amount() ^ sum)) < 0) {
      fail(deed, "`" + add.name() + "` overflowed");
    } else {
      remember(
          deed,
          new MarketEffect.Remember(
              add.name(), add.key(), sum, "", add.forNs(), add.message().apply(sum)));
    }
  }

  private void uncross(Book book, Ruling ruling) {
    openings.uncross(book, ruling);
    elections.afterTrades();
  }

  private void pause(Deed deed, MarketEffect.SetPhase set) {
    if (mayWait(deed, set.forNs())) {
      Pause pause =
          new Pause(set.phase(), until(set.forNs()), context.stamp.request, deed.ruling());
      if (phases.pause(
          reached(deed), deed.extent() == Deed.Extent.BOOK ? null : deed.subject(), pause)) {
        moments.schedules.wake(deed.book());
        context.unsettled = true;
      }
    }
  }

  private void remember(Deed deed, MarketEffect.Remember set) {
    Variable variable = moments.memory.variable(set.name());
    if (variable == null || hasEnded(variable, set.key())) {
      return;
    }
    String[] key = set.key().toArray(String[]::new);
    Variable.Held before = variable.get(key);
    long untilNs = until(set.forNs());
    if ((before != null
            && before.number() == set.number()
            && before.text().equals(set.text())
            && before.untilNs() == untilNs)
        || (variable.shape.timer() && !mayWait(deed, set.forNs()))) {
      return;
    }
    if (variable.set(
        key,
        new Variable.Held(
            set.number(),
            set.text(),
            untilNs,
            context.stamp.request,
            deed.book().instrument(),
            deed.ruling()))) {
      changed(variable, deed.book());
      note(deed, kindOf(variable), set.name(), set.message());
    } else {
      fail(deed, "`" + set.name() + "` would pass the limit of " + KeyTable.MOST_KEYS + " keys");
    }
  }

  /** Whether it is kept by an order that is no longer live. */
  private boolean hasEnded(Variable variable, List<String> key) {
    return variable.shape.keys().contains(Key.ORDER)
        && context.orders.find(key.get(0), TextKey.of(key.get(0))) == null;
  }

  private void changed(Variable variable, @Nullable Book where) {
    stale |= variable.shape.kept();
    if (where != null && variable.shape.keys().contains(Key.INSTRUMENT)) {
      moments.schedules.wake(where);
    } else {
      moments.schedules.wakeAll();
    }
    context.unsettled = true;
  }

  private boolean mayWait(Deed deed, long forNs) {
    if (forNs == 0 || shortWaits.allows(deed, forNs)) {
      return true;
    }
    fail(
        deed,
        "it started more than "
            + ShortWaits.MOST
            + " waits of under a second with no request between them");
    return false;
  }

  private long until(long forNs) {
    return forNs == 0 ? Long.MAX_VALUE : context.stamp.timeNs + forNs;
  }

  private List<Book> reached(Deed deed) {
    if (deed.extent() == Deed.Extent.BOOK) {
      return books.find(deed.book().instrument()) == deed.book() ? List.of(deed.book()) : List.of();
    }
    return books.all().stream().filter(deed::reaches).toList();
  }

  /** Gives each book the kept answers that fit its variables as they now are. */
  private void refresh() {
    if (!stale) {
      return;
    }
    stale = false;
    boolean any = false;
    for (Book book : books.all()) {
      Decisions next = moments.refined(book, requireNonNull(rules.decisions(book.instrument())));
      if (next != book.decisions()) {
        forcedCancels.adopt(book, next);
        moments.schedules.wake(book);
        any = true;
      }
    }
    if (any) {
      implied.relink(books);
      phases.review();
    }
  }

  private void giveUp(List<Deed> earlier, List<Deed> last) {
    String names =
        Stream.concat(earlier.stream(), last.stream())
            .map(deed -> '"' + deed.ruling().rule() + '"')
            .distinct()
            .sorted()
            .collect(Collectors.joining(" and "));
    Deed deed = last.get(0);
    context.listener.noted(
        context.stamp,
        Note.of(
            Note.Kind.FINDING,
            deed.subject(),
            Deed.RULE_FAILED,
            "rules set each other off more than "
                + MOST_ROUNDS
                + " times at one instant: "
                + names),
        deed.ruling());
  }

  private void fail(Deed deed, String why) {
    note(
        deed,
        Note.Kind.FINDING,
        Deed.RULE_FAILED,
        "the rule \"" + deed.ruling().rule() + "\" failed: " + why);
  }

  private void note(Deed deed, Note.Kind kind, String name, String message) {
    context.listener.noted(
        context.stamp, Note.of(kind, deed.subject(), name, message), deed.ruling());
  }

  private static Note.Kind kindOf(Variable variable) {
    return variable.shape.timer() ? Note.Kind.TIMER : Note.Kind.VARIABLE;
  }
}

package dev.edict.core.moments;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Fields;
import dev.edict.core.Phase;
import dev.edict.core.Prices;
import dev.edict.core.TextKey;
import dev.edict.core.book.Book;
import dev.edict.core.book.Books;
import dev.edict.core.book.Order;
import dev.edict.core.context.EngineContext;
import dev.edict.core.context.RuleMoments;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.Rules;
import dev.edict.core.variables.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts each moment to the rules that wait for it, and gathers what they do. */
public final class Moments implements RuleMoments {
  /** Carries out what the rules do. */
  public interface Executor {
    /** Carries out all that is pending, and whatever that sets off. */
    void settle();

    /** Pauses a market in the middle of an order's run. */
    void pauseNow(Deed deed);
  }

  public final Memory memory = new Memory();
  public final Schedules schedules;

  private final EngineContext context;
  private final Referee referee;
  private final Books books;
  private final Situation request;
  private final Situation event;
  private final List<BookWatcher> traded = new ArrayList<>();
  private final List<Book> changed = new ArrayList<>();
  private final Consumer<Deed> defer = this::defer;
  private List<Deed> pending = new ArrayList<>();
  private List<Book> standIns = List.of();
  private @Nullable Executor executor;

  public Moments(EngineContext context, Rules calendar, Books books, Referee referee) {
    this.context = context;
    this.referee = referee;
    this.books = books;
    request = new Situation(context, calendar, books, memory, referee.accounts());
    event = request.blank();
    schedules = new Schedules(context, calendar);
  }

  /** Given once, as the engine is put together. */
  public void carryOutBy(Executor actions) {
    executor = actions;
  }

  /** A situation of the caller's own. */
  public Situation situation() {
    return request.blank();
  }

  /** Takes the declarations of the rule set now in force. */
  public void declare() {
    memory.declare(referee.gauges(), referee.variables(), context.stamp.timeNs);
  }

  /** The decisions that fit a book's variables. */
  public Decisions refined(Book book, Decisions decisions) {
    return referee.refine(decisions, event.at(Moment.NEW_RULES, book, null));
  }

  /** Watches every book afresh, under the decisions that it is about to follow. */
  public void watchAll(Function<Book, @Nullable Decisions> next) {
    schedules.clear();
    standIns = referee.standIns();
    for (int i = 0; i < standIns.size(); i++) {
      standIns.get(i).number = Long.MAX_VALUE - standIns.size() + i;
      watch(standIns.get(i), standIns.get(i).decisions());
    }
    books.all().forEach(book -> watch(book, next.apply(book)));
    recountWorking();
  }

  public void watch(Book book, @Nullable Decisions decisions) {
    MomentRules rules = decisions == null ? null : referee.watching(decisions);
    book.watcher = null;
    if (rules != null) {
      BookWatcher watcher = new BookWatcher(book, rules, this, event);
      book.watcher = watcher;
      schedules.add(watcher);
    }
  }

  /** Forgets a book that has been dropped. */
  public void forget(Book book) {
    unwatch(book);
    memory.forgetBook(book.instrument(), context.stamp.timeNs);
  }

  public void unwatch(Book book) {
    if (book.watcher instanceof BookWatcher watcher) {
      schedules.remove(watcher);
    }
  }

  /**
   * Whether a rule could tell the book from one made afresh: by its first use, or on a schedule.
   */
  public boolean tellsItsAge(Book book) {
    return book.watcher instanceof BookWatcher watcher
        && (watcher.wants(Moment.FIRST_USE) || !watcher.rules.schedules().isEmpty());
  }

  /** Works out the gauges of working orders again, which is why they need no saving. */
  public void recountWorking() {
    if (memory.gauges.length > 0) {
      memory.clear(Gauge.Span.WORKING);
      context.orders.forEach(
          order -> {
            order.shares(null);
            if (order.book().watcher instanceof BookWatcher watcher
                && (order.cross() == null || order.cross().whole != order)) {
              watcher.recount(order);
            }
          });
    }
  }

  /** The books, and then the stand-ins. */
  public List<Book> everyBook() {
    return Stream.concat(books.all().stream(), standIns.stream()).toList();
  }

  /** Asks the rules of some books about a moment that has no order. */
  public void ask(Moment moment, List<Book> some) {
    for (Book book : some) {
      if (book.watcher instanceof BookWatcher watcher && watcher.wants(moment)) {
        watcher.at(moment, "", null, Map.of()).forEach(defer);
      }
    }
  }

  /** Asks about every schedule that is due now, before any of their rules acts. */
  public void ringAlarms() {
    for (Schedules.Alarm alarm = schedules.take(); alarm != null; alarm = schedules.take()) {
      alarm.watcher.at(Moment.TIMER, alarm.schedule.name(), null, Map.of()).forEach(defer);
      schedules.again(alarm);
    }
  }

  /** Asks about a timer that has run out. */
  public void ring(Variable.Entry timer) {
    Variable.Shape shape = timer.variable.shape;
    Map<String, String> carried = new HashMap<>();
    for (int i = 0; i < shape.keys().size(); i++) {
      carried.put(shape.keys().get(i), timer.key()[i]);
    }
    String id = carried.get(Key.ORDER);
    Order order = id == null ? null : context.orders.find(id, TextKey.of(id));
    String instrument = timer.held.instrument();
    Book book = books.find(instrument);
    if (book == null) {
      book =
          standIns.stream()
              .filter(one -> one.instrument().equals(instrument))
              .findFirst()
              .orElse(Book.NONE);
    }
    if ((id == null || order != null) && book.watcher instanceof BookWatcher watcher) {
      watcher.at(Moment.TIMER, shape.name(), order, carried).forEach(defer);
    }
  }

  /** Takes what the rules have done since this was last called. */
  public List<Deed> takePending() {
    if (pending.isEmpty()) {
      return List.of();
    }
    List<Deed> taken = pending;
    pending = new ArrayList<>();
    return taken;
  }

  public void defer(Deed deed) {
    pending.add(deed);
    context.unsettled = true;
  }

  void hasChanged(Book book) {
    if (!changed.contains(book)) {
      changed.add(book);
    }
    context.unsettled = true;
  }

  /** Whether {@link #askAboutChanges} has anything to ask. */
  public boolean hasChanges() {
    return !changed.isEmpty();
  }

  /** Asks once about each book that has changed since it was last asked about. */
  public void askAboutChanges() {
    for (int i = 0; i < changed.size(); i++) {
      Book book = changed.get(i);
      if (book.watcher instanceof BookWatcher watcher
          && watcher.wants(Moment.CHANGED)
          && books.find(book.instrument()) == book) {
        watcher.awaitsChange = true;
        watcher.changed();
      }
    }
    changed.clear();
  }

  void hasTraded(BookWatcher watcher) {
    traded.add(watcher);
    context.unsettled = true;
  }

  /** A pause that comes with a stop is not put off, so that the remainder rests in it. */
  void beforeTrade(List<Deed> deeds, boolean stopped) {
    for (Deed deed : deeds) {
      if (stopped
          && deed.effect() instanceof MarketEffect.SetPhase set
          && set.phase() != Phase.OPEN) {
        requireNonNull(executor).pauseNow(deed);
      } else {
        defer(deed);
      }
    }
  }

  @Override
  public boolean mayDecide(Order order, @Nullable Order earlier, Handling handling) {
    return referee.mayDecide(about(order, earlier, handling), handling);
  }

  @Override
  public Handling decide(Asking asking, Order order, @Nullable Order earlier, Handling handling) {
    return referee.decide(asking, about(order, earlier, handling), handling, defer);
  }

  private Situation about(Order order, @Nullable Order earlier, Handling handling) {
    request.book = order.book();
    request.order = order;
    request.handling = handling;
    request.earlierPrice = earlier == null ? Prices.NONE : earlier.price;
    request.earlierLots = earlier == null ? Prices.NONE : earlier.open;
    return request;
  }

  @Override
  public @Nullable Refusal enforce(Order order, Handling handling) {
    return referee.enforce(order, handling);
  }

  @Override
  public @Nullable String fault(Fields fields) {
    return referee.fault(fields);
  }

  @Override
  public void finished(@Nullable Order order) {
    if (order != null && order.book().watcher instanceof BookWatcher watcher) {
      watcher.finished(order);
    }
    if (context.unsettled) {
      for (int i = 0; i < traded.size(); i++) {
        traded.get(i).finished(null);
      }
      traded.clear();
      requireNonNull(executor).settle();
    }
  }
}

package dev.edict.tools.prove;

import dev.edict.drl.values.FieldDeclaration;
import dev.edict.input.Scalars;
import dev.edict.tools.files.Column;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Makes up one script's steps. It does not see what comes of them. */
final class FlowMaker {
  final Set<Habit> habits = EnumSet.noneOf(Habit.class);
  final FigureMaker figures;
  private final Candidates from;
  private final Dice dice;
  private final List<ScriptStep> steps = new ArrayList<>();
  private final List<ScriptStep> orders = new ArrayList<>();
  private final List<Runnable> moves = new ArrayList<>();
  private final List<String> traders;
  private final List<Candidates.Listed> books = new ArrayList<>();
  private final String prefix;
  private LocalTime time = ScriptClock.START;
  private int ids;

  /** Its ids start with {@code prefix}. */
  FlowMaker(Candidates from, Dice dice, String prefix) {
    this.from = from;
    this.dice = dice;
    this.prefix = prefix;
    double stray = dice.among(List.of(0.0, 0.1, 0.3));
    for (Habit habit : Habit.values()) {
      if (dice.chance(from.suggested.contains(habit) ? 0.65 : stray)) {
        habits.add(habit);
      }
    }
    figures = new FigureMaker(from, habits, dice);
    List<String> names = CastMaker.names(CastMaker.TRADERS, from);
    traders =
        has(Habit.ONE_TRADER) ? List.of(names.get(0), names.get(0), dice.among(names)) : names;
    books.add(from.books.get(0));
    if (has(Habit.OTHER_BOOKS)) {
      books.addAll(
          dice.chance(0.4)
              ? from.books.subList(1, Math.min(3, from.books.size()))
              : List.of(dice.among(from.books)));
    }
    offer(5, () -> add(order(book())));
    offer(3, this::trade);
    offer(from.near.durations.isEmpty() ? 1 : 3, this::pass);
    offer(from.near.times.isEmpty() ? 0 : 2, this::moveToEdge);
    offer(dice.below(2), () -> mark("anchor"));
    offer(Habit.AMENDMENTS, 3, this::amend);
    offer(Habit.CANCELS, 3, () -> add(about("cancel")));
    offer(Habit.CROSSES, 2, this::cross);
    offer(Habit.QUOTE_REQUESTS, 1, () -> add(entry("rfq", book())));
    offer(Habit.PHASES, 1, this::phase);
    offer(Habit.SETTLEMENTS, 1, () -> mark("settle"));
    offer(Habit.TURNS, 1, () -> add(ScriptStep.of(ScriptStep.TURN)));
    offer(Habit.AFTER_TRADE, 2, this::afterTrade);
    offer(Habit.BURSTS, 1, this::burst);
  }

  private void offer(Habit habit, int weight, Runnable move) {
    offer(has(habit) ? weight : 0, move);
  }

  private void offer(int weight, Runnable move) {
    moves.addAll(Collections.nCopies(weight, move));
  }

  private boolean has(Habit habit) {
    return habits.contains(habit);
  }

  private boolean uses(Habit habit, double chance) {
    return has(habit) && dice.chance(chance);
  }

  /** Gives its books their first prices, and perhaps starts near a time that the rules name. */
  FlowMaker open() {
    if (!from.near.times.isEmpty() && dice.chance(0.6)) {
      moveToEdge();
    }
    for (Candidates.Listed book : books) {
      if (dice.chance(0.9)) {
        add(
            ScriptStep.of(has(Habit.SETTLEMENTS) ? "settle" : "anchor")
                .with(Column.INSTRUMENT, book.symbol())
                .with(Column.PRICE, book.show(figures.start(book))));
      }
    }
    return this;
  }

  /** Goes on from steps that were made elsewhere. */
  FlowMaker after(List<ScriptStep> earlier) {
    earlier.forEach(this::add);
    return this;
  }

  FlowMaker move(int times) {
    for (int i = 0; i < times; i++) {
      dice.among(moves).run();
    }
    return this;
  }

  /** Lets whatever is pending finish. */
  FlowMaker close() {
    add(ScriptStep.waiting(from.longestWaitNs()));
    if (uses(Habit.TURNS, 0.7)) {
      add(ScriptStep.of(ScriptStep.TURN));
    }
    return this;
  }

  List<ScriptStep> steps() {
    return steps;
  }

  private void add(ScriptStep step) {
    steps.add(step);
    figures.note(step);
    if (step.is("new") || step.is("cross")) {
      orders.add(step);
    } else if (step.is(ScriptStep.WAIT)) {
      time = time.plusNanos(step.waitNs());
    } else if (step.is(ScriptStep.TIME)) {
      time = LocalTime.parse(step.get(Column.TIME));
    }
  }

  private Candidates.Listed book() {
    return dice.among(books);
  }

  Candidates.Listed bookOf(ScriptStep step) {
    return from.books.stream()
        .filter(book -> book.symbol().equals(step.get(Column.INSTRUMENT)))
        .findFirst()
        .orElse(books.get(0));
  }

  private ScriptStep entry(String action, Candidates.Listed book) {
    ScriptStep step =
        ScriptStep.of(action)
            .with(Column.ID, prefix + ++ids)
            .with(Column.TRADER, dice.among(traders))
            .with(Column.INSTRUMENT, book.symbol())
            .with(Column.QUANTITY, Long.toString(figures.quantity()));
    return uses(Habit.ACCOUNTS, 0.85) ? step.with(Column.ACCOUNT, account()) : step;
  }

  private String account() {
    List<String> accounts = CastMaker.names(CastMaker.ACCOUNTS, from);
    return uses(Habit.ONE_TRADER, 0.5) ? accounts.get(0) : dice.among(accounts);
  }

  private ScriptStep order(Candidates.Listed book) {
    return withTerms(
        entry("new", book)
            .with(Column.SIDE, dice.word("buy", "sell"))
            .with(Column.PRICE, book.show(figures.price(book))));
  }

  /** The same order or cross, perhaps with more terms. */
  ScriptStep withTerms(ScriptStep plain) {
    ScriptStep step = plain;
    Candidates.Listed book = bookOf(plain);
    if (step.is("new") && step.has(Column.PRICE)) {
      long price = Scalars.price(step.get(Column.PRICE));
      if (uses(Habit.STOPS, 0.35)) {
        int sign = step.get(Column.SIDE).equals("buy") ? 1 : -1;
        long stop = price + sign * book.tick() * dice.below(3);
        long limit = stop + (dice.chance(0.5) ? 0 : sign * figures.distance(book, stop));
        step =
            step.with(Column.STOP_PRICE, book.show(stop))
                .with(Column.PRICE, dice.chance(0.4) ? "" : book.show(limit));
      } else if (uses(Habit.MARKET_ORDERS, 0.25)) {
        step = step.with(Column.PRICE, "");
      }
    }
    if (step.is("new") && uses(Habit.TIME_IN_FORCE, 0.3)) {
      String tif = dice.word("ioc", "fok", "gtc", "gtd");
      step =
          step.with(Column.TIF, tif)
              .with(Column.EXPIRES, tif.equals("gtd") ? from.date.toString() : "");
    }
    if (uses(Habit.RESERVE, step.is("new") ? 0.35 : 0.15)) {
      step = step.with(Column.DISPLAY, dice.chance(0.6) ? "1" : Long.toString(figures.quantity()));
    }
    if (uses(Habit.ARRANGEMENTS, 0.7)) {
      step =
          step.with(Column.ARRANGEMENT, step.is("new") ? "deal" : "")
              .with(Column.BASIS, dice.word("pre-execution", "discretion", "price-time"));
    }
    if (uses(Habit.SCREENS, 0.6)) {
      step = step.with(Column.CHANNEL, "screen").with(Column.CONFIRMED, dice.word("", "", "true"));
    }
    for (FieldDeclaration field : from.fields) {
      if (field.holder() == FieldDeclaration.Holder.ORDER && dice.chance(0.5)) {
        step = step.withField(field.name(), CastMaker.value(field.declared(), from, dice));
      }
    }
    return step;
  }

  /** Two orders that would trade, perhaps with the anchor moved to let them. */
  private void trade() {
    Candidates.Listed book = book();
    String price = book.show(figures.price(book));
    if (dice.chance(from.near.percents.isEmpty() ? 0.15 : 0.7)) {
      add(ScriptStep.of("anchor").with(Column.INSTRUMENT, book.symbol()).with(Column.PRICE, price));
    }
    boolean buys = dice.chance(0.5);
    ScriptStep resting =
        entry("new", book).with(Column.SIDE, buys ? "sell" : "buy").with(Column.PRICE, price);
    boolean plain = !has(Habit.ARRANGEMENTS) && dice.chance(0.5);
    add(plain ? resting : withTerms(resting));
    if (uses(Habit.ARRANGEMENTS, 0.5)) {
      pass();
    }
    ScriptStep taking =
        entry("new", book).with(Column.SIDE, buys ? "buy" : "sell").with(Column.PRICE, price);
    if (dice.chance(0.6)) {
      taking = taking.with(Column.QUANTITY, resting.get(Column.QUANTITY));
    }
    add(plain ? taking : withTerms(taking));
  }

  private void cross() {
    Candidates.Listed book = book();
    ScriptStep step = entry("cross", book).with(Column.PRICE, book.show(figures.price(book)));
    if (uses(Habit.ACCOUNTS, 0.85)) {
      step = step.with(Column.CONTRA_ACCOUNT, account());
    }
    if (dice.chance(0.2)) {
      step = step.with(Column.CONTRA_TRADER, dice.among(traders));
    }
    if (uses(Habit.ARRANGEMENTS, 0.5)) {
      step = step.with(Column.AGREED, time.minusNanos(figures.waitNs()).toString());
    }
    add(withTerms(step));
  }

  /** A request about an earlier order, which is entered first if there is none. */
  private ScriptStep about(String action) {
    if (orders.isEmpty()) {
      add(order(book()));
    }
    ScriptStep order = dice.recent(orders);
    return ScriptStep.of(action)
        .with(Column.ID, order.get(Column.ID))
        .with(Column.TRADER, order.get(Column.TRADER));
  }

  private void amend() {
    ScriptStep step = about("amend");
    String id = step.get(Column.ID);
    Candidates.Listed book =
        bookOf(orders.stream().filter(one -> one.get(Column.ID).equals(id)).findAny().orElse(step));
    add(
        dice.chance(0.5)
            ? step.with(Column.QUANTITY, Long.toString(figures.quantity()))
            : step.with(Column.PRICE, book.show(figures.price(book))));
  }

  private void burst() {
    ScriptStep order = order(book());
    boolean cancelled = uses(Habit.CANCELS, 0.3);
    for (int i = figures.repeats(); i > 0; i--) {
      add(order.with(Column.ID, prefix + ++ids));
      if (cancelled) {
        add(
            ScriptStep.of("cancel")
                .with(Column.ID, prefix + ids)
                .with(Column.TRADER, order.get(Column.TRADER)));
      }
    }
  }

  private void pass() {
    add(ScriptStep.waiting(figures.waitNs()));
  }

  private void moveToEdge() {
    List<LocalTime> ahead =
        from.near.times.stream()
            .flatMap(edge -> Stream.of(edge.minusMinutes(1), edge, edge.plusMinutes(1)))
            .filter(edge -> steps.isEmpty() || edge.isAfter(time))
            .sorted()
            .toList();
    if (!ahead.isEmpty()) {
      LocalTime next = steps.isEmpty() || dice.chance(0.4) ? dice.among(ahead) : ahead.get(0);
      add(ScriptStep.of(ScriptStep.TIME).with(Column.TIME, next.toString()));
    }
  }

  private void mark(String action) {
    Candidates.Listed book = book();
    add(
        ScriptStep.of(action)
            .with(Column.INSTRUMENT, book.symbol())
            .with(Column.PRICE, book.show(figures.price(book))));
  }

  private void phase() {
    ScriptStep step = ScriptStep.of("phase").with(Column.INSTRUMENT, book().symbol());
    add(step.with(Column.PHASE, dice.word("pre-open", "pre-open", "halted", "closed")));
    for (int i = dice.below(5); i > 0; i--) {
      add(has(Habit.AMENDMENTS) && dice.chance(0.2) ? about("cancel") : order(book()));
    }
    add(step.with(Column.PHASE, "open"));
  }

  private void afterTrade() {
    ScriptStep step =
        ScriptStep.of(dice.word("allege-error", "give-up"))
            .with(Column.TRADER, dice.among(traders))
            .with(Column.TRADE_ID, dice.word("1", "1", "2"));
    add(
        step.is("give-up")
            ? step.with(Column.SIDE, dice.word("buy", "sell")).with(Column.MEMBER, "CLEAR-BETA")
            : step);
  }
}

package dev.edict.tools.prove;

import dev.edict.input.Scalars;
import dev.edict.tools.files.Column;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes a script short, round and plain, while it still meets its goal. */
final class Shrinker {
  private static final int MOST_PLAYS = 500;
  private static final List<Column> PRICES = List.of(Column.PRICE, Column.STOP_PRICE);
  private static final List<Column> TRADERS = List.of(Column.TRADER, Column.CONTRA_TRADER);
  private static final List<List<Column>> TERMS =
      List.of(
          List.of(Column.STOP_PRICE),
          List.of(Column.TIF, Column.EXPIRES),
          List.of(Column.DISPLAY),
          List.of(Column.ACCOUNT),
          List.of(Column.CONTRA_ACCOUNT),
          List.of(Column.CONTRA_TRADER),
          List.of(Column.ARRANGEMENT, Column.BASIS),
          List.of(Column.AGREED),
          List.of(Column.CHANNEL),
          List.of(Column.CONFIRMED));

  private final Goal goal;
  private final Candidates from;
  private final Effort effort;
  private Script best;
  private int plays;

  private Shrinker(Script found, Goal goal, Candidates from, Effort effort) {
    best = found;
    this.goal = goal;
    this.from = from;
    this.effort = effort;
  }

  static Script shrink(Script found, Goal goal, Candidates from, Effort effort) {
    Shrinker shrinker = new Shrinker(found, goal, from, effort);
    shrinker.run();
    return shrinker.best;
  }

  private void run() {
    attempt(best.without(Math.min(goal.metAt(best) + 1, size()), size()));
    dropSteps();
    dropTraits();
    attempt(new Script(from.date, best.cast(), best.steps()));
    int before;
    do {
      before = size();
      dropTerms();
      round();
      dropSteps();
      dropPairs();
    } while (size() < before);
    dropTraits();
    // A script must have only steps that can be written, and plain names, whatever that costs.
    BitSet skipped = goal.play(best, goal.subject()).skipped;
    for (int i = skipped.length() - 1; i >= 0; i = skipped.previousSetBit(i - 1)) {
      best = best.without(i, i + 1);
    }
    Script named = PlainNames.of(best, from);
    best = goal.isMetBy(named) ? named : best;
  }

  private int size() {
    return best.steps().size();
  }

  private boolean attempt(Script smaller) {
    if (smaller.equals(best)
        || plays++ >= MOST_PLAYS
        || effort.isOver()
        || !goal.isMetBy(smaller)) {
      return false;
    }
    best = smaller;
    return true;
  }

  private void dropSteps() {
    for (int chunk = Math.max(1, size() / 2); chunk >= 1; chunk /= 2) {
      for (int end = size(); end > 0; end -= chunk) {
        attempt(best.without(Math.max(0, end - chunk), end));
      }
    }
  }

  /** Two steps may each be needed only to undo the other, and two waits may be one. */
  private void dropPairs() {
    for (int i = size() - 2; i >= 0; i--) {
      if (i + 1 < size()) {
        ScriptStep step = best.steps().get(i);
        ScriptStep next = best.steps().get(i + 1);
        if (step.is(ScriptStep.WAIT) && next.is(ScriptStep.WAIT)) {
          attempt(
              best.with(i, ScriptStep.waiting(step.waitNs() + next.waitNs()))
                  .without(i + 1, i + 2));
        } else if (!attempt(best.without(i, i + 2)) && step.is("new") && size() <= 12) {
          foldAmendment(i);
        }
      }
    }
  }

  /** An order and its amendment may be one order. */
  private void foldAmendment(int index) {
    ScriptStep order = best.steps().get(index);
    for (int i = index + 1; i < size(); i++) {
      ScriptStep step = best.steps().get(i);
      if (step.is("amend") && step.get(Column.ID).equals(order.get(Column.ID))) {
        Column column = step.has(Column.PRICE) ? Column.PRICE : Column.QUANTITY;
        attempt(best.with(i, order.with(column, step.get(column))).without(index, index + 1));
        return;
      }
    }
  }

  private void dropTraits() {
    if (best.cast().traits.isEmpty() || attempt(best.with(Cast.NONE))) {
      return;
    }
    for (String name : best.cast().traits.stream().map(Cast.Trait::name).distinct().toList()) {
      attempt(best.with(best.cast().without(trait -> trait.name().equals(name))));
    }
    for (Cast.Trait trait : best.cast().traits) {
      attempt(best.with(best.cast().without(trait::equals)));
    }
  }

  private void dropTerms() {
    TERMS.forEach(columns -> simplify(step -> step.map(columns, cell -> "")));
    from.fields.forEach(field -> simplify(step -> step.withField(field.name(), "")));
    simplify(step -> step.is("settle") ? step.with(Column.ACTION, "anchor") : step);
    attempt(best.map(step -> step.is("new") ? step.with(Column.SIDE, "buy") : step));
    String symbol = from.books.get(0).symbol();
    attempt(best.map(step -> step.map(List.of(Column.INSTRUMENT), other -> symbol)));
    // An order that trades with its own trader's looks as if that mattered.
    if (best.values(TRADERS).size() == 1 && best.values(List.of(Column.SIDE)).size() == 2) {
      String other = best.values(TRADERS).contains("bob") ? "ann" : "bob";
      Set<String> sells = new HashSet<>();
      best.steps().stream()
          .filter(step -> step.is("new") && step.get(Column.SIDE).equals("sell"))
          .forEach(step -> sells.add(step.get(Column.ID)));
      attempt(
          best.map(
              step ->
                  sells.contains(step.get(Column.ID)) ? step.with(Column.TRADER, other) : step));
    }
  }

  /** Tries a change on every step at once, and then on each. */
  private void simplify(UnaryOperator<ScriptStep> simpler) {
    if (!attempt(best.map(simpler)) && size() <= 20) {
      for (int i = 0; i < size(); i++) {
        attempt(best.with(i, simpler.apply(best.steps().get(i))));
      }
    }
  }

  private void round() {
    List<Column> quantity = List.of(Column.QUANTITY);
    simplify(step -> step.map(quantity, any -> "1"));
    for (String lots : best.values(quantity)) {
      replace(quantity, lots, rounder(Long.parseLong(lots), 0, 1).map(String::valueOf));
    }
    Candidates.Listed book = from.books.get(0);
    List<String> prices = best.values(PRICES);
    if (!prices.isEmpty()) {
      long shift = book.base() - Scalars.price(prices.get(0));
      attempt(best.map(step -> step.map(PRICES, price -> book.show(Scalars.price(price) + shift))));
    }
    for (String price : best.values(PRICES)) {
      Stream<Long> rounder = rounder(Scalars.price(price), book.base(), book.tick());
      replace(PRICES, price, Stream.concat(Stream.of(book.base()), rounder).map(book::show));
    }
    for (int i = 0; i < size(); i++) {
      ScriptStep step = best.steps().get(i);
      if (step.is(ScriptStep.WAIT)) {
        for (long wait :
            Stream.concat(from.near.durations.stream(), rounder(step.waitNs(), 0, 1_000_000))
                .toList()) {
          if (wait == step.waitNs()
              || (wait > 0 && attempt(best.with(i, ScriptStep.waiting(wait))))) {
            break;
          }
        }
      }
    }
  }

  /** Puts the first that will do in place of a value, wherever it stands. */
  private void replace(List<Column> columns, String value, Stream<String> choices) {
    for (String choice : choices.toList()) {
      if (choice.equals(value)
          || attempt(
              best.map(step -> step.map(columns, own -> own.equals(value) ? choice : own)))) {
        return;
      }
    }
  }

  /** Values near one, at round distances from an origin, the roundest first. */
  private static Stream<Long> rounder(long value, long origin, long unit) {
    long distance = Math.abs(value - origin);
    long power = unit;
    while (power <= distance / 10) {
      power *= 10;
    }
    long down = distance / power * power;
    return Stream.of(unit, power, down, down + power)
        .distinct()
        .map(near -> origin + Long.signum(value - origin) * near);
  }
}

package dev.edict.tools.prove;

import dev.edict.input.Scalars;
import dev.edict.tools.files.Column;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Gives one instrument's scripts: fresh ones, and variations on those that have reached something
 * new in the rules in question. That is how a search climbs to a state that takes many steps.
 */
final class Breeder {
  private static final int LONGEST_KEPT = 150;
  private static final List<Column> PRICES = List.of(Column.PRICE, Column.STOP_PRICE);

  private final Candidates from;
  private final Dice dice;
  private final List<Script> kept;
  private final Set<String> reached = new HashSet<>();

  /** It starts from the scripts in {@code kept}, and adds to them. */
  Breeder(Candidates from, Dice dice, List<Script> kept) {
    this.from = from;
    this.dice = dice;
    this.kept = kept;
  }

  Script next() {
    FlowMaker maker = maker();
    if (kept.isEmpty() || dice.chance(0.4)) {
      return fresh(maker);
    }
    Script script = dice.recent(kept);
    for (int i = dice.below(3); i > 0; i--) {
      script = vary(script, maker);
    }
    int cut = dice.chance(0.7) ? script.steps().size() : dice.below(script.steps().size() + 1);
    maker
        .after(script.steps().subList(0, cut))
        .move(1 + dice.below(cut == script.steps().size() ? 12 : 3));
    return script.with(
        maker.after(script.steps().subList(cut, script.steps().size())).close().steps());
  }

  /** A script with a step or two changed or added. */
  Script near(Script precedent) {
    FlowMaker maker = maker();
    Script script =
        dice.chance(0.1) ? new Script(from.date, precedent.cast(), precedent.steps()) : precedent;
    for (int i = dice.below(3); i > 0; i--) {
      script = dice.chance(0.6) ? vary(script, maker) : recast(script, maker);
    }
    int size = script.steps().size();
    int cut = dice.chance(0.4) ? size : dice.below(size + 1);
    maker
        .after(script.steps().subList(0, cut))
        .move(dice.below(3))
        .after(script.steps().subList(cut, size));
    return script.with((dice.chance(0.5) ? maker.move(dice.below(4)).close() : maker).steps());
  }

  private FlowMaker maker() {
    return new FlowMaker(from, dice, "n" + dice.below(1_000_000) + "-");
  }

  /** Moves steps to another trader, account or book, repeats or drops one, or drops a trait. */
  private Script recast(Script script, FlowMaker maker) {
    if (script.steps().isEmpty()) {
      return script;
    }
    int index = dice.below(script.steps().size());
    ScriptStep step = script.steps().get(index);
    int choice = dice.below(7);
    if (choice == 0) {
      return script.without(index, index + 1);
    } else if (choice == 1) {
      List<ScriptStep> steps = new ArrayList<>(script.steps());
      steps.add(
          index + 1 + (dice.chance(0.5) ? 0 : dice.below(steps.size() - index)),
          step.enters() ? step.with(Column.ID, "again-" + dice.below(1_000_000)) : step);
      return script.with(steps);
    } else if (choice == 2 && !script.cast().traits.isEmpty()) {
      return script.with(script.cast().without(dice.among(script.cast().traits)::equals));
    } else if (step.is(ScriptStep.WAIT)) {
      long unit = Nudges.unitOf(dice.chance(0.5) ? step.waitNs() : maker.figures.waitNs());
      return script.with(
          index, ScriptStep.waiting(Math.max(1, step.waitNs() + dice.sign() * unit)));
    }
    Column column = dice.among(List.of(Column.TRADER, Column.ACCOUNT, Column.INSTRUMENT));
    String other =
        column == Column.INSTRUMENT
            ? dice.among(from.books).symbol()
            : dice.among(
                Stream.concat(script.values(List.of(column)).stream(), Stream.of("other"))
                    .toList());
    String was = step.get(column);
    List<ScriptStep> steps = new ArrayList<>(script.steps());
    for (int i = index, end = dice.chance(0.5) ? index + 1 : steps.size(); i < end; i++) {
      steps.set(i, steps.get(i).map(List.of(column), own -> own.equals(was) ? other : own));
    }
    return script.with(steps);
  }

  private Script fresh(FlowMaker maker) {
    Cast cast = CastMaker.make(from, maker.habits, dice);
    maker.open();
    LocalDate date = from.date;
    if (!from.otherDates.isEmpty() && dice.chance(0.5)) {
      date = dice.among(from.otherDates);
    } else if (maker.habits.contains(Habit.TURNS) && dice.chance(0.25)) {
      // Orders from the date before meet the rules as they come into force.
      date = ScriptClock.tradeDate(from.calendar, date.minusDays(1), -1);
      maker.move(4).after(List.of(ScriptStep.of(ScriptStep.TURN)));
    }
    return new Script(date, cast, maker.move(6 + dice.below(24)).close().steps());
  }

  private Script vary(Script script, FlowMaker maker) {
    if (script.steps().isEmpty()) {
      return script;
    }
    if (dice.chance(0.1)) {
      return script.with(CastMaker.make(from, maker.habits, dice));
    }
    if (dice.chance(0.15)) {
      return script.map(step -> mirrored(step, maker.bookOf(step)));
    }
    int index = dice.below(script.steps().size());
    ScriptStep step = script.steps().get(index);
    Candidates.Listed book = maker.bookOf(step);
    int sign = dice.sign();
    if (step.is(ScriptStep.WAIT)) {
      return script.with(index, ScriptStep.waiting(maker.figures.waitNs()));
    }
    if (step.has(Column.PRICE) && dice.chance(0.4)) {
      String price = step.get(Column.PRICE);
      String moved = book.show(Scalars.price(price) + sign * book.tick());
      return dice.chance(0.5)
          ? script.with(index, step.with(Column.PRICE, moved))
          : script.map(one -> one.map(PRICES, own -> own.equals(price) ? moved : own));
    }
    if (step.has(Column.QUANTITY) && dice.chance(0.5)) {
      long quantity = Math.max(1, Long.parseLong(step.get(Column.QUANTITY)) + sign);
      return script.with(index, step.with(Column.QUANTITY, Long.toString(quantity)));
    }
    return step.is("new") || step.is("cross")
        ? script.with(index, maker.withTerms(step))
        : script.without(index, index + 1);
  }

  /** The other side, at prices as far the other way. */
  private static ScriptStep mirrored(ScriptStep step, Candidates.Listed book) {
    return step.map(List.of(Column.SIDE), side -> side.equals("buy") ? "sell" : "buy")
        .map(PRICES, price -> book.show(2 * book.base() - Scalars.price(price)));
  }

  /** Keeps a script as far as the last step at which a rule in question did something new. */
  void learn(Script script, Transcript transcript) {
    int last = -1;
    for (int i = 0; i < Math.min(LONGEST_KEPT, script.steps().size()); i++) {
      ScriptStep step = script.steps().get(i);
      Set<String> marks = new TreeSet<>();
      for (EventCells event : transcript.events.get(i)) {
        if (from.rules.contains(event.ruleName())) {
          marks.add(event.ruleName() + event.type + event.get("reason"));
        }
      }
      for (String mark : marks) {
        last = reached.add(mark + step.action() + step.get(Column.SIDE)) ? i : last;
      }
    }
    if (last >= 0) {
      kept.add(script.without(last + 1, script.steps().size()));
    }
  }
}

package dev.edict.drl.guards;

import dev.edict.core.Prices;
import dev.edict.core.moments.Situation;
import dev.edict.drl.facts.Question;
import dev.edict.drl.tree.Evaluator;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Match;
import dev.edict.drl.tree.Premise;
import dev.edict.drl.values.Exact;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Conditions as a test that allocates nothing. Where primitives cannot tell, it falls back on
 * another test. For one thread.
 */
public final class Guard implements Predicate<Situation> {
  /** After this many uses a test is worth a class of its own. */
  private static final int BUSY = 5_000;

  private final QuickTest compiled;
  private final Predicate<Situation> inDoubt;
  private Predicate<Situation> test;
  private int uses;

  private Guard(QuickTest compiled, Predicate<Situation> inDoubt) {
    this.compiled = compiled;
    this.inDoubt = inDoubt;
    test = compiled.holds();
  }

  /** Passes if one of the branches could match or fail: too often perhaps, but never too seldom. */
  public static Guard of(List<List<Premise>> branches, Question question) {
    return new Guard(compile(branches, question), situation -> true);
  }

  /** Passes if any of them does. */
  public static Guard any(List<Guard> guards) {
    return new Guard(
        QuickTest.any(guards.stream().map(guard -> guard.compiled).toList()), situation -> true);
  }

  /** Passes always, so that Drools is asked. */
  public static Guard open() {
    return new Guard(QuickTest.ALWAYS, situation -> true);
  }

  /**
   * Passes exactly when a branch matches. Throws {@link ArithmeticException} if one fails.
   *
   * @param quick whether to try primitives first
   */
  public static Guard exactly(List<List<Premise>> branches, Question question, boolean quick) {
    return new Guard(
        quick ? compile(branches, question) : QuickTest.UNKNOWN,
        situation ->
            branches.stream().anyMatch(branch -> first(branch, question, situation) != null));
  }

  /**
   * A number in the core's units, rounded down: {@link Prices#NONE} if it is missing, or if the
   * conditions that give its facts do not hold. It throws {@link ArithmeticException} if it fails.
   */
  public static ToLongFunction<Situation> measure(
      List<Premise> facts, Expr value, Question question, boolean quick) {
    long unit = value.type().decimal() ? Prices.ONE : 1;
    ToLongFunction<Situation> exact =
        situation -> {
          Match match = first(facts, question, situation);
          Object number = match == null ? null : Evaluator.value(value, match);
          return number == null
              ? Prices.NONE
              : Exact.from(number).times(Exact.from(unit)).floor().longValueExact();
        };
    GuardCompiler compiler = new GuardCompiler(question);
    Predicate<Situation> present = compiler.conditions(facts).holds();
    Ratio ratio = compiler.number(value);
    if (!quick || ratio.bottom() % unit != 0) {
      return exact;
    }
    ToLongFunction<Situation> top = ratio.top();
    long finer = ratio.bottom() / unit;
    return situation -> {
      try {
        long raw = present.test(situation) ? top.applyAsLong(situation) : Prices.NONE;
        return finer == 1 || raw == Prices.NONE ? raw : Math.floorDiv(raw, finer);
      } catch (ArithmeticException doubt) {
        return exact.applyAsLong(situation);
      }
    };
  }

  private static @Nullable Match first(
      List<Premise> branch, Question question, Situation situation) {
    Match start = new Match(question.in(situation), "");
    Match match = start.first(branch);
    RuntimeException fault = start.fault();
    if (fault != null) {
      throw new ArithmeticException(fault.getMessage());
    }
    return match;
  }

  private static QuickTest compile(List<List<Premise>> branches, Question question) {
    return QuickTest.any(
        branches.stream().map(branch -> new GuardCompiler(question).conditions(branch)).toList());
  }

  /** Whether the question alone shows that it can never pass. */
  public boolean isShut() {
    return compiled.equals(QuickTest.NEVER);
  }

  /** Whether the question alone shows that it always passes. */
  public boolean isOpen() {
    return compiled.equals(QuickTest.ALWAYS);
  }

  @Override
  public boolean test(Situation situation) {
    if (uses <= BUSY && uses++ == BUSY) {
      test = Rooted.of(test);
    }
    try {
      return test.test(situation);
    } catch (ArithmeticException doubt) {
      return inDoubt.test(situation);
    }
  }
}

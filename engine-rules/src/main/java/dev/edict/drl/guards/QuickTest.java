package dev.edict.drl.guards;

import dev.edict.core.moments.Situation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A condition on primitives. It gives the exact answer, or throws {@link ArithmeticException}.
 *
 * @param doubtful whether it can throw
 */
record QuickTest(Predicate<Situation> holds, boolean doubtful) {
  static final QuickTest ALWAYS = new QuickTest(s -> true, false);
  static final QuickTest NEVER = new QuickTest(s -> false, false);
  static final QuickTest UNKNOWN =
      new QuickTest(
          s -> {
            throw Doubt.INSTANCE;
          },
          true);

  static QuickTest of(boolean outcome) {
    return outcome ? ALWAYS : NEVER;
  }

  QuickTest not() {
    return equals(ALWAYS) || equals(NEVER)
        ? of(equals(NEVER))
        : new QuickTest(holds.negate(), doubtful);
  }

  /** In order, as far as the first that fails: one that would throw before that still does. */
  static QuickTest all(List<QuickTest> tests) {
    List<QuickTest> left = new ArrayList<>();
    for (QuickTest test : tests) {
      if (!test.equals(ALWAYS)) {
        left.add(test);
      }
      if (test.equals(NEVER)) {
        if (left.stream().noneMatch(QuickTest::doubtful)) {
          return NEVER;
        }
        break;
      }
    }
    return left.isEmpty()
        ? ALWAYS
        : left.size() == 1
            ? left.get(0)
            : new QuickTest(chain(left), left.stream().anyMatch(QuickTest::doubtful));
  }

  static QuickTest any(List<QuickTest> tests) {
    List<QuickTest> left = tests.stream().filter(test -> !test.equals(NEVER)).toList();
    if (left.size() < 2) {
      return left.isEmpty() ? NEVER : left.get(0);
    }
    Predicate<Situation> first = left.get(0).holds;
    Predicate<Situation> second = left.get(1).holds;
    Predicate<Situation> rest = any(left.subList(2, left.size())).holds;
    return left.get(0).equals(ALWAYS)
        ? ALWAYS
        : new QuickTest(
            s -> first.test(s) || second.test(s) || rest.test(s),
            left.stream().anyMatch(QuickTest::doubtful));
  }

  /** The compiler sees through captured values, and not through the items of a list. */
  private static Predicate<Situation> chain(List<QuickTest> tests) {
    Predicate<Situation> a = tests.get(0).holds;
    Predicate<Situation> b = tests.get(1).holds;
    if (tests.size() == 2) {
      return s -> a.test(s) && b.test(s);
    }
    Predicate<Situation> c = tests.get(2).holds;
    if (tests.size() == 3) {
      return s -> a.test(s) && b.test(s) && c.test(s);
    }
    Predicate<Situation> d = tests.get(3).holds;
    if (tests.size() == 4) {
      return s -> a.test(s) && b.test(s) && c.test(s) && d.test(s);
    }
    Predicate<Situation> e = tests.get(4).holds;
    Predicate<Situation> rest = all(tests.subList(5, tests.size())).holds;
    return s -> a.test(s) && b.test(s) && c.test(s) && d.test(s) && e.test(s) && rest.test(s);
  }
}

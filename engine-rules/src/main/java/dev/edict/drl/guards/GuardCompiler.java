package dev.edict.drl.guards;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Tick;
import dev.edict.drl.facts.FactField;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Found;
import dev.edict.drl.facts.Question;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.tree.Evaluator;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Match;
import dev.edict.drl.tree.Operator;
import dev.edict.drl.tree.Premise;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Compiles one run of conditions. What the question settles is worked out now, by the exact
 * evaluator; the rest becomes closures on primitives. Whatever they cannot do, they doubt.
 */
final class GuardCompiler {
  /** A taller test is left to the evaluator, which needs far less stack for each operation. */
  private static final int TALLEST = 100;

  private final Question question;

  /** The facts that the question settles. */
  private Match settled;

  private final Set<Integer> settledSlots = new HashSet<>();

  /** How to get the subject of each pattern that the question does not settle. */
  private final Map<Integer, Function<Situation, @Nullable Object>> subjects = new HashMap<>();

  GuardCompiler(Question question) {
    this.question = question;
    settled = new Match(question, "");
  }

  QuickTest conditions(List<Premise> conditions) {
    List<QuickTest> tests = new ArrayList<>();
    for (Premise condition : conditions) {
      if (condition instanceof Premise.Absent absent) {
        tests.add(conditions(absent.conditions()).not());
      } else {
        Premise.Pattern pattern = (Premise.Pattern) condition;
        QuickTest found = find(pattern);
        tests.add(found);
        if (found.equals(QuickTest.NEVER) || found.equals(QuickTest.UNKNOWN)) {
          break;
        }
        pattern.tests().forEach(test -> tests.add(test(test)));
      }
    }
    return QuickTest.all(tests);
  }

  private QuickTest find(Premise.Pattern pattern) {
    FactType.Source source = pattern.fact().source();
    if (source instanceof FactType.Given given) {
      List<?> facts = given.subjects().apply(question);
      if (facts.size() != 1) {
        return facts.isEmpty() ? QuickTest.NEVER : QuickTest.UNKNOWN;
      }
      settled = settled.with(pattern, facts.get(0));
      settledSlots.add(pattern.slot());
      return QuickTest.ALWAYS;
    } else if (source instanceof FactType.Present present) {
      Function<Situation, @Nullable Object> subject = present.subject();
      Set<Moment> moments = pattern.fact().moments();
      if (!moments.isEmpty()) {
        subjects.put(pattern.slot(), s -> s);
        return QuickTest.of(question.moment() != null && moments.contains(question.moment()));
      }
      subjects.put(pattern.slot(), subject);
      boolean always = present.standIn().apply(question) != null;
      return always ? QuickTest.ALWAYS : new QuickTest(s -> subject.apply(s) != null, false);
    }
    return lookUp(pattern, (FactType.Lookup) source);
  }

  private QuickTest lookUp(Premise.Pattern pattern, FactType.Lookup lookup) {
    Found found = lookup.blank(question.circumstances());
    if (found == null) {
      return QuickTest.NEVER;
    }
    subjects.put(pattern.slot(), s -> found);
    List<QuickTest> steps = new ArrayList<>();
    String[] key = found.key;
    for (Key part : lookup.keys()) {
      int index = steps.size();
      Expr selector = pattern.selectors().get(part.name());
      Function<Situation, @Nullable String> text = selector == null ? part::in : text(selector);
      steps.add(
          new QuickTest(
              s -> {
                String value = text.apply(s);
                if (value == null) {
                  throw Doubt.INSTANCE;
                }
                key[index] = value;
                return !value.isEmpty();
              },
              true));
    }
    steps.add(new QuickTest(s -> lookup.find(s, found), true));
    return QuickTest.all(steps);
  }

  /** The expression's value as a list of one, if the question settles it and it does not fail. */
  private @Nullable List<@Nullable Object> constant(Expr expr) {
    if (expr.has(
        part ->
            part instanceof Expr.Read read
                ? !settledSlots.contains(read.slot())
                    && read.field().known().apply(question) == null
                : part instanceof Expr.Call call && call.operator().followsTime())) {
      return null;
    }
    try {
      return Collections.singletonList(Evaluator.value(expr, settled));
    } catch (RuntimeException failsEveryTime) {
      return null;
    }
  }

  private QuickTest test(Expr expr) {
    List<@Nullable Object> constant = constant(expr);
    if (constant != null) {
      return QuickTest.of(Boolean.TRUE.equals(constant.get(0)));
    } else if (expr.height() > TALLEST) {
      return QuickTest.UNKNOWN;
    } else if (!(expr instanceof Expr.Call)) {
      Ratio flag = number(expr);
      ToLongFunction<Situation> raw = flag.top();
      return new QuickTest(s -> raw.applyAsLong(s) > 0, flag.doubtful());
    }
    Expr.Call call = (Expr.Call) expr;
    Expr first = call.operand(0);
    return switch (call.operator()) {
      case AND -> QuickTest.all(List.of(test(first), test(call.operand(1))));
      case OR -> QuickTest.any(List.of(test(first), test(call.operand(1))));
      case NOT -> test(first).not();
      case CHOOSE ->
          QuickTest.any(
              List.of(
                  QuickTest.all(List.of(test(first), test(call.operand(1)))),
                  QuickTest.all(List.of(test(first).not(), test(call.operand(2))))));
      case IN ->
          call.operands().size() == 1
              ? QuickTest.UNKNOWN
              : QuickTest.any(
                  call.operands().stream()
                      .skip(1)
                      .map(one -> compare(Operator.EQUAL, first, one))
                      .toList());
      case CONTAINS -> contains(first, call.operand(1));
      case STARTS_WITH -> texts(first, call.operand(1), String::startsWith);
      case ENDS_WITH -> texts(first, call.operand(1), String::endsWith);
      case IS_EMPTY -> texts(first, first, (text, same) -> text.isEmpty());
      default -> compare(call.operator(), first, call.operand(1));
    };
  }

  private QuickTest contains(Expr whole, Expr part) {
    List<@Nullable Object> constant = constant(whole);
    if (constant != null && constant.get(0) instanceof List<?> items) {
      Set<Object> set = new HashSet<>(items);
      return texts(part, part, (text, same) -> set.contains(text));
    }
    return texts(whole, part, String::contains);
  }

  private QuickTest compare(Operator operator, Expr left, Expr right) {
    Type a = left.type();
    Type b = right.type();
    if (a.is(Type.Unit.TEXT) || b.is(Type.Unit.TEXT)) {
      return switch (operator) {
        case EQUAL -> texts(left, right, String::equals);
        case UNEQUAL -> texts(left, right, String::equals).not();
        default -> texts(left, right, (one, other) -> operator.holds(one.compareTo(other)));
      };
    }
    boolean flags = a.is(Type.Unit.FLAG) || b.is(Type.Unit.FLAG);
    if (flags && (!a.equals(b) || (operator != Operator.EQUAL && operator != Operator.UNEQUAL))) {
      return QuickTest.UNKNOWN;
    }
    try {
      return number(left).compare(operator, number(right));
    } catch (ArithmeticException tooFine) {
      return QuickTest.UNKNOWN;
    }
  }

  private QuickTest texts(Expr left, Expr right, BiPredicate<String, String> holds) {
    if (!left.type().is(Type.Unit.TEXT) || !right.type().is(Type.Unit.TEXT)) {
      return QuickTest.UNKNOWN;
    }
    Function<Situation, @Nullable String> a = text(left);
    Function<Situation, @Nullable String> b = text(right);
    return new QuickTest(
        s -> {
          String one = a.apply(s);
          String other = b.apply(s);
          if (one == null || other == null) {
            throw Doubt.INSTANCE;
          }
          return holds.test(one, other);
        },
        left instanceof Expr.Call || right instanceof Expr.Call);
  }

  /** It gives null for a text that it cannot work out. */
  private Function<Situation, @Nullable String> text(Expr expr) {
    List<@Nullable Object> constant = constant(expr);
    if (constant != null) {
      Object value = constant.get(0);
      String known = value == null ? null : value.toString();
      return s -> known;
    } else if (expr instanceof Expr.Read read) {
      FactField.TextReader<Object> reader = read.field().texts();
      Function<Situation, @Nullable Object> subject = subjects.get(read.slot());
      if (reader != null && subject != null) {
        return s -> reader.read(s, requireNonNull(subject.apply(s)));
      } else if (read.fact().source() instanceof Remembered named
          && read.field().name().equals("name")) {
        return s -> named.name();
      }
    } else if (expr instanceof Expr.Call call
        && call.operator() == Operator.CHOOSE
        && call.type().is(Type.Unit.TEXT)) {
      Predicate<Situation> test = test(call.operand(0)).holds();
      Function<Situation, @Nullable String> ifSo = text(call.operand(1));
      Function<Situation, @Nullable String> ifNot = text(call.operand(2));
      return s -> test.test(s) ? ifSo.apply(s) : ifNot.apply(s);
    }
    return s -> null;
  }

  Ratio number(Expr expr) {
    try {
      List<@Nullable Object> constant = constant(expr);
      if (constant != null) {
        return known(constant.get(0));
      } else if (expr instanceof Expr.Read read) {
        FactField.NumberReader<Object> reader = read.field().numbers();
        Function<Situation, @Nullable Object> subject = subjects.get(read.slot());
        return reader == null || subject == null
            ? Ratio.UNKNOWN
            : new Ratio(
                s -> reader.read(s, requireNonNull(subject.apply(s))),
                read.type().decimal() ? Prices.ONE : 1,
                null,
                read.field().optional(),
                false);
      } else if (expr.type().is(Type.Unit.FLAG)) {
        return expr.has(
                part -> part instanceof Expr.Call call && call.operator() == Operator.CHOOSE)
            ? Ratio.UNKNOWN
            : choose(test(expr), Ratio.of(1, 1), Ratio.of(0, 1));
      }
      return expr.type().isNumber() ? calculate((Expr.Call) expr) : Ratio.UNKNOWN;
    } catch (ArithmeticException tooFine) {
      return Ratio.UNKNOWN;
    }
  }

  private static Ratio known(@Nullable Object value) {
    if (value == null) {
      return new Ratio(s -> Prices.NONE, 1, null, true, false);
    } else if (value instanceof Boolean flag) {
      return Ratio.of(flag ? 1 : 0, 1);
    } else if (value instanceof Long || value instanceof Exact) {
      List<BigInteger> ratio = Exact.from(value).ratio();
      return Ratio.of(ratio.get(0).longValueExact(), ratio.get(1).longValueExact());
    }
    return Ratio.UNKNOWN;
  }

  private static Ratio choose(QuickTest test, Ratio ifSo, Ratio ifNot) {
    long under = ifSo.commonBottom(ifNot);
    Predicate<Situation> holds = test.holds();
    ToLongFunction<Situation> a = ifSo.over(under).top();
    ToLongFunction<Situation> b = ifNot.over(under).top();
    return new Ratio(
        s -> holds.test(s) ? a.applyAsLong(s) : b.applyAsLong(s), under, null, false, true);
  }

  private Ratio calculate(Expr.Call call) {
    Operator operator = call.operator();
    if (operator == Operator.CHOOSE) {
      return choose(
          test(call.operand(0)),
          number(call.operand(1)).present(),
          number(call.operand(2)).present());
    }
    List<Ratio> all = new ArrayList<>();
    for (Expr operand : call.operands()) {
      all.add(number(operand).present());
    }
    Ratio a = all.get(0);
    Ratio b = all.get(all.size() - 1);
    return switch (operator) {
      case ADD -> a.with(b, Math::addExact);
      case SUBTRACT -> a.with(b, Math::subtractExact);
      case MULTIPLY -> a.times(b);
      case DIVIDE ->
          call.type().decimal()
              ? a.dividedBy(b)
              : a.with(b, (x, y) -> Math.negateExact(x) / Math.negateExact(y));
      case REMAINDER -> a.with(b, (x, y) -> x % y);
      case NEGATE -> a.map(Math::negateExact, a.bottom());
      case ABS -> a.map(Math::absExact, a.bottom());
      case MIN -> all.stream().skip(1).reduce(a, (x, y) -> x.with(y, Math::min));
      case MAX -> all.stream().skip(1).reduce(a, (x, y) -> x.with(y, Math::max));
      case PERCENT -> a.times(b).times(Ratio.of(1, 100));
      case ROUND, ROUND_DOWN, ROUND_UP ->
          all.size() == 1 ? onTick(operator, a) : onStep(operator, a, b, call.type());
      case ADD_TICKS -> addTicks(a, call.operand(1));
      default -> Ratio.UNKNOWN;
    };
  }

  private Ratio addTicks(Ratio price, Expr steps) {
    Tick tick = question.circumstances().tick();
    List<@Nullable Object> constant = constant(steps);
    if (tick == null || constant == null || !(constant.get(0) instanceof Long ticks)) {
      return Ratio.UNKNOWN;
    }
    return onTick(ticks < 0 ? Operator.ROUND_UP : Operator.ROUND_DOWN, price)
        .map(x -> Evaluator.addTicks(x, ticks, tick), Prices.ONE);
  }

  private static Ratio onStep(Operator rounding, Ratio value, Ratio step, Type type) {
    Ratio rounded =
        value.with(
            step,
            (x, size) -> {
              if (size <= 0) {
                throw Doubt.INSTANCE;
              }
              long over = Math.floorMod(x, size);
              boolean up =
                  over > 0
                      && (rounding == Operator.ROUND_UP
                          || (rounding == Operator.ROUND && over >= size - over));
              return up ? Math.addExact(x, size - over) : Math.subtractExact(x, over);
            });
    long under = rounded.bottom();
    return type.decimal() ? rounded : rounded.map(x -> x / under, 1);
  }

  private Ratio onTick(Operator rounding, Ratio value) {
    Tick tick = question.circumstances().tick();
    if (tick == null) {
      return Ratio.UNKNOWN;
    }
    long under = value.commonBottom(Ratio.of(1, Prices.ONE));
    long finer = under / Prices.ONE;
    return value
        .over(under)
        .map(
            x -> {
              long price =
                  Math.floorDiv(x, finer)
                      + (rounding == Operator.ROUND_UP && x % finer != 0 ? 1 : 0);
              if (price < -Prices.MAX || price > Prices.MAX) {
                throw Doubt.INSTANCE;
              }
              return Evaluator.onTick(rounding, price, tick);
            },
            Prices.ONE);
  }
}

package dev.edict.drl.tree;

import dev.edict.core.Prices;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.input.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Warns of what one branch of a rule cannot have meant: it never matches, or it may fail. */
public final class Slips {
  private final Problems problems;

  /** The values that the conditions so far have shown to exist. */
  private final Set<String> present = new HashSet<>();

  /** The tests so far that compare a value with something written out, by that value. */
  private final Map<String, List<Expr.Call>> compared = new HashMap<>();

  private boolean impossible;

  public Slips(List<Premise> branch, Problems problems) {
    this.problems = problems;
    follow(branch, present, true);
  }

  /** False if two of these tests can never both hold. */
  public static boolean canAllHold(List<Expr> tests) {
    Slips slips = new Slips(List.of(), new Problems());
    tests.forEach(slips::narrow);
    return !slips.impossible;
  }

  /** Whether two of its tests can never both hold. */
  public boolean isImpossible() {
    return impossible;
  }

  /** Checks one of an action's arguments, which must exist unless it is a text. */
  public void argument(Expr value) {
    sums(value, present);
    if (value.type().isNumber()) {
      needed(value, present);
    }
  }

  private void follow(List<Premise> conditions, Set<String> known, boolean required) {
    for (Premise condition : conditions) {
      if (condition instanceof Premise.Absent absent) {
        follow(absent.conditions(), new HashSet<>(known), false);
      } else {
        for (Expr test : ((Premise.Pattern) condition).tests()) {
          sums(test, known);
          known.addAll(shown(test, true));
          if (required) {
            narrow(test);
          }
        }
      }
    }
  }

  private void sums(Expr expr, Set<String> known) {
    if (!(expr instanceof Expr.Call call)) {
      return;
    }
    for (int i = 0; i < call.operands().size(); i++) {
      Set<String> here = known;
      if (i > 0
          && EnumSet.of(Operator.AND, Operator.OR, Operator.CHOOSE).contains(call.operator())) {
        here = new HashSet<>(known);
        here.addAll(shown(call.operand(0), i == 1 && call.operator() != Operator.OR));
      }
      sums(call.operand(i), here);
      if (call.operator().calculates()) {
        needed(call.operand(i), here);
      }
    }
  }

  private void needed(Expr value, Set<String> known) {
    if (value instanceof Expr.Read read
        && read.field().optional()
        && !known.contains(read.identity())) {
      problems.add(
          read.token()
              .place()
              .warning(
                  "may-be-missing",
                  "`" + read.name() + "` can be null here, and the rule would then fail")
              .withHelp(
                  "test it first, as in "
                      + read.fact().name()
                      + "("
                      + read.field().name()
                      + " != null)"));
    }
  }

  /** The values that must exist if a test comes out as given. */
  private static Set<String> shown(Expr test, boolean outcome) {
    Set<String> shown = new HashSet<>();
    if (!(test instanceof Expr.Call call)) {
      return shown;
    }
    Operator operator = call.operator();
    if (operator == Operator.NOT) {
      return shown(call.operand(0), !outcome);
    } else if (operator == Operator.AND || operator == Operator.OR) {
      shown.addAll(shown(call.operand(0), outcome));
      if (outcome == (operator == Operator.AND)) {
        shown.addAll(shown(call.operand(1), outcome));
      } else {
        shown.retainAll(shown(call.operand(1), outcome));
      }
    } else if (operator.compares() || operator == Operator.IN) {
      boolean withNull = call.operands().stream().anyMatch(one -> one.type().is(Type.Unit.NOTHING));
      boolean proves = (operator == Operator.UNEQUAL) == withNull ? outcome : !outcome;
      for (Expr operand : call.operands()) {
        if (operand instanceof Expr.Read read) {
          shown.addAll(proves ? Set.of(read.identity()) : Set.of());
          shown.addAll(implied(read));
        }
      }
    }
    return shown;
  }

  /** An author who has tested one of these fields is taken to know which values then exist. */
  private static Set<String> implied(Expr.Read read) {
    return switch (read.name()) {
      case "Request.type", "Order.type" -> Set.of("Order.price", "Order.stopPrice");
      case "Request.step" -> Set.of("Order.earlierPrice", "Order.earlierQuantity");
      case "Event.type" -> Set.of("Event.price", "Order.earlierQuantity", "Order.place");
      case "Finished.traded" -> Set.of("Finished.low", "Finished.high");
      case "Instrument.kind", "Instrument.letter", "Instrument.month" ->
          Set.of("Instrument.firstDay", "Contract.strike");
      default -> Set.of();
    };
  }

  private void narrow(Expr test) {
    if (test instanceof Expr.Read flag) {
      narrow(flag, Operator.EQUAL, true);
    } else if (test instanceof Expr.Call call) {
      if (call.operator() == Operator.AND) {
        call.operands().forEach(this::narrow);
      } else if (call.operator() == Operator.NOT && call.operand(0) instanceof Expr.Read flag) {
        narrow(flag, Operator.EQUAL, false);
      } else if ((call.operator().compares() || call.operator() == Operator.IN)
          && call.operand(0) instanceof Expr.Read read
          && call.operands().stream().skip(1).allMatch(one -> one instanceof Expr.Literal)
          && (read.type().isNumber()
              || EnumSet.of(Operator.EQUAL, Operator.UNEQUAL, Operator.IN)
                  .contains(call.operator()))) {
        List<Expr.Call> tests =
            compared.computeIfAbsent(read.identity(), unused -> new ArrayList<>());
        tests.add(call);
        impossible |=
            candidates(read, tests).stream()
                .noneMatch(value -> tests.stream().allMatch(one -> holds(one, value)));
      }
    }
  }

  private void narrow(Expr.Read flag, Operator operator, boolean value) {
    narrow(
        new Expr.Call(
            operator,
            List.of(flag, new Expr.Literal(value, Type.FLAG, flag.token())),
            Type.FLAG,
            flag.token(),
            3));
  }

  /** If any value passes all the tests, one of these does. */
  private static List<@Nullable Object> candidates(Expr.Read read, List<Expr.Call> tests) {
    List<@Nullable Object> values = new ArrayList<>(read.field().words());
    values.addAll(read.type().is(Type.Unit.FLAG) ? List.of(true, false) : List.of());
    if (read.field().optional()) {
      values.add(null);
    }
    if (read.type().is(Type.Unit.TEXT)) {
      values.add(read.field().words().isEmpty() ? "\n" : "");
    }
    Exact step =
        Exact.of(read.type().decimal() ? BigDecimal.valueOf(1, Prices.DECIMALS) : BigDecimal.ONE);
    values.addAll(read.type().isNumber() ? List.of(step) : List.of());
    for (Expr.Call test : tests) {
      for (Expr operand : test.operands()) {
        if (operand instanceof Expr.Literal literal && literal.value() != null) {
          if (!literal.type().isNumber()) {
            values.add(literal.value());
            continue;
          }
          Exact near =
              read.type().decimal()
                  ? Exact.from(literal.value())
                  : Exact.of(new BigDecimal(Exact.from(literal.value()).floor()));
          values.addAll(List.of(near, near.plus(step), near.plus(step.negate())));
        }
      }
    }
    return values;
  }

  private static boolean holds(Expr.Call test, @Nullable Object value) {
    Operator operator = test.operator() == Operator.IN ? Operator.EQUAL : test.operator();
    return test.operands().stream()
        .skip(1)
        .anyMatch(one -> Evaluator.compare(operator, value, ((Expr.Literal) one).value()));
  }
}

package dev.edict.drl.tree;

import dev.edict.drl.syntax.Token;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.input.Problems;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Works out the type of a calculation, and says where its units do not fit. */
public final class Units {
  private final Problems problems;

  Units(Problems problems) {
    this.problems = problems;
  }

  /** Throws {@link InputException} if the operands are of no use to the operator. */
  Type of(Operator operator, List<Expr> operands, Token at) {
    Type a = operands.get(0).type();
    Type b = operands.get(operands.size() - 1).type();
    for (int i = 0; i < operands.size(); i++) {
      Type given = operands.get(i).type();
      if ((operator == Operator.WEEKDAY && i == 1)
          ? !given.is(Type.Unit.TEXT)
          : !given.isNumber()) {
        throw at.unreadable(
            "drl-compile",
            "`" + at.text() + "` cannot take " + given.noun(),
            operator.signature().isEmpty() ? "" : "it is " + operator.signature());
      }
    }
    boolean decimal = operands.stream().anyMatch(one -> one.type().decimal());
    return switch (operator) {
      case NEGATE, ABS -> a;
      case MULTIPLY -> new Type(product(a.unit(), b.unit()), decimal);
      case DIVIDE -> new Type(quotient(a.unit(), b.unit()), decimal);
      case PERCENT -> new Type(b.unit(), true);
      case ROUND, ROUND_DOWN, ROUND_UP ->
          operands.size() == 1
              ? Type.PRICE
              : new Type(common(operands, at), b.decimal() || a.is(Type.Unit.PRICE));
      case RANDOM -> Type.whole(common(operands, at));
      case ADD_TICKS -> {
        if (b.decimal()) {
          throw at.unreadable(
              "drl-compile",
              "`" + at.text() + "` takes a price and a whole number",
              "it is " + operator.signature());
        }
        warnUnlessFits(Type.PRICE, operands.get(0), at, problems);
        yield Type.PRICE;
      }
      case UNTIL -> {
        if (!a.equals(Type.TIME)) {
          throw at.unreadable(
              "drl-compile",
              "`" + at.text() + "` cannot take " + a.noun(),
              "it takes a time of day, as in until(\"12:55\")");
        }
        yield Type.DURATION;
      }
      case SHOW_TIME -> Type.TEXT;
      case ADD_MONTHS, BUSINESS_DAY, WEEKDAY -> {
        if (!a.equals(Type.DATE) || b.decimal()) {
          throw at.unreadable(
              "drl-compile",
              "`" + at.text() + "` takes a date and a whole number",
              "it is " + operator.signature());
        }
        yield Type.DATE;
      }
      case ADD, SUBTRACT, REMAINDER -> new Type(sum(operator, operands, at), decimal);
      default -> new Type(common(operands, at), decimal);
    };
  }

  private Type.Unit sum(Operator operator, List<Expr> operands, Token at) {
    Type.Unit a = operands.get(0).type().unit();
    Type.Unit b = operands.get(1).type().unit();
    if (isPoint(a) && b == Type.Unit.DURATION) {
      return operator == Operator.REMAINDER ? b : a;
    } else if (isPoint(b) && a == Type.Unit.DURATION && operator == Operator.ADD) {
      return b;
    } else if (a == b && operator == Operator.SUBTRACT && (isPoint(a) || a == Type.Unit.DATE)) {
      return isPoint(a) ? Type.Unit.DURATION : Type.Unit.NUMBER;
    }
    return common(operands, at);
  }

  private static boolean isPoint(Type.Unit unit) {
    return unit == Type.Unit.INSTANT || unit == Type.Unit.TIME;
  }

  private static Type.Unit product(Type.Unit a, Type.Unit b) {
    if (a == Type.Unit.NUMBER || b == Type.Unit.NUMBER) {
      return a == Type.Unit.NUMBER ? b : a;
    }
    return EnumSet.of(a, b).equals(EnumSet.of(Type.Unit.PRICE, Type.Unit.LOTS))
        ? Type.Unit.AMOUNT
        : Type.Unit.NUMBER;
  }

  private static Type.Unit quotient(Type.Unit a, Type.Unit b) {
    if (b == Type.Unit.NUMBER) {
      return a;
    }
    return a == Type.Unit.AMOUNT && b == Type.Unit.LOTS ? Type.Unit.PRICE : Type.Unit.NUMBER;
  }

  /** The unit that some numbers share. A plain number takes any. */
  Type.Unit common(List<Expr> numbers, Token at) {
    Expr measured =
        numbers.stream()
            .filter(one -> !one.type().is(Type.Unit.NUMBER))
            .findFirst()
            .orElse(numbers.get(0));
    numbers.forEach(one -> warnUnlessFits(measured.type(), one, at, problems));
    return measured.type().unit();
  }

  /** Warns of a number whose unit is not the one that is wanted. */
  public static void warnUnlessFits(Type wanted, Expr given, Token at, Problems problems) {
    Type type = given.type();
    Set<Type.Unit> money = EnumSet.of(Type.Unit.PRICE, Type.Unit.AMOUNT);
    if (!type.is(Type.Unit.NUMBER)) {
      if (!wanted.is(Type.Unit.NUMBER)
          && !type.is(wanted.unit())
          && !(money.contains(type.unit()) && money.contains(wanted.unit()))) {
        problems.add(
            at.place()
                .warning("mixed-units", "this mixes " + wanted.noun() + " with " + type.noun()));
      }
    } else if (wanted.is(Type.Unit.DURATION)
        && given instanceof Expr.Literal literal
        && literal.value() != null
        && Exact.from(literal.value()).signum() != 0) {
      String number = literal.token().text();
      problems.add(
          literal
              .token()
              .place()
              .warning(
                  "missing-unit",
                  "`" + number + "` has no unit, so it is " + number + " nanoseconds")
              .withHelp("write the unit, as in `" + number + "s` or `" + number + "ms`"));
    }
  }
}

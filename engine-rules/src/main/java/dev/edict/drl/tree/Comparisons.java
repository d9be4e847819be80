package dev.edict.drl.tree;

import dev.edict.drl.syntax.Token;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Nearest;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.util.List;

/** Makes sure that the two sides of a comparison can be compared. */
final class Comparisons {
  private final Units units;
  private final Problems problems;

  Comparisons(Units units, Problems problems) {
    this.units = units;
    this.problems = problems;
  }

  /**
   * Compares the first operand with each of the rest. A text that stands for a time, a date or a
   * number is replaced by it.
   */
  void fit(List<Expr> operands, Token at) {
    for (int i = 1; i < operands.size(); i++) {
      requireSameKind(operands.get(0), operands.get(i));
      operands.set(i, readAs(operands.get(0).type(), operands.get(i)));
      operands.set(0, readAs(operands.get(i).type(), operands.get(0)));
      Expr left = operands.get(0);
      Expr right = operands.get(i);
      Type a = left.type();
      Type b = right.type();
      if (a.isNumber() && b.isNumber()) {
        units.common(List.of(left, right), at);
      } else if (!a.equals(b) && !a.is(Type.Unit.NOTHING) && !b.is(Type.Unit.NOTHING)) {
        problems.add(
            at.place()
                .warning(
                    "mixed-units",
                    "this compares " + a.noun() + " with " + b.noun() + ", which are never equal"));
      }
      if (a.is(Type.Unit.TEXT) && b.is(Type.Unit.NOTHING) && left instanceof Expr.Read) {
        problems.add(
            at.place()
                .warning("mixed-units", "a text is never null")
                .withHelp("one that is not given is `\"\"`"));
      }
      requireWord(left, right, true);
      requireWord(right, left, false);
    }
  }

  /** A field beside a plain value of another kind is an error, where a sum would be a warning. */
  private static void requireSameKind(Expr left, Expr right) {
    boolean plain =
        right instanceof Expr.Literal
            || (right instanceof Expr.Read && right.token().type() == Token.Type.VARIABLE);
    if (!(left instanceof Expr.Read read) || !read.token().is(read.field().name()) || !plain) {
      return;
    }
    Type a = left.type();
    Type b = right.type();
    boolean fits =
        b.is(Type.Unit.NOTHING)
            || ((a.isNumber() && b.isNumber())
                ? (a.decimal() || !b.is(Type.Unit.PRICE))
                : a.equals(b))
            || (right.text() != null && (a.is(Type.Unit.TIME) || a.is(Type.Unit.DATE)));
    if (!fits) {
      String name = read.field().name();
      String advice =
          switch (a.unit()) {
            case TEXT -> "a text is written in double quotes";
            case FLAG -> "write `" + name + "` or `!" + name + "`";
            case LIST -> "write `" + name + " contains ...`";
            default ->
                "compare it with "
                    + a.noun()
                    + (b.is(Type.Unit.TEXT) ? ", written with no quotes" : "");
          };
      throw right
          .token()
          .unreadable(
              "drl-compile",
              "`" + name + "` is " + a.noun() + ", and " + right.token().text() + " is " + b.noun(),
              advice);
    }
  }

  private void requireWord(Expr field, Expr value, boolean usualWayRound) {
    String word = value.text();
    if (field instanceof Expr.Read read && word != null && !word.isEmpty()) {
      List<String> words = read.field().words();
      boolean closed = !words.isEmpty() || read.name().equals("Timer.name");
      if (closed && !words.contains(word)) {
        Problem problem =
            value
                .token()
                .place()
                .error(
                    "drl-compile", "`" + read.field().name() + "` is never " + value.token().text())
                .withHelp(Nearest.advice(word, words));
        boolean direct = usualWayRound && read.token().is(read.field().name());
        problems.add(direct ? problem : problem.asWarning());
      }
    }
  }

  /** A text, read as the number that it is compared with or given as. */
  static Expr readAs(Type wanted, Expr given) {
    String text = given.text();
    if (text == null || !wanted.isNumber()) {
      return given;
    }
    try {
      return switch (wanted.unit()) {
        case TIME ->
            new Expr.Literal(Scalars.timeOfDay(text).toNanoOfDay(), Type.TIME, given.token());
        case DATE -> new Expr.Literal(Scalars.date(text).toEpochDay(), Type.DATE, given.token());
        default ->
            text.matches("-?\\d{1,18}(\\.\\d{1,18})?")
                ? new Expr.Literal(Exact.of(new BigDecimal(text)), Type.FRACTION, given.token())
                : given;
      };
    } catch (BadValue e) {
      throw new InputException(e.at(given.token().place()));
    }
  }
}

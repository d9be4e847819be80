package dev.edict.drl.tree;

import static java.util.Objects.requireNonNull;

import dev.edict.drl.facts.FactField;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.syntax.Phrase;
import dev.edict.drl.syntax.PhraseParser;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.input.BadValue;
import dev.edict.input.InputException;
import dev.edict.input.Nearest;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives expressions their types, with the variables that are in scope. Throws {@link
 * InputException} at an expression's first error; warnings go to the problems.
 */
public final class PhraseTyper {
  /** The methods of texts, lists and numbers. */
  public static final Map<String, Operator> METHODS =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.of(
                  "startsWith",
                  Operator.STARTS_WITH,
                  "endsWith",
                  Operator.ENDS_WITH,
                  "contains",
                  Operator.CONTAINS,
                  "isEmpty",
                  Operator.IS_EMPTY,
                  "add",
                  Operator.ADD,
                  "subtract",
                  Operator.SUBTRACT,
                  "multiply",
                  Operator.MULTIPLY,
                  "abs",
                  Operator.ABS,
                  "negate",
                  Operator.NEGATE)));

  private static final Map<String, Operator> SIGNS =
      Map.ofEntries(
          Map.entry("&&", Operator.AND),
          Map.entry("||", Operator.OR),
          Map.entry("!", Operator.NOT),
          Map.entry("?", Operator.CHOOSE),
          Map.entry("==", Operator.EQUAL),
          Map.entry("!=", Operator.UNEQUAL),
          Map.entry("<", Operator.LESS),
          Map.entry("<=", Operator.AT_MOST),
          Map.entry(">", Operator.MORE),
          Map.entry(">=", Operator.AT_LEAST),
          Map.entry("in", Operator.IN),
          Map.entry("contains", Operator.CONTAINS),
          Map.entry("memberOf", Operator.CONTAINS),
          Map.entry("+", Operator.ADD),
          Map.entry("-", Operator.SUBTRACT),
          Map.entry("*", Operator.MULTIPLY),
          Map.entry("/", Operator.DIVIDE),
          Map.entry("%", Operator.REMAINDER));
  private static final int LARGEST = 4_000;
  private static final int MOST_DIGITS = 40;

  /** A fact in its slot, whose fields an expression can name. */
  record Slot(int slot, FactType fact) {}

  private final Units units;
  private final Comparisons comparisons;

  /** Each an {@link Expr}, or a {@link Slot} for a whole fact. */
  Map<String, Object> variables = new LinkedHashMap<>();

  /** Every variable that the rule has bound anywhere so far. */
  private final Set<String> everBound;

  /** The facts whose fields need no variable, the likeliest first. */
  List<Slot> subjects = List.of();

  PhraseTyper(Problems problems, Set<String> everBound) {
    this.everBound = everBound;
    units = new Units(problems);
    comparisons = new Comparisons(units, problems);
  }

  void bind(Token name, Object meaning) {
    everBound.add(name.text());
    if (variables.putIfAbsent(name.text(), meaning) != null) {
      throw name.unreadable(
          "drl-compile",
          "`" + name.text() + "` is given a value twice",
          "give one of them another name");
    }
  }

  public Expr type(Phrase phrase) {
    Token token = phrase.token();
    return switch (phrase.form()) {
      case TEXT -> new Expr.Literal(token.unquoted(), Type.TEXT, token);
      case NUMBER, PERCENT, DURATION -> number(phrase);
      case WORD -> word(token);
      case VARIABLE -> variable(token);
      case BINDING -> {
        Expr value = type(phrase.part(0));
        if (subjects.isEmpty()) {
          throw token.unreadable(
              "drl-syntax", "an action cannot name a value", "name it between `when` and `then`");
        }
        bind(token, value);
        yield value;
      }
      case MEMBER -> member(phrase);
      case FUNCTION -> function(token, token.text(), phrase.parts());
      case OPERATOR -> operator(phrase);
    };
  }

  private static Expr number(Phrase phrase) {
    Token token = phrase.token();
    if (token.text().length() > MOST_DIGITS) {
      throw token.unreadable(
          "drl-compile", "this number has more than " + MOST_DIGITS + " digits", "");
    }
    BigDecimal value = new BigDecimal(token.text());
    if (phrase.form() == Phrase.Form.DURATION) {
      try {
        return new Expr.Literal(Scalars.duration(phrase.text()), Type.DURATION, token);
      } catch (BadValue e) {
        throw new InputException(e.at(token.place()));
      }
    } else if (phrase.form() == Phrase.Form.PERCENT) {
      return new Expr.Literal(Exact.of(value.movePointLeft(2)), Type.FRACTION, token);
    } else if (value.scale() > 0) {
      return new Expr.Literal(Exact.of(value), Type.FRACTION, token);
    } else if (value.unscaledValue().bitLength() >= Long.SIZE) {
      throw token.unreadable("drl-compile", "a whole number is at most " + Long.MAX_VALUE, "");
    }
    return new Expr.Literal(value.longValue(), Type.NUMBER, token);
  }

  private Expr word(Token token) {
    if (token.is("null")) {
      return new Expr.Literal(null, Type.NOTHING, token);
    } else if (token.is("true") || token.is("false")) {
      return new Expr.Literal(token.is("true"), Type.FLAG, token);
    } else if (subjects.isEmpty()) {
      throw outside(token, "`" + token.text() + "` is outside the fact model", List.of());
    }
    return read(
        subjects.stream()
            .filter(one -> one.fact().fields().containsKey(token.text()))
            .findFirst()
            .orElse(subjects.get(0)),
        token);
  }

  private static Expr read(Slot slot, Token name) {
    FactField field = slot.fact().fields().get(name.text());
    if (field == null) {
      throw outside(
          name,
          "`" + slot.fact().name() + "` has no field `" + name.text() + "`",
          slot.fact().fields().keySet());
    }
    return new Expr.Read(slot.slot(), slot.fact(), field, name);
  }

  private Expr variable(Token token) {
    Object meaning = variables.get(token.text());
    if (meaning instanceof Expr.Read read) {
      return new Expr.Read(read.slot(), read.fact(), read.field(), token);
    } else if (meaning instanceof Expr value) {
      return value;
    } else if (meaning instanceof Slot whole) {
      throw token.unreadable(
          "drl-compile",
          "`" + token.text() + "` is a whole fact",
          "name one of its fields: " + String.join(", ", whole.fact().fields().keySet()));
    }
    throw everBound.contains(token.text())
        ? token.unreadable(
            "drl-compile",
            "`" + token.text() + "` has no value here",
            "a value that is bound under `not`, `exists` or one side of an `or` stays there")
        : token.unreadable(
            "drl-compile",
            "`" + token.text() + "` has not been given a value",
            Nearest.advice(token.text(), variables.keySet()));
  }

  private Expr member(Phrase phrase) {
    Phrase owner = phrase.part(0);
    Token name = phrase.token();
    List<Phrase> arguments = phrase.parts().subList(1, phrase.parts().size());
    if (variables.get(owner.text()) instanceof Slot whole
        && owner.form() == Phrase.Form.VARIABLE
        && arguments.isEmpty()) {
      return read(whole, name);
    } else if (owner.form() == Phrase.Form.WORD && owner.token().is("show")) {
      return function(name, "show." + name.text(), arguments);
    }
    List<Expr> operands = all(phrase.parts());
    Operator method = METHODS.get(name.text());
    if (method == null) {
      throw outside(name, "`" + name.text() + "` is outside the fact model", METHODS.keySet());
    }
    int wanted =
        EnumSet.of(Operator.IS_EMPTY, Operator.ABS, Operator.NEGATE).contains(method) ? 0 : 1;
    if (arguments.size() != wanted) {
      throw name.unreadable(
          "drl-compile",
          "`" + name.text() + "` takes " + (wanted == 0 ? "nothing" : "one value"),
          "");
    }
    return call(method, operands, name);
  }

  private Expr function(Token token, String name, List<Phrase> arguments) {
    Operator function = Operator.functions().get(name);
    if (function == null) {
      throw outside(
          token, "`" + name + "` is outside the fact model", Operator.functions().keySet());
    }
    int named = function.signature().split(",", -1).length;
    boolean fits =
        switch (function) {
          case MIN, MAX -> arguments.size() >= 2;
          case ROUND, ROUND_DOWN, ROUND_UP -> arguments.size() == 1 || arguments.size() == 2;
          default -> arguments.size() == named;
        };
    if (!fits) {
      throw token.unreadable(
          "drl-compile",
          "`" + name + "` cannot take " + arguments.size() + " values",
          "it is " + function.signature());
    }
    List<Expr> operands = all(arguments);
    return call(
        function,
        function == Operator.UNTIL
            ? List.of(ClauseTyper.fitted(Type.TIME, operands.get(0)))
            : operands,
        token);
  }

  private Expr operator(Phrase phrase) {
    List<Expr> operands = all(phrase.parts());
    Operator operator = requireNonNull(SIGNS.get(phrase.text()));
    if (operands.size() == 1 && operator == Operator.ADD) {
      return operands.get(0);
    } else if (operands.size() == 1 && operator == Operator.SUBTRACT) {
      operator = Operator.NEGATE;
    } else if (operator == Operator.ADD
        && operands.stream().anyMatch(one -> one.type().is(Type.Unit.TEXT))) {
      operator = Operator.JOIN;
    } else if (phrase.text().equals("memberOf")) {
      Collections.reverse(operands);
    }
    return call(operator, operands, phrase.token());
  }

  private List<Expr> all(List<Phrase> phrases) {
    List<Expr> typed = new ArrayList<>();
    for (Phrase phrase : phrases) {
      typed.add(type(phrase));
    }
    return typed;
  }

  private Expr call(Operator operator, List<Expr> operands, Token at) {
    Type type =
        operator.calculates()
            ? units.of(operator, operands, at)
            : operator == Operator.JOIN ? Type.TEXT : Type.FLAG;
    switch (operator) {
      case AND, OR, NOT -> operands.forEach(PhraseTyper::requireFlag);
      case CHOOSE -> type = choice(operands, at);
      case CONTAINS, IS_EMPTY, STARTS_WITH, ENDS_WITH -> {
        Type whole = operands.get(0).type();
        boolean ends = operator == Operator.STARTS_WITH || operator == Operator.ENDS_WITH;
        if (ends
            ? operands.stream().anyMatch(one -> !one.type().is(Type.Unit.TEXT))
            : !whole.is(Type.Unit.TEXT) && !whole.is(Type.Unit.LIST)) {
          throw at.unreadable(
              "drl-compile", "`" + at.text() + "` is for texts" + (ends ? "" : " and lists"), "");
        }
      }
      default -> {
        if (operator.compares() || operator == Operator.IN) {
          comparisons.fit(operands, at);
        }
      }
    }
    int size = 1 + operands.stream().mapToInt(Expr::size).sum();
    if (size > LARGEST) {
      throw at.unreadable(
          "drl-syntax", "this expression is too large, once its variables are written out", "");
    }
    return new Expr.Call(operator, List.copyOf(operands), type, at, size);
  }

  private Type choice(List<Expr> operands, Token at) {
    requireFlag(operands.get(0));
    Type a = operands.get(1).type();
    Type b = operands.get(2).type();
    if (a.isNumber() && b.isNumber()) {
      return new Type(units.common(operands.subList(1, 3), at), a.decimal() || b.decimal());
    } else if (a.equals(b) || a.is(Type.Unit.NOTHING) || b.is(Type.Unit.NOTHING)) {
      return a.is(Type.Unit.NOTHING) ? b : a;
    }
    // Only a message can use values of two types, so both are written out.
    for (int i = 1; i < 3; i++) {
      Expr branch = operands.get(i);
      operands.set(
          i,
          new Expr.Call(
              Operator.JOIN,
              List.of(new Expr.Literal("", Type.TEXT, at), branch),
              Type.TEXT,
              at,
              branch.size() + 2));
    }
    return Type.TEXT;
  }

  static void requireFlag(Expr test) {
    if (!test.type().is(Type.Unit.FLAG)) {
      throw test.token()
          .unreadable(
              "drl-compile",
              "this is " + test.type().noun() + ", so it is neither true nor false",
              "compare it with something");
    }
  }

  /** A name that the language lacks. */
  public static InputException outside(Token token, String message, Collection<String> known) {
    String advice = Nearest.advice(token.text(), known);
    return token.unreadable(
        "outside-fact-model", message, advice.isEmpty() ? PhraseParser.MODEL : advice);
  }
}

package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.Side;
import dev.edict.core.moments.Key;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.syntax.Phrase;
import dev.edict.drl.syntax.PhraseParser;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.tree.ClauseTyper;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.PhraseTyper;
import dev.edict.drl.tree.Units;
import dev.edict.drl.values.Type;
import dev.edict.input.InputException;
import dev.edict.input.Nearest;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds one action to its signature. Throws {@link InputException} at its first error. */
final class StatementTyper {
  private static final Set<Type.Unit> ADDABLE = EnumSet.range(Type.Unit.NUMBER, Type.Unit.DURATION);

  private final Vocabulary vocabulary;
  private final PhraseTyper scope;
  private final Problems problems;

  StatementTyper(Vocabulary vocabulary, PhraseTyper scope, Problems problems) {
    this.vocabulary = vocabulary;
    this.scope = scope;
    this.problems = problems;
  }

  /** The tokens end with the action's semicolon. */
  Rule.Statement type(List<Token> tokens) {
    Verb verb = verb(tokens);
    Token name = tokens.get(2);
    PhraseParser parser = new PhraseParser(tokens, name);
    Phrase call = parser.expression();
    if (!parser.peek(0).is(";") || !call.token().equals(name)) {
      int taken = parser.isDone() ? tokens.size() : tokens.indexOf(parser.peek(0));
      throw tokens
          .get(Math.max(0, taken - 1))
          .unreadable("drl-syntax", "this action needs a `;` after it", "");
    }
    List<Expr> arguments = new ArrayList<>(call.parts().stream().skip(1).map(scope::type).toList());
    if (!verb.takes(arguments.size())) {
      throw misfit(verb, arguments, name);
    }
    for (int i = 0; i < arguments.size(); i++) {
      Verb.Argument wanted = requireNonNull(verb.argument(i));
      Type type =
          wanted.type() != null
              ? wanted.type()
              : i == 1 && verb.target().equals("variables")
                  ? remembered(Remembered.Kind.VARIABLE, arguments.get(0)).type()
                  : null;
      arguments.set(
          i, type == null ? arguments.get(i) : ClauseTyper.fitted(type, arguments.get(i)));
      if (!fits(type, arguments.get(i), name)) {
        throw misfit(verb, arguments, name);
      }
      checkName(verb, wanted, arguments, i);
    }
    return new Rule.Statement(verb, List.copyOf(arguments), name);
  }

  private static Verb verb(List<Token> tokens) {
    Token target = tokens.get(0);
    List<Verb> ofTarget =
        Verb.all().values().stream().filter(verb -> target.is(verb.target())).toList();
    if (ofTarget.isEmpty()) {
      throw PhraseTyper.outside(
          target,
          "`" + target.text() + "` is outside the fact model",
          Verb.all().values().stream().map(Verb::target).distinct().toList());
    } else if (tokens.size() < 5 || !tokens.get(1).is(".") || !tokens.get(3).is("(")) {
      throw target.unreadable(
          "drl-syntax", "expected `" + target.text() + ".action(...)` here", PhraseParser.MODEL);
    }
    Token name = tokens.get(2);
    return ofTarget.stream()
        .filter(verb -> name.is(verb.name()))
        .findFirst()
        .orElseThrow(
            () ->
                PhraseTyper.outside(
                    name,
                    "`" + target.text() + "` has no action `" + name.text() + "`",
                    ofTarget.stream().map(Verb::name).toList()));
  }

  /** With no type wanted, any number but a price will do. */
  private boolean fits(@Nullable Type wanted, Expr argument, Token at) {
    Type given = argument.type();
    if (wanted == null) {
      return given.isNumber() && !given.is(Type.Unit.PRICE);
    } else if (!wanted.isNumber() || !given.isNumber()) {
      return wanted.equals(given) || (given.is(Type.Unit.NOTHING) && !wanted.isNumber());
    }
    Units.warnUnlessFits(wanted, argument, at, problems);
    return wanted.decimal()
        ? given.decimal() || !wanted.is(Type.Unit.PRICE)
        : !given.is(Type.Unit.PRICE) && !(given.decimal() && argument instanceof Expr.Literal);
  }

  private static InputException misfit(Verb verb, List<Expr> arguments, Token at) {
    String given =
        arguments.isEmpty()
            ? "nothing"
            : arguments.stream().map(one -> one.type().noun()).collect(Collectors.joining(", "));
    boolean priced = verb.arguments().stream().anyMatch(one -> Type.PRICE.equals(one.type()));
    return at.unreadable(
        "drl-compile",
        "`" + verb.name() + "` cannot take " + given,
        "it is "
            + verb.signature()
            + (priced ? "; a price is written with a point, as in 5.0" : ""));
  }

  private void checkName(Verb verb, Verb.Argument wanted, List<Expr> arguments, int index) {
    Expr given = arguments.get(index);
    String text = given.text();
    if (text != null && !wanted.words().isEmpty()) {
      oneOf(given, wanted.name(), wanted.words());
    }
    switch (wanted.names()) {
      case ANYTHING -> {}
      case REASON -> {
        if (text != null && !Rule.REASON.matcher(text).matches()) {
          Problem fault =
              given
                  .token()
                  .place()
                  .error(
                      "drl-compile",
                      "`" + text + "` is not a reason: use lower-case words joined by hyphens");
          problems.add(wanted.count() == Verb.Count.ANY ? fault.asWarning() : fault);
        }
      }
      case GAUGE -> {
        if (vocabulary.countsWorkingOrders(remembered(Remembered.Kind.GAUGE, given).name())) {
          throw given
              .token()
              .unreadable(
                  "drl-compile",
                  "a gauge of working orders follows them, so it cannot be reset",
                  "");
        }
      }
      case VARIABLE -> {
        Type type = remembered(Remembered.Kind.VARIABLE, given).type();
        if (verb.name().equals("add") && !ADDABLE.contains(type.unit())) {
          throw given
              .token()
              .unreadable(
                  "drl-compile", "nothing can be added to " + type.noun(), "use `variables.set`");
        }
      }
      case TIMER -> oneOf(given, "timer", vocabulary.names(Remembered.Kind.TIMER));
      case CLASS -> oneOf(given, "class", vocabulary.classes());
      case KEY ->
          oneOf(
              given,
              "key",
              vocabulary.keys().values().stream()
                  .filter(Key::ofOrder)
                  .map(Key::name)
                  .filter(name -> !List.of("side", Key.ORDER, "counterparty").contains(name))
                  .toList());
      case ORDERS -> {
        List<String> sides = EnumNames.all(Side.class);
        if (!(given instanceof Expr.Read read && read.field().words().equals(sides))) {
          oneOf(
              given,
              "key",
              Stream.of(vocabulary.keys().keySet(), vocabulary.classes(), sides)
                  .flatMap(Collection::stream)
                  .toList());
        }
      }
      case PAIRS -> {
        if ((index - verb.arguments().size()) % 2 != 0) {
          Remembered.Kind kind = Remembered.Kind.valueOf(verb.arguments().get(0).names().name());
          oneOf(
              given,
              "key",
              remembered(kind, arguments.get(0)).keys().stream().map(Key::name).toList());
          if (index + 1 == arguments.size()) {
            throw given
                .token()
                .unreadable("drl-compile", "this part of the key needs a text after it", "");
          }
        }
      }
    }
  }

  private Remembered remembered(Remembered.Kind kind, Expr name) {
    return requireNonNull(
        vocabulary.remembered(kind, oneOf(name, EnumNames.of(kind), vocabulary.names(kind))));
  }

  private static String oneOf(Expr given, String what, Collection<String> known) {
    String text = given.text();
    if (text == null) {
      throw given
          .token()
          .unreadable("drl-compile", "write the " + what + "'s name here, in double quotes", "");
    } else if (!known.contains(text)) {
      throw given
          .token()
          .unreadable(
              "unknown-" + what,
              "unknown " + what + " `" + text + "`",
              Nearest.advice(text, known));
    }
    return text;
  }
}

package dev.edict.drl.syntax;

import dev.edict.input.InputException;
import dev.edict.input.Nearest;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parses expressions, with the usual precedence. Throws {@link InputException} at the first fault.
 */
public final class PhraseParser {
  /** What an author is told of anything that the language lacks. */
  public static final String MODEL =
      "a rule can use only the facts and actions that `edict reference` lists";

  private static final Set<String> RELATIONS =
      Set.of("==", "!=", "<", ">", "<=", ">=", "in", "contains", "memberOf", "not");
  private static final Set<String> UNITS = Set.of("ns", "us", "ms", "s", "min", "h");
  private static final Set<String> SIGNS =
      Set.of("(", ")", ",", ".", ":", ";", "?", "&&", "||", "!", "+", "-", "*", "/", "%");
  private static final int DEEPEST = 100;

  private final List<Token> tokens;
  private final Token end;
  private int at;
  private int depth;

  /** Between {@code ?} and {@code :} a variable and a colon are no binding. */
  private int choices;

  /** The left side of the last comparison, which the next may leave out. */
  private @Nullable Phrase subject;

  /** {@code last} is blamed if the tokens end too soon. */
  public PhraseParser(List<Token> tokens, Token last) {
    this.tokens = tokens;
    end =
        new Token(
            Token.Type.SIGN, "", (tokens.isEmpty() ? last : tokens.get(tokens.size() - 1)).place());
  }

  public boolean isDone() {
    return at >= tokens.size();
  }

  public Token peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead) : end;
  }

  Token next() {
    return isDone() ? end : tokens.get(at++);
  }

  boolean take(String text) {
    boolean found = peek(0).is(text);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String text) {
    if (!take(text)) {
      throw outOfPlace();
    }
  }

  public InputException outOfPlace() {
    Token token = peek(0);
    if (isDone()) {
      return token.unreadable("drl-syntax", "this ends too soon: is a bracket never closed?", "");
    } else if (token.is("=")) {
      return token.unreadable(
          "drl-syntax", "a rule cannot assign a value", "to compare, write `==`");
    } else if (token.is("'")) {
      return token.unreadable("drl-syntax", "a text needs double quotes", "");
    } else if (token.type() == Token.Type.SIGN
        && !SIGNS.contains(token.text())
        && !RELATIONS.contains(token.text())) {
      return token.unreadable(
          "outside-fact-model", "`" + token.text() + "` is outside the fact model", MODEL);
    }
    return token.unreadable(
        "drl-compile", "something is missing or out of place at `" + token.text() + "`", "");
  }

  /** Parses something that can hold itself, no deeper than the stack allows. */
  <T> T nested(Supplier<T> part) {
    if (++depth > DEEPEST) {
      throw peek(0).unreadable("drl-syntax", "this is nested more than " + DEEPEST + " deep", "");
    }
    T parsed = part.get();
    depth--;
    return parsed;
  }

  public Phrase expression() {
    return nested(this::choice);
  }

  /** What lies between an opening bracket, already taken, and its closing one. */
  List<Phrase> arguments() {
    List<Phrase> all = new ArrayList<>();
    if (!take(")")) {
      do {
        all.add(expression());
      } while (take(","));
      expect(")");
    }
    return all;
  }

  private Phrase choice() {
    Phrase test = chain(() -> chain(this::comparison, "&&"), "||");
    Token sign = peek(0);
    if (!take("?")) {
      return test;
    }
    choices++;
    Phrase ifSo = expression();
    choices--;
    expect(":");
    return Phrase.of(Phrase.Form.OPERATOR, sign, test, ifSo, expression());
  }

  private Phrase chain(Supplier<Phrase> operand, String... signs) {
    Phrase left = operand.get();
    while (List.of(signs).contains(peek(0).text())) {
      left = Phrase.of(Phrase.Form.OPERATOR, next(), left, operand.get());
    }
    return left;
  }

  private Phrase comparison() {
    boolean shortened = RELATIONS.contains(peek(0).text());
    Phrase left = shortened && subject != null ? subject : binding();
    if (peek(0).is("(") && opensComparison()) {
      subject = left;
      return primary();
    }
    while (RELATIONS.contains(peek(0).text())) {
      Phrase compared = left;
      left = relation(compared);
      subject = compared.form() == Phrase.Form.BINDING ? compared.part(0) : compared;
    }
    return left;
  }

  /** Whether brackets follow that hold comparisons with no left side. */
  private boolean opensComparison() {
    int ahead = 0;
    while (peek(ahead).is("(")) {
      ahead++;
    }
    return RELATIONS.contains(peek(ahead).text());
  }

  private Phrase relation(Phrase left) {
    Token sign = next();
    if (sign.is("not")) {
      if (!List.of("in", "contains", "memberOf").contains(peek(0).text())) {
        throw outOfPlace();
      }
      return new Phrase(Phrase.Form.OPERATOR, sign, "!", List.of(relation(left)));
    }
    List<Phrase> parts = new ArrayList<>(List.of(left));
    if (sign.is("in")) {
      expect("(");
      parts.addAll(arguments());
    } else {
      parts.add(sum());
    }
    return new Phrase(Phrase.Form.OPERATOR, sign, sign.text(), parts);
  }

  private Phrase binding() {
    if (choices == 0 && peek(0).type() == Token.Type.VARIABLE && peek(1).is(":")) {
      Token name = next();
      next();
      return Phrase.of(Phrase.Form.BINDING, name, sum());
    }
    return sum();
  }

  private Phrase sum() {
    return chain(() -> chain(this::signed, "*", "/", "%"), "+", "-");
  }

  private Phrase signed() {
    if (List.of("-", "+", "!").contains(peek(0).text())) {
      return Phrase.of(Phrase.Form.OPERATOR, next(), nested(this::signed));
    }
    Phrase value = primary();
    while (take(".")) {
      if (peek(0).type() != Token.Type.WORD) {
        throw outOfPlace();
      }
      Token name = next();
      List<Phrase> parts = new ArrayList<>(List.of(value));
      if (peek(0).is("(") && !opensComparison() && take("(")) {
        parts.addAll(arguments());
      }
      value = new Phrase(Phrase.Form.MEMBER, name, name.text(), parts);
    }
    return value;
  }

  private Phrase primary() {
    if (take("(")) {
      int outer = choices;
      choices = 0;
      Phrase inner = expression();
      choices = outer;
      expect(")");
      return inner;
    }
    return switch (peek(0).type()) {
      case SIGN -> throw outOfPlace();
      case STRING -> Phrase.of(Phrase.Form.TEXT, next());
      case VARIABLE -> Phrase.of(Phrase.Form.VARIABLE, next());
      case NUMBER -> number(next());
      case WORD -> {
        Token word = next();
        boolean called = peek(0).is("(") && !opensComparison() && take("(");
        yield called
            ? new Phrase(Phrase.Form.FUNCTION, word, word.text(), arguments())
            : Phrase.of(Phrase.Form.WORD, word);
      }
    };
  }

  private Phrase number(Token digits) {
    Token after = peek(0);
    if (digits.touches(after)
        && after.type() == Token.Type.WORD
        && !RELATIONS.contains(after.text())) {
      if (!UNITS.contains(after.text())) {
        throw after.unreadable(
            "drl-compile",
            "`" + after.text() + "` is not a unit of time",
            Nearest.advice(after.text(), new TreeSet<>(UNITS)));
      }
      return new Phrase(Phrase.Form.DURATION, digits, digits.text() + next().text(), List.of());
    } else if (digits.touches(after) && after.is("%") && !startsOperand()) {
      next();
      return Phrase.of(Phrase.Form.PERCENT, digits);
    }
    return Phrase.of(Phrase.Form.NUMBER, digits);
  }

  /** Whether what follows a {@code %} makes it a remainder. */
  private boolean startsOperand() {
    Token token = peek(1);
    return token.type() == Token.Type.SIGN
        ? token.is("(") || (token.is("-") && token.touches(peek(2)))
        : !RELATIONS.contains(token.text());
  }
}

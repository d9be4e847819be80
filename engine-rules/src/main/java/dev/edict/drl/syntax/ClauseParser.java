package dev.edict.drl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Parses a rule's {@code when}. Throws {@link InputException} at the first fault. */
public final class ClauseParser {
  private final PhraseParser in;

  private ClauseParser(PhraseParser in) {
    this.in = in;
  }

  /** {@code owner} is blamed if there is nothing else to blame. */
  public static Clause parse(List<Token> tokens, Token owner) {
    ClauseParser parser = new ClauseParser(new PhraseParser(tokens, owner));
    List<Clause> parts = parser.sequence();
    if (!parser.in.isDone()) {
      throw parser.in.outOfPlace();
    }
    return new Clause.All(parts);
  }

  private List<Clause> sequence() {
    List<Clause> parts = new ArrayList<>();
    while (!in.isDone() && !in.peek(0).is(")")) {
      parts.add(
          new Clause.Any(
              joined("or", () -> new Clause.All(joined("and", () -> in.nested(this::single))))));
    }
    return parts;
  }

  private List<Clause> joined(String word, Supplier<Clause> part) {
    List<Clause> parts = new ArrayList<>();
    do {
      parts.add(part.get());
    } while (in.take(word));
    return parts;
  }

  private Clause single() {
    if (in.take("not")) {
      return new Clause.Not(in.nested(this::single));
    } else if (in.take("exists")) {
      return new Clause.Exists(in.nested(this::single));
    } else if (in.take("(")) {
      boolean any = in.take("or");
      if (!any) {
        in.take("and");
      }
      if (in.peek(0).is(")")) {
        throw in.outOfPlace();
      }
      List<Clause> parts = sequence();
      in.expect(")");
      return any ? new Clause.Any(parts) : new Clause.All(parts);
    }
    Token binding =
        in.peek(0).type() == Token.Type.VARIABLE && in.peek(1).is(":") ? in.next() : null;
    if (binding != null) {
      in.next();
    }
    Token fact = in.next();
    if (fact.type() != Token.Type.WORD || !in.take("(")) {
      throw fact.unreadable(
          "drl-syntax",
          "expected a name and brackets here, not `" + fact.text() + "`",
          PhraseParser.MODEL);
    }
    return new Clause.Use(binding, fact, in.arguments());
  }
}

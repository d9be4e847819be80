package dev.edict.drl;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes checked rules as the one DRL text that Drools compiles, and remembers where each line came
 * from.
 */
final class DrlText {
  private static final Set<String> KNOWN_BY_KIND =
      Set.of("Instrument", "Parameter", "Request", "Trader");

  private final StringBuilder text = new StringBuilder();
  private final List<@Nullable Token> origins = new ArrayList<>();

  private DrlText() {
    line(null, "package edict.rules;");
    Stream.concat(Stream.of("Asked"), FactModel.facts().keySet().stream())
        .forEach(fact -> line(null, "import " + Facts.class.getName() + "." + fact + ";"));
    line(null, "global " + Decide.class.getName() + " decide;");
    line(null, "global " + Findings.class.getName() + " findings;");
    line(null, "global " + Show.class.getName() + " show;");
  }

  /** Each rule is named for its index. An order rule also gets its cover rule. */
  static DrlText of(List<Rule> rules) {
    DrlText drl = new DrlText();
    for (int i = 0; i < rules.size(); i++) {
      Rule rule = rules.get(i);
      drl.rule("r" + i, rule, rule.topic(), rule.when, rule.statements);
      if (rule.topic() == Topic.ORDER) {
        drl.rule("c" + i, rule, Topic.COVER, coverConditions(rule), List.of());
      }
    }
    return drl;
  }

  /**
   * One rule for each action, starting at that action. Drools reports a fault in an action at the
   * first line of its rule, which then is the right one.
   */
  static DrlText actionByAction(List<Rule> rules) {
    DrlText drl = new DrlText();
    int count = 0;
    for (Rule rule : rules) {
      for (List<Token> statement : rule.statements) {
        drl.rule("r" + count++, rule, rule.topic(), rule.when, List.of(statement));
      }
    }
    return drl;
  }

  /** The index of the rule that a compiled rule came from. */
  static int indexOf(String compiledName) {
    return Integer.parseInt(compiledName.substring(1));
  }

  String text() {
    return text.toString();
  }

  /** The first line that holds an expression, whatever its spacing; 0 if none does. */
  int lineOf(String expression) {
    return text()
            .lines()
            .map(line -> line.replace(" ", "").contains(expression.replace(" ", "")))
            .toList()
            .indexOf(true)
        + 1;
  }

  /** The author's token that starts a line of the text. */
  @Nullable Token origin(int line) {
    return line < 1 || line > origins.size() ? null : origins.get(line - 1);
  }

  /**
   * The conditions of an order rule that do not depend on the order's own numbers. Leaving out a
   * condition can only widen the cover, so no order that the rule would refuse is missed.
   */
  private static List<Token> coverConditions(Rule rule) {
    List<Token> kept = new ArrayList<>();
    for (Rule.Pattern pattern : rule.patterns) {
      if (pattern.required()
          && KNOWN_BY_KIND.contains(pattern.fact())
          && usesNoVariable(pattern.tokens())) {
        kept.addAll(pattern.tokens());
      }
    }
    return kept;
  }

  private static boolean usesNoVariable(List<Token> tokens) {
    return IntStream.range(0, tokens.size() - 1)
        .noneMatch(i -> tokens.get(i).type() == Token.Type.VARIABLE && !tokens.get(i + 1).is(":"));
  }

  private void rule(String name, Rule rule, Topic topic, List<Token> when, List<List<Token>> then) {
    Token first = rule.statements.get(0).get(0);
    Token action = then.isEmpty() ? first : then.get(0).get(0);
    line(action, "rule \"" + name + "\" when Asked(topic == \"" + topic.name() + "\")");
    write(when, "B");
    line(action, "then");
    then.forEach(statement -> write(statement, ""));
    if (topic == Topic.COVER) {
      line(action, "decide.cover();");
    }
    line(action, "end");
  }

  /**
   * Keeps the author's line breaks. A decimal is made exact: by a suffix in a condition, by a
   * constructor in an action.
   */
  private void write(List<Token> tokens, String decimalSuffix) {
    int from = 0;
    while (from < tokens.size()) {
      StringBuilder line = new StringBuilder();
      Token first = tokens.get(from);
      for (;
          from < tokens.size() && tokens.get(from).place().line() == first.place().line();
          from++) {
        Token token = tokens.get(from);
        boolean tight = token.is(".") || (from > 0 && tokens.get(from - 1).is("."));
        boolean call = token.is("(") && from > 1 && tokens.get(from - 2).is(".");
        line.append(tight || call ? "" : " ")
            .append(
                token.type() == Token.Type.NUMBER
                    ? number(token.text(), decimalSuffix)
                    : token.text());
        // A fact's field is a method in Java, which is what an action is.
        if (decimalSuffix.isEmpty()
            && from > 1
            && tokens.get(from - 2).type() == Token.Type.VARIABLE
            && tokens.get(from - 1).is(".")
            && !tokens.get(from + 1).is("(")) {
          line.append("()");
        }
      }
      line(first, line.toString());
    }
  }

  private static String number(String text, String decimalSuffix) {
    if (!text.contains(".")) {
      return new BigInteger(text) + (text.length() > 9 ? "L" : "");
    }
    return decimalSuffix.isEmpty()
        ? "new java.math.BigDecimal(\"" + text + "\")"
        : text + decimalSuffix;
  }

  private void line(@Nullable Token origin, String line) {
    origins.add(origin);
    text.append(line).append('\n');
  }
}

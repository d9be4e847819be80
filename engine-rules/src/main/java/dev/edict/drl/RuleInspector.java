package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.input.Nearest;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a rule to the fact model, and notes what it reads and does. Every word and sign must be on
 * a list, so a rule has no way to name I/O, reflection, a thread, a clock or a loop.
 */
final class RuleInspector {
  private static final Set<String> JOINERS = Set.of("and", "or", "not", "exists");
  private static final Set<String> LITERALS = Set.of("true", "false", "null");
  private static final Set<String> OPERATORS = Set.of("in", "not", "contains", "memberOf");
  private static final Set<String> SIGNS =
      Set.of(
          "(", ")", ",", ".", ":", "?", "==", "!=", "<", ">", "<=", ">=", "&&", "||", "!", "+", "-",
          "*", "/", "%");
  private static final String MODEL =
      "a rule can use only the facts and actions that `edict reference` lists";
  private static final int MOST_TOKENS = 2_000;
  private static final int MOST_PATTERNS = 24;
  private static final int MOST_ALTERNATIVES = 8;

  private final Rule rule;
  private final List<Problem> faults = new ArrayList<>();
  private final Set<String> bound = new TreeSet<>();
  private final Map<String, FactModel.Fact> boundFacts = new HashMap<>();

  private RuleInspector(Rule rule) {
    this.rule = rule;
  }

  /** Returns whether the rule is sound. */
  static boolean inspect(Rule rule, Problems problems) {
    RuleInspector inspector = new RuleInspector(rule);
    inspector.findPatterns();
    inspector.checkSize();
    rule.patterns.forEach(inspector::checkPattern);
    if (inspector.faults.isEmpty()) {
      rule.statements.forEach(inspector::checkStatement);
    }
    if (inspector.faults.isEmpty()) {
      inspector.settleTopic();
    }
    Comparisons.check(rule, inspector.faults::add);
    inspector.faults.forEach(problems::add);
    return inspector.faults.isEmpty();
  }

  private void findPatterns() {
    List<Token> when = rule.when;
    boolean plain = true;
    int depth = 0;
    List<Rule.Pattern> found = new ArrayList<>();
    for (int i = 0; i < when.size(); i++) {
      Token token = when.get(i);
      if (token.is("(") || token.is(")")) {
        depth += token.is("(") ? 1 : -1;
      } else if (JOINERS.contains(token.text())) {
        plain &= depth > 0 || !token.is("or");
      } else {
        int start = i;
        boolean named =
            token.type() == Token.Type.VARIABLE && i + 2 < when.size() && when.get(i + 1).is(":");
        Token name = when.get(named ? i + 2 : i);
        int open = named ? i + 3 : i + 1;
        i = closing(when, open, name);
        boolean negated = false;
        for (int j = start - 1; j >= 0 && JOINERS.contains(when.get(j).text()); j--) {
          negated |= when.get(j).is("not");
        }
        if (FactModel.facts().containsKey(name.text())) {
          found.add(
              new Rule.Pattern(
                  name.text(),
                  when.subList(start, i + 1),
                  when.subList(open + 1, i),
                  depth == 0 && !negated));
        } else {
          outside(name, "unknown fact `" + name.text() + "`", FactModel.facts().keySet());
        }
      }
    }
    for (Rule.Pattern p : found) {
      rule.patterns.add(
          new Rule.Pattern(p.fact(), p.tokens(), p.constraints(), p.required() && plain));
    }
  }

  /** The index of the bracket that closes the one at {@code open}. */
  private static int closing(List<Token> tokens, int open, Token owner) {
    if (owner.type() != Token.Type.WORD || open >= tokens.size() || !tokens.get(open).is("(")) {
      throw RuleReader.syntax(
          owner, "expected a name and brackets here, not `" + owner.text() + "`", MODEL);
    }
    int depth = 0;
    for (int i = open; i < tokens.size(); i++) {
      depth += tokens.get(i).is("(") ? 1 : tokens.get(i).is(")") ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    throw RuleReader.syntax(tokens.get(open), "this bracket is never closed", "");
  }

  /**
   * Each {@code or} doubles the work of compiling, and each pattern can double that of matching.
   */
  private void checkSize() {
    long tokens = rule.when.size() + rule.statements.stream().mapToLong(List::size).sum();
    long alternatives = rule.when.stream().filter(token -> token.is("or")).count();
    if (tokens > MOST_TOKENS
        || rule.patterns.size() > MOST_PATTERNS
        || alternatives > MOST_ALTERNATIVES) {
      faults.add(
          rule.place()
              .error("drl-syntax", "this rule is too large")
              .withHelp(
                  "split it: the limits are "
                      + MOST_PATTERNS
                      + " facts, "
                      + MOST_ALTERNATIVES
                      + " `or`s and "
                      + MOST_TOKENS
                      + " words"));
    }
  }

  private void checkPattern(Rule.Pattern pattern) {
    FactModel.Fact fact = requireNonNull(FactModel.facts().get(pattern.fact()));
    Token first = pattern.tokens().get(0);
    if (first.type() == Token.Type.VARIABLE) {
      bound.add(first.text());
      boundFacts.put(first.text(), fact);
      if (fact.name().equals("Parameter")) {
        fault(
            first,
            "drl-syntax",
            "bind the parameter's value, not the parameter",
            "as in Parameter(name == \"...\", " + first.text() + " : price)");
      }
    }
    List<Token> tokens = pattern.constraints();
    List<Token> used = new ArrayList<>();
    FactModel.Field subject = null;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      boolean member = i > 0 && tokens.get(i - 1).is(".");
      if (token.type() == Token.Type.VARIABLE
          && !member
          && i + 1 < tokens.size()
          && tokens.get(i + 1).is(":")) {
        bound.add(token.text());
      } else if (token.type() == Token.Type.WORD && !member && !LITERALS.contains(token.text())) {
        FactModel.Field field = fact.fields().get(token.text());
        if (field != null) {
          subject = field;
          used.add(token);
          rule.fields.add(fact.name() + "." + field.name());
        } else if (!OPERATORS.contains(token.text())) {
          outside(
              token,
              "`" + fact.name() + "` has no field `" + token.text() + "`",
              fact.fields().keySet());
        }
      } else {
        subject = member ? null : subject;
        checkValue(tokens, i);
        checkWord(token, subject);
      }
    }
    if (fact.name().equals("Parameter")) {
      noteReading(pattern, used);
    }
  }

  private void checkWord(Token token, FactModel.@Nullable Field subject) {
    if (token.type() != Token.Type.STRING || subject == null || subject.words().isEmpty()) {
      return;
    }
    String word = token.unquoted();
    if (!word.isEmpty() && !subject.words().contains(word)) {
      fault(
          token,
          "drl-compile",
          "`" + subject.name() + "` is never " + token.text(),
          Nearest.advice(word, subject.words()));
    }
  }

  private void noteReading(Rule.Pattern pattern, List<Token> used) {
    List<Token> tokens = pattern.constraints();
    if (tokens.size() >= 3
        && tokens.get(0).is("name")
        && tokens.get(1).is("==")
        && tokens.get(2).type() == Token.Type.STRING
        && (tokens.size() == 3 || tokens.get(3).is(","))) {
      List<Token> texts =
          tokens.stream().skip(3).filter(token -> token.type() == Token.Type.STRING).toList();
      rule.readings.add(new Rule.Reading(tokens.get(2), used.subList(1, used.size()), texts));
    } else {
      fault(
          pattern.tokens().get(0),
          "drl-syntax",
          "say which parameter this is",
          "start with Parameter(name == \"its.name\", ...)");
    }
  }

  /** Checks a token that is neither a fact's own field nor a binding. */
  private void checkValue(List<Token> tokens, int i) {
    Token token = tokens.get(i);
    if (i > 0 && tokens.get(i - 1).is(".")) {
      FactModel.Fact fact = i > 1 ? boundFacts.get(tokens.get(i - 2).text()) : null;
      Collection<String> members = fact == null ? FactModel.VALUE_METHODS : fact.fields().keySet();
      if (!members.contains(token.text())) {
        outside(token, "`" + token.text() + "` is outside the fact model", members);
      } else if (fact != null) {
        rule.fields.add(fact.name() + "." + token.text());
      }
    } else if (token.type() == Token.Type.VARIABLE) {
      FactModel.Fact fact = boundFacts.get(token.text());
      if (!bound.contains(token.text())) {
        fault(
            token,
            "drl-compile",
            "`" + token.text() + "` has not been given a value",
            Nearest.advice(token.text(), bound));
      } else if (fact != null && (i + 1 == tokens.size() || !tokens.get(i + 1).is("."))) {
        fault(
            token,
            "drl-compile",
            "`" + token.text() + "` is a whole fact",
            "name one of its fields: " + String.join(", ", fact.fields().keySet()));
      }
    } else if (token.is("=")) {
      fault(token, "drl-syntax", "a rule cannot assign a value", "to compare, write `==`");
    } else if (token.is("'")) {
      throw RuleReader.syntax(token, "a text needs double quotes", "");
    } else if (token.type() == Token.Type.SIGN
        ? !SIGNS.contains(token.text())
        : token.type() == Token.Type.WORD && !LITERALS.contains(token.text())) {
      outside(token, "`" + token.text() + "` is outside the fact model", List.of());
    }
  }

  private void checkStatement(List<Token> statement) {
    Token target = statement.get(0);
    if (!target.is("decide") && !target.is("findings")) {
      outside(
          target,
          "`" + target.text() + "` is outside the fact model",
          List.of("decide", "findings"));
      return;
    }
    if (!checkVerb(statement, 0)) {
      return;
    }
    int end = closing(statement, 3, statement.get(2));
    if (end != statement.size() - 2) {
      fault(statement.get(end), "drl-syntax", "this action needs a `;` after it", "");
      return;
    }
    rule.verbs.add(target.text() + "." + statement.get(2).text());
    ActionChecks.check(statement, faults::add);
    int known = faults.size();
    for (int i = 4; i < end && faults.size() == known; i++) {
      if (statement.get(i).is("show") && !statement.get(i - 1).is(".")) {
        checkVerb(statement, i);
        i += 2;
      } else {
        checkValue(statement, i);
      }
    }
  }

  private boolean checkVerb(List<Token> tokens, int i) {
    Token target = tokens.get(i);
    if (i + 3 >= tokens.size() || !tokens.get(i + 1).is(".")) {
      fault(target, "drl-syntax", "expected `" + target.text() + ".action(...)` here", MODEL);
      return false;
    }
    Token name = tokens.get(i + 2);
    if (FactModel.verbs().containsKey(target.text() + "." + name.text())) {
      return true;
    }
    List<String> known =
        FactModel.verbs().values().stream()
            .filter(verb -> target.is(verb.target()))
            .map(FactModel.Verb::name)
            .toList();
    outside(name, "`" + target.text() + "` has no action `" + name.text() + "`", known);
    return false;
  }

  private void settleTopic() {
    Set<Topic> topics = EnumSet.noneOf(Topic.class);
    rule.verbs.forEach(verb -> topics.add(requireNonNull(FactModel.verbs().get(verb)).topic()));
    if (topics.size() > 1) {
      faults.add(
          rule.place()
              .error(
                  "outside-fact-model",
                  "this rule mixes actions of different kinds: " + String.join(", ", rule.verbs))
              .withHelp("split it into one rule for each of instrument, request and conduct"));
      return;
    }
    boolean onlyRefuses = rule.verbs.equals(Set.of("decide.refuse"));
    rule.topic =
        onlyRefuses && (rule.names("Order") || rule.names("Market"))
            ? Topic.ORDER
            : topics.iterator().next();
    for (Rule.Pattern pattern : rule.patterns) {
      if (!requireNonNull(FactModel.facts().get(pattern.fact())).topics().contains(rule.topic)) {
        fault(
            pattern.tokens().get(0),
            "outside-fact-model",
            "a rule that calls "
                + String.join(" and ", rule.verbs)
                + " cannot see `"
                + pattern.fact()
                + "`",
            MODEL);
      }
    }
    if (rule.topic == Topic.CONDUCT
        && Stream.of("Trade", "Link", "Cross", "Entry", "Window").noneMatch(rule::names)) {
      faults.add(
          rule.place()
              .error("drl-compile", "a conduct rule needs an event")
              .withHelp("name Trade, Link, Cross, Entry or Window"));
    }
  }

  private void outside(Token token, String message, Collection<String> known) {
    String advice = Nearest.advice(token.text(), known);
    fault(token, "outside-fact-model", message, advice.isEmpty() ? MODEL : advice);
  }

  private void fault(Token token, String code, String message, String help) {
    faults.add(token.place().error(code, message).withHelp(help));
  }
}

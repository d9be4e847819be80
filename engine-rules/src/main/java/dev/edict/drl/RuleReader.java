package dev.edict.drl;

import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.syntax.Lexer;
import dev.edict.drl.syntax.Token;
import dev.edict.input.InputException;
import dev.edict.input.Problems;
import dev.edict.input.SourceFile;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the rules in a file: {@code rule "name" @notes when ... then ... end}, and nothing else.
 */
public final class RuleReader {
  private static final String SHAPE =
      "a rule is: rule \"Its name\" @cite(\"Its clause\") when FACTS then ACTIONS end";

  private final String pack;
  private final List<Token> tokens;
  private int at;

  private RuleReader(String pack, List<Token> tokens) {
    this.pack = pack;
    this.tokens = tokens;
  }

  /** The file's sound rules. A rule with a fault is reported and left out. */
  public static List<Rule> read(
      String pack, SourceFile file, Vocabulary vocabulary, Problems problems) {
    List<Token> tokens;
    try {
      tokens = Lexer.tokens(file);
    } catch (InputException e) {
      problems.addAll(e);
      return List.of();
    }
    RuleReader reader = new RuleReader(pack, tokens);
    List<Rule> rules = new ArrayList<>();
    while (reader.at < tokens.size()) {
      int start = reader.at;
      try {
        Rule rule = RuleTyper.type(reader.rule(), vocabulary, problems);
        if (rule != null) {
          rules.add(rule);
        }
      } catch (InputException e) {
        problems.addAll(e);
        reader.skipToRuleAfter(start);
      }
    }
    return rules;
  }

  private void skipToRuleAfter(int start) {
    at = start + 1;
    while (at < tokens.size() && !tokens.get(at).is("rule")) {
      at++;
    }
  }

  private Rule.Written rule() {
    Token first = next();
    if (List.of("package", "import", "global", "function", "declare", "query", "dialect")
        .contains(first.text())) {
      throw new InputException(
          first
              .place()
              .error("outside-fact-model", "`" + first.text() + "` is outside the fact model")
              .withHelp("a rule file holds only rules; every fact and action is already in scope"));
    }
    expect(first, "rule");
    Token name = string("the rule's name in quotes");
    String cite = "";
    List<Token> overrides = new ArrayList<>();
    Token token = next();
    for (; token.is("@"); token = next()) {
      Token note = next();
      if (!note.is("cite") && !note.is("overrides")) {
        throw new InputException(
            note.place()
                .error("drl-syntax", "unknown note `@" + note.text() + "`")
                .suggesting(note.text(), List.of("cite", "overrides")));
      }
      expect(next(), "(");
      Token value = string("a text in quotes");
      expect(next(), ")");
      if (note.is("cite")) {
        cite = value.unquoted();
      } else {
        overrides.add(value);
      }
    }
    refuseAttribute(token);
    expect(token, "when");
    List<Token> when = until("then", name);
    List<List<Token>> statements = statements(until("end", name), name);
    return new Rule.Written(
        pack, name, tokens.get(at - 1).place().line(), cite, overrides, when, statements);
  }

  private static void refuseAttribute(Token token) {
    String help =
        switch (token.text()) {
          case "date", "enabled", "timer", "duration" ->
              "a rule is dated by the change in pack.yaml that brings it in";
          case "salience", "activation", "agenda", "no", "lock", "extends" ->
              "firing order never matters; to win over another rule, add @overrides(\"its name\")";
          default -> "";
        };
    if (!help.isEmpty()) {
      throw new InputException(
          token
              .place()
              .error("outside-fact-model", "rule attributes are outside the fact model")
              .withHelp(help));
    }
  }

  private List<Token> until(String keyword, Token name) {
    int start = at;
    while (at < tokens.size()
        && !List.of("rule", "when", "then", "end").contains(tokens.get(at).text())) {
      at++;
    }
    if (at == tokens.size() || !tokens.get(at).is(keyword)) {
      throw syntax(
          tokens.get(at - 1),
          "the rule " + name.text() + " needs `" + keyword + "` after this",
          SHAPE);
    }
    return tokens.subList(start, at++);
  }

  private static List<List<Token>> statements(List<Token> then, Token name) {
    List<List<Token>> statements = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < then.size(); i++) {
      if (then.get(i).is(";")) {
        statements.add(then.subList(start, i + 1));
        start = i + 1;
      }
    }
    if (start < then.size()) {
      throw syntax(then.get(then.size() - 1), "this action needs a `;` after it", "");
    }
    if (statements.isEmpty()) {
      throw syntax(name, "this rule does nothing", "give it an action between `then` and `end`");
    }
    return statements;
  }

  private Token string(String what) {
    Token token = next();
    if (token.type() != Token.Type.STRING || token.unquoted().isBlank()) {
      throw syntax(token, "expected " + what + " here", SHAPE);
    }
    return token;
  }

  private static void expect(Token token, String text) {
    if (!token.is(text)) {
      throw syntax(token, "expected `" + text + "` here, not `" + token.text() + "`", SHAPE);
    }
  }

  private Token next() {
    if (at == tokens.size()) {
      throw syntax(tokens.get(at - 1), "the file ends in the middle of a rule", SHAPE);
    }
    return tokens.get(at++);
  }

  private static InputException syntax(Token token, String message, String help) {
    return token.unreadable("drl-syntax", message, help);
  }
}

package dev.edict.drl;

import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.syntax.Clause;
import dev.edict.drl.syntax.ClauseParser;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.tree.ClauseTyper;
import dev.edict.input.InputException;
import dev.edict.input.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Parses a rule and holds it to the vocabulary. It can name only what that lists, so it has no way
 * to reach I/O, reflection, a thread, a clock or a loop.
 */
public final class RuleTyper {
  private static final int MOST_TOKENS = 2_000;
  private static final int MOST_PATTERNS = 24;
  private static final int MOST_ALTERNATIVES = 8;

  private final Vocabulary vocabulary;
  private final Problems problems = new Problems();

  private RuleTyper(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /** Null if it has an error. */
  static @Nullable Rule type(Rule.Written written, Vocabulary vocabulary, Problems problems) {
    RuleTyper typer = new RuleTyper(vocabulary);
    try {
      Rule rule = typer.rule(written);
      return typer.problems.hasErrors() ? null : rule;
    } finally {
      typer.problems.all().forEach(problems::add);
    }
  }

  /**
   * Parses conditions within the limits of a rule, of whose words {@code more} are elsewhere.
   * Throws {@link InputException}.
   */
  public static Clause parse(List<Token> when, Token owner, long more) {
    long alternatives = when.stream().filter(token -> token.is("or")).count();
    Clause clause =
        when.size() + more > MOST_TOKENS || alternatives > MOST_ALTERNATIVES
            ? null
            : ClauseParser.parse(when, owner);
    if (clause == null || uses(clause) > MOST_PATTERNS || ways(clause) > 1 << MOST_ALTERNATIVES) {
      throw owner.unreadable(
          "drl-syntax",
          "this rule is too large",
          "split it: the limits are "
              + MOST_PATTERNS
              + " facts, "
              + MOST_ALTERNATIVES
              + " `or`s and "
              + MOST_TOKENS
              + " words");
    }
    return clause;
  }

  private static List<Clause> parts(Clause clause) {
    if (clause instanceof Clause.All all) {
      return all.parts();
    } else if (clause instanceof Clause.Any any) {
      return any.parts();
    } else if (clause instanceof Clause.Not not) {
      return List.of(not.part());
    }
    return clause instanceof Clause.Exists exists ? List.of(exists.part()) : List.of();
  }

  private static int uses(Clause clause) {
    return clause instanceof Clause.Use
        ? 1
        : parts(clause).stream().mapToInt(RuleTyper::uses).sum();
  }

  /** How many ways there are through its {@code or}s. */
  private static long ways(Clause clause) {
    LongStream each = parts(clause).stream().mapToLong(RuleTyper::ways);
    return clause instanceof Clause.Any ? each.sum() : each.reduce(1, (one, other) -> one * other);
  }

  private @Nullable Rule rule(Rule.Written written) {
    ClauseTyper clauses = new ClauseTyper(vocabulary, problems);
    List<ClauseTyper.Branch> typed =
        clauses.branches(
            parse(
                written.when(),
                written.name(),
                written.statements().stream().mapToLong(List::size).sum()));
    if (problems.hasErrors()) {
      return null;
    }
    List<Rule.Branch> branches = new ArrayList<>();
    for (ClauseTyper.Branch branch : typed) {
      List<Rule.Statement> statements = new ArrayList<>();
      for (List<Token> tokens : written.statements()) {
        try {
          statements.add(new StatementTyper(vocabulary, branch.scope(), problems).type(tokens));
        } catch (InputException e) {
          problems.addAll(e);
        }
      }
      branches.add(new Rule.Branch(branch.conditions(), statements));
    }
    if (problems.hasErrors()) {
      return null;
    }
    Rule rule = new Rule(written, branches, clauses.uses(), vocabulary);
    rule.topic = RuleKinds.settle(rule, problems);
    return rule;
  }
}

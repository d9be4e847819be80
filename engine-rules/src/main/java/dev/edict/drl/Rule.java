package dev.edict.drl;

import dev.edict.input.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One rule as its author wrote it, checked against the fact model. Two are equal only if they are
 * the same one.
 */
public final class Rule {
  /**
   * One use of a fact in the {@code when} part.
   *
   * @param tokens from its binding or its name to its closing bracket
   * @param required whether the rule cannot match without it: it is under no {@code not} or {@code
   *     or}
   */
  record Pattern(String fact, List<Token> tokens, List<Token> constraints, boolean required) {}

  /**
   * A parameter that the rule reads, with the fields that it uses and the texts that it compares
   * them with.
   */
  public record Reading(Token name, List<Token> fields, List<Token> texts) {
    public String parameter() {
      return name.unquoted();
    }

    public boolean uses(String field) {
      return fields.stream().anyMatch(token -> token.is(field));
    }
  }

  private final String pack;
  private final Token name;
  private final int lastLine;
  private final String cite;
  private final List<Token> overrides;
  final List<Token> when;
  final List<List<Token>> statements;
  final List<Pattern> patterns = new ArrayList<>();
  final List<Reading> readings = new ArrayList<>();
  final Set<String> fields = new TreeSet<>();
  final Set<String> verbs = new TreeSet<>();
  Topic topic = Topic.HANDLING;

  Rule(
      String pack,
      Token name,
      int lastLine,
      String cite,
      List<Token> overrides,
      List<Token> when,
      List<List<Token>> statements) {
    this.pack = pack;
    this.name = name;
    this.lastLine = lastLine;
    this.cite = cite;
    this.overrides = overrides;
    this.when = when;
    this.statements = statements;
  }

  public String pack() {
    return pack;
  }

  public String name() {
    return name.unquoted();
  }

  /** The pack and the name, as events give them. */
  public String id() {
    return pack + "/" + name();
  }

  public Place place() {
    return name.place();
  }

  /** Its own {@code @cite}, or empty. */
  public String cite() {
    return cite;
  }

  /** The names of the rules that give way to it when both fire. */
  public List<Token> overrides() {
    return overrides;
  }

  public Topic topic() {
    return topic;
  }

  public List<Reading> readings() {
    return Collections.unmodifiableList(readings);
  }

  /** Whether it reads a field, given as {@code Fact.field}. */
  public boolean reads(String field) {
    return fields.contains(field);
  }

  /** The actions that it takes, each as {@code target.name}. */
  public Set<String> verbs() {
    return Collections.unmodifiableSet(verbs);
  }

  public boolean names(String fact) {
    return patterns.stream().anyMatch(pattern -> pattern.fact().equals(fact));
  }

  /** Whether it can only match when that fact is present. */
  public boolean requires(String fact) {
    return patterns.stream().anyMatch(pattern -> pattern.required() && pattern.fact().equals(fact));
  }

  /** The texts that its conditions compare with. */
  public List<String> literals() {
    return when.stream()
        .filter(token -> token.type() == Token.Type.STRING)
        .map(Token::unquoted)
        .toList();
  }

  /** Its content, free of layout and comments. */
  public String canonical() {
    return name.text() + " @" + cite + " " + logic();
  }

  /** The same, without its name and its clause. */
  public String logic() {
    return Stream.of(overrides.stream(), when.stream(), statements.stream().flatMap(List::stream))
        .flatMap(tokens -> tokens)
        .map(Token::text)
        .collect(Collectors.joining(" "));
  }

  /** Its lines, as its author wrote them. */
  public String text() {
    int first = place().line();
    return place()
        .file()
        .text()
        .lines()
        .skip(first - 1)
        .limit(lastLine - first + 1)
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String toString() {
    return id();
  }
}

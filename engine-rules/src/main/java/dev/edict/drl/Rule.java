package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.core.EnumNames;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.Key;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.RequestKind;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Operator;
import dev.edict.drl.tree.ParameterUse;
import dev.edict.drl.tree.Premise;
import dev.edict.input.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One rule as its author wrote it, checked against the vocabulary. Two are equal only if they are
 * the same one.
 */
public final class Rule {
  static final Pattern REASON = Pattern.compile("[a-z][a-z0-9-]{0,59}");

  /** One action, with its arguments. */
  public record Statement(Verb verb, List<Expr> arguments, Token token) {}

  /** One way through the rule's {@code or}s. */
  public record Branch(List<Premise> conditions, List<Statement> statements) {
    /** The fact of the moment that it needs; null unless it is a market rule's. */
    public @Nullable FactType momentFact() {
      return conditions.stream()
          .flatMap(
              one ->
                  one instanceof Premise.Pattern pattern
                      ? Stream.of(pattern.fact())
                      : Stream.empty())
          .filter(fact -> !fact.moments().isEmpty())
          .findFirst()
          .orElse(null);
    }
  }

  /**
   * The rule's text, in tokens.
   *
   * @param cite its own {@code @cite}, or empty
   * @param overrides the names of the rules that give way to it when both fire
   */
  record Written(
      String pack,
      Token name,
      int lastLine,
      String cite,
      List<Token> overrides,
      List<Token> when,
      List<List<Token>> statements) {}

  private final Written written;
  private final List<Branch> branches;
  private final List<ParameterUse> readings;
  private final List<Premise.Pattern> patterns;
  private final List<Expr> expressions = new ArrayList<>();
  private final Set<String> fields = new TreeSet<>();
  private final Set<String> facts = new HashSet<>();
  private final Set<String> required;
  private final Set<String> declarations = new TreeSet<>();
  private final String id;
  final Vocabulary vocabulary;
  Topic topic = Topic.HANDLING;

  Rule(Written written, List<Branch> branches, List<ParameterUse> named, Vocabulary vocabulary) {
    this.written = written;
    this.branches = branches;
    this.vocabulary = vocabulary;
    id = written.pack() + "/" + written.name().unquoted();
    patterns =
        branches.stream()
            .flatMap(branch -> Premise.patterns(branch.conditions()).stream())
            .toList();
    for (Premise.Pattern pattern : patterns) {
      facts.add(pattern.fact().name());
      pattern.expressions().forEach(expr -> expr.walk(expressions::add));
      if (pattern.fact().source() instanceof Remembered one) {
        declarations.add(one.name());
      }
    }
    for (Statement statement : statements()) {
      for (int i = 0; i < statement.arguments().size(); i++) {
        Expr argument = statement.arguments().get(i);
        argument.walk(expressions::add);
        if (argument.text() != null
            && requireNonNull(statement.verb().argument(i)).names().compareTo(Verb.Names.REASON)
                > 0) {
          declarations.add(argument.text());
        }
      }
    }
    expressions.forEach(
        expr -> {
          if (expr instanceof Expr.Read read) {
            fields.add(read.name());
          }
        });
    comparedWith("Timer.name").forEach(name -> declarations.add(name.unquoted()));
    required =
        facts.stream()
            .filter(fact -> branches.stream().allMatch(branch -> needs(branch, fact)))
            .collect(Collectors.toSet());
    List<ParameterUse> all = new ArrayList<>(named);
    declarations.forEach(
        name ->
            vocabulary
                .parametersBehind(name)
                .forEach((parameter, place) -> all.add(ParameterUse.of(parameter, place))));
    readings = List.copyOf(all);
  }

  private static boolean needs(Branch branch, String fact) {
    return branch.conditions().stream()
        .anyMatch(
            one -> one instanceof Premise.Pattern pattern && pattern.fact().name().equals(fact));
  }

  public String pack() {
    return written.pack();
  }

  public String name() {
    return id.substring(written.pack().length() + 1);
  }

  /** The pack and the name, as events give them. */
  public String id() {
    return id;
  }

  public Place place() {
    return written.name().place();
  }

  /** Its own {@code @cite}, or empty. */
  public String cite() {
    return written.cite();
  }

  /** The names of the rules that give way to it when both fire. */
  public List<Token> overrides() {
    return written.overrides();
  }

  public boolean overrides(Rule other) {
    return !overrides().isEmpty()
        && overrides().stream().anyMatch(name -> name.unquoted().equals(other.name()));
  }

  public Topic topic() {
    return topic;
  }

  public List<Branch> branches() {
    return branches;
  }

  /** Each branch's conditions. */
  public List<List<Premise>> conditions() {
    return branches.stream().map(Branch::conditions).toList();
  }

  /** Every branch's patterns, at any depth. */
  public List<Premise.Pattern> patterns() {
    return patterns;
  }

  /** Every branch's actions. */
  public List<Statement> statements() {
    return branches.stream().flatMap(branch -> branch.statements().stream()).toList();
  }

  /** Every expression in it, and every part of one. */
  public List<Expr> expressions() {
    return Collections.unmodifiableList(expressions);
  }

  /** The parameters that it reads, itself or through what it names. */
  public List<ParameterUse> readings() {
    return readings;
  }

  /** The gauges, variables, timers, classes and keys that it names. */
  public Set<String> declarations() {
    return Collections.unmodifiableSet(declarations);
  }

  /** Whether it reads a field, given as {@code Fact.field}. */
  public boolean reads(String field) {
    return fields.contains(field);
  }

  /** The actions that it takes, each as {@code target.name}. */
  public Set<String> verbs() {
    return statements().stream()
        .map(one -> one.verb().id())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public boolean has(Verb.Effects effects) {
    return statements().stream().anyMatch(one -> one.verb().effects() == effects);
  }

  public boolean names(String fact) {
    return facts.contains(fact);
  }

  /** Whether it can only match when that fact is present. */
  public boolean requires(String fact) {
    return required.contains(fact);
  }

  /** False if it needs a conduct fact that is not among these. */
  public boolean couldMatch(List<?> given) {
    return topic != Topic.CONDUCT
        || RuleKinds.CONDUCT_EVENTS.stream()
            .noneMatch(
                fact ->
                    requires(fact)
                        && given.stream()
                            .noneMatch(one -> one.getClass().getSimpleName().equals(fact)));
  }

  /** The texts that it tests a field against, given as {@code Fact.field}. */
  public List<Token> comparedWith(String field) {
    List<Token> texts = new ArrayList<>();
    for (Expr expr : expressions) {
      if (expr instanceof Expr.Call call
          && (call.operator().compares() || call.operator() == Operator.IN)
          && call.operands().stream()
              .anyMatch(one -> one instanceof Expr.Read read && read.name().equals(field))) {
        call.operands().stream()
            .filter(one -> one.text() != null && one.token().type() == Token.Type.STRING)
            .forEach(one -> texts.add(one.token()));
      }
    }
    return texts;
  }

  /** A rule is asked about some steps only if it names them. */
  public boolean sees(RequestKind.Step step) {
    boolean named =
        step == RequestKind.Step.CANCEL
            || step == RequestKind.Step.RELEASE
            || (step == RequestKind.Step.ELECT && topic == Topic.ORDER);
    return !named
        || comparedWith("Request.step").stream()
            .anyMatch(text -> text.unquoted().equals(EnumNames.of(step)));
  }

  /** The moments that its facts stand for. */
  public Set<Moment> moments() {
    Set<Moment> moments = EnumSet.noneOf(Moment.class);
    patterns.forEach(pattern -> moments.addAll(pattern.fact().moments()));
    return moments;
  }

  /** The gauges, variables and timers that it reads or changes. */
  public List<Remembered> remembered() {
    return declarations.stream()
        .flatMap(
            name ->
                Stream.of(Remembered.Kind.values())
                    .flatMap(kind -> Stream.ofNullable(vocabulary.remembered(kind, name))))
        .toList();
  }

  /**
   * The widest thing that it is about. One that time alone brings is the same for all of a
   * product's books, or all the venue's, unless it names something of a book's own.
   */
  public Deed.Extent extent() {
    if (topic != Topic.MARKET
        || !moments().stream().allMatch(Moment::isTimed)
        || Stream.of("Market", "Level", "Contract", "Leg", "Order").anyMatch(this::names)
        || statements().stream().anyMatch(one -> one.verb().target().equals("market"))
        || remembered().stream().anyMatch(one -> extentOf(one) == Deed.Extent.BOOK)) {
      return Deed.Extent.BOOK;
    }
    boolean byProduct =
        names("Instrument")
            || names("Future")
            || remembered().isEmpty()
            || remembered().stream().anyMatch(one -> extentOf(one) == Deed.Extent.PRODUCT);
    return byProduct ? Deed.Extent.PRODUCT : Deed.Extent.VENUE;
  }

  static Deed.Extent extentOf(Remembered one) {
    Set<String> keys = one.keys().stream().map(Key::name).collect(Collectors.toSet());
    if (keys.contains(Key.INSTRUMENT) || keys.contains(Key.ORDER) || keys.contains("month")) {
      return Deed.Extent.BOOK;
    }
    return keys.contains(Key.PRODUCT) ? Deed.Extent.PRODUCT : Deed.Extent.VENUE;
  }

  /** Whether a function in it gives another value as time passes. */
  public boolean followsTime() {
    return expressions.stream()
        .anyMatch(expr -> expr instanceof Expr.Call call && call.operator().followsTime());
  }

  /** Its content, free of layout and comments. */
  public String canonical() {
    return written.name().text() + " @" + cite() + " " + logic();
  }

  /** The same, without its name and its clause. */
  public String logic() {
    return Stream.of(
            overrides().stream(),
            written.when().stream(),
            written.statements().stream().flatMap(List::stream))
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
        .limit(written.lastLine() - first + 1)
        .collect(Collectors.joining("\n"));
  }

  @Override
  public String toString() {
    return id();
  }
}

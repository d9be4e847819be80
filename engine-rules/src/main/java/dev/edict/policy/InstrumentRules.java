package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.core.Standing;
import dev.edict.core.Trader;
import dev.edict.core.book.Book;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.rules.Terms;
import dev.edict.drl.Answer;
import dev.edict.drl.Decided;
import dev.edict.drl.Decision;
import dev.edict.drl.Facts;
import dev.edict.drl.Rule;
import dev.edict.drl.RuleSession;
import dev.edict.drl.Topic;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One rule set's answers for instruments that its rules cannot tell apart. Each is asked of Drools
 * once, and kept.
 */
public final class InstrumentRules implements Decisions {
  /** One decision in words, with the rule behind it. */
  public record Explained(Decision decision, String text, Ruling ruling) {}

  private final InForce inForce;
  private final Usage usage;
  private final RuleSession session;
  private final Rulings rulings;
  private final Answer standing;
  private final @Nullable Terms terms;
  private final @Nullable Refusal failed;
  private final Map<String, Ruling> clauses;
  private final Set<String> enforced;
  private final @Nullable Figure errorRange;
  private final boolean hasOrderRules;
  private final boolean hasConductRules;
  private final boolean watchesEveryTrade;
  private final boolean watchesEveryEntry;
  private final @Nullable Handling[] @Nullable [] kept = new Handling[RequestKind.COUNT][];
  private final IdentityHashMap<Handling, Answer> answers = new IdentityHashMap<>();

  InstrumentRules(Rulebook rulebook, InForce inForce, Facts.Instrument instrument, Usage usage) {
    this.inForce = inForce;
    this.usage = usage;
    Set<Rule> rules =
        inForce.rules().values().stream().map(RuleInForce::rule).collect(Collectors.toSet());
    List<Object> facts = new ArrayList<>(List.of(instrument));
    inForce
        .settings()
        .forEach(
            (name, setting) -> {
              if (!setting.value().isNone()) {
                facts.add(
                    fact(
                        name,
                        setting.value(),
                        inForce.widest().getOrDefault(name, setting).value()));
              }
            });
    session = rulebook.compiled().open(rules, facts);
    rulings = new Rulings(rulebook.policy(), inForce);
    usage.consulted(inForce);
    standing = ask(Topic.TERMS, List.of());
    Answers read = new Answers(standing, rulings);
    terms = read.terms();
    failed = read.refusal();
    clauses = read.byValue(Decision.CLAUSE);
    enforced = read.byValue(Decision.ENFORCE).keySet();
    errorRange = read.figure(Decision.ERROR_RANGE);
    hasOrderRules = rules.stream().anyMatch(rule -> rule.topic() == Topic.ORDER);
    hasConductRules = rules.stream().anyMatch(rule -> rule.topic() == Topic.CONDUCT);
    watchesEveryTrade =
        rules.stream().anyMatch(rule -> rule.names("Trade") && !rule.requires("Link"));
    watchesEveryEntry =
        rules.stream().anyMatch(rule -> rule.names("Entry") && !rule.requires("Window"));
  }

  /** The rules of a book that {@link DatedRules} made. */
  public static InstrumentRules of(Book book) {
    return (InstrumentRules) book.decisions();
  }

  private static Facts.Parameter fact(String name, Value value, Value widest) {
    return new Facts.Parameter(
        name,
        value.number() != 0,
        value.text(),
        value.number(),
        value.price(),
        widest.price(),
        value.number(),
        value.items());
  }

  /** Whether a rule gave it a tick. */
  public boolean isListed() {
    return terms != null;
  }

  public InForce inForce() {
    return inForce;
  }

  @Override
  public Terms terms() {
    return requireNonNull(terms);
  }

  @Override
  public Handling handling(int kind, Trader trader) {
    @Nullable Handling[] row = kept[kind];
    Handling handling = row == null ? null : row[trader.standingIndex()];
    return handling == null ? keep(kind, trader) : handling;
  }

  private Handling keep(int kind, Trader trader) {
    @Nullable Handling[] row = kept[kind];
    if (row == null) {
      row = new Handling[Standing.COUNT];
      kept[kind] = row;
    }
    Answer answer = askHandling(RequestKind.at(kind), trader.standing());
    Handling handling = handling(answer);
    answers.put(handling, answer);
    row[trader.standingIndex()] = handling;
    return handling;
  }

  /** Asks Drools, whatever the table holds. */
  public Handling askAfresh(RequestKind kind, Standing trader) {
    return handling(askHandling(kind, trader));
  }

  /** What the handling rules say, and which order rules cover this kind. */
  private Answer askHandling(RequestKind kind, Standing trader) {
    Answer answer = ask(Topic.HANDLING, facts(kind, trader));
    if (!hasOrderRules) {
      return answer;
    }
    Answer cover = session.ask(Topic.COVER, facts(kind, trader));
    return new Answer(
        Stream.concat(answer.decided().stream(), cover.decided().stream()).toList(),
        answer.fired(),
        answer.failure() == null ? cover.failure() : answer.failure());
  }

  private Handling handling(Answer answer) {
    return new Answers(answer, rulings).handling(failed, answer.first(Decision.COVER) != null);
  }

  /** The facts of a kind of request from a standing of trader. */
  public static List<Object> facts(RequestKind kind, Standing trader) {
    return List.of(Facts.Request.of(kind), Facts.Trader.of(trader));
  }

  /** Runs the order rules on one order's facts. */
  public @Nullable Refusal screen(List<Object> facts) {
    return new Answers(ask(Topic.ORDER, facts), rulings).refusal();
  }

  /** Runs the conduct rules on one event's facts. Each reason is given once. */
  public Collection<Finding> review(List<Object> facts) {
    Answer answer = ask(Topic.CONDUCT, facts);
    Map<String, Finding> findings = new LinkedHashMap<>();
    Answer.Failure failure = answer.failure();
    if (failure != null) {
      return List.of(
          new Finding(Answers.RULE_FAILED, failure.message(), rulings.of(failure.rule()), null));
    }
    Decided fine = standing.first(Decision.SUMMARY_FINE);
    for (Decided raised : answer.decided()) {
      String clause = requireNonNull(inForce.rules().get(raised.rule().name())).clause();
      String terms = fine != null && fine.notes().contains(clause) ? fine.value() : null;
      findings.putIfAbsent(
          raised.value(),
          new Finding(raised.value(), raised.notes().get(0), rulings.of(raised.rule()), terms));
    }
    return findings.values();
  }

  /** Puts any question to the rules in force. */
  public Answer ask(Topic topic, List<Object> facts) {
    Answer answer = session.ask(topic, facts);
    for (Rule rule : answer.fired()) {
      RuleInForce fired = inForce.rules().get(rule.name());
      if (fired != null) {
        usage.fired(fired, inForce);
      }
    }
    return answer;
  }

  /** What was decided for the instrument, then what a kept handling adds. */
  public List<Explained> explain(Handling handling) {
    Answer answer = answers.get(handling);
    return Stream.concat(
            standing.decided().stream(),
            answer == null ? Stream.empty() : answer.decided().stream())
        .map(
            decided ->
                new Explained(decided.decision(), decided.describe(), rulings.of(decided.rule())))
        .toList();
  }

  /** The rule that stands behind an outcome, such as {@code elected}. */
  public @Nullable Ruling clause(String outcome) {
    return clauses.get(outcome);
  }

  /** What the venue calls its price band. */
  public String bandName() {
    Decided name = standing.first(Decision.BAND_NAME);
    return name == null ? "price band" : name.value();
  }

  /** The findings that an order is refused for, rather than flagged. */
  public Set<String> enforced() {
    return enforced;
  }

  /** How far from its anchor an alleged error trade stands. */
  public @Nullable Figure errorRange() {
    return errorRange;
  }

  public boolean hasConductRules() {
    return hasConductRules;
  }

  /** Whether a conduct rule looks at trades between unconnected orders. */
  public boolean watchesEveryTrade() {
    return watchesEveryTrade;
  }

  /** Whether a conduct rule looks at orders that have nothing to do with a pending cross. */
  public boolean watchesEveryEntry() {
    return watchesEveryEntry;
  }

  void close() {
    session.close();
  }
}

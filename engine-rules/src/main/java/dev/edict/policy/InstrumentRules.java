package dev.edict.policy;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Ruling;
import dev.edict.core.Standing;
import dev.edict.core.Trader;
import dev.edict.core.book.Book;
import dev.edict.core.events.Note;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.MarketEffect;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Figure;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Moment;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.RequestKind;
import dev.edict.core.rules.Terms;
import dev.edict.core.rules.Tick;
import dev.edict.core.variables.Variable;
import dev.edict.drl.Answer;
import dev.edict.drl.Decided;
import dev.edict.drl.Decision;
import dev.edict.drl.Rule;
import dev.edict.drl.Verb;
import dev.edict.drl.facts.Circumstances;
import dev.edict.drl.facts.Facts;
import dev.edict.drl.facts.Question;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.values.Value;
import dev.edict.input.Scalars;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One rule set's answers for instruments that its rules cannot tell apart. Each is asked of Drools
 * once, and kept for as long as the variables that it read stay as they are.
 */
public final class InstrumentRules implements Decisions {
  /** One decision in words, with the rule behind it. */
  public record Explained(Decision decision, String text, Ruling ruling) {}

  /** How many values of the variables have their answers kept. */
  private static final int MOST_VARIANTS = 32;

  private final Questioner questioner;
  private final Circumstances circumstances;
  private final List<Declared.Measure> gauges;
  private final Answer standing;
  private final @Nullable Terms terms;
  private final @Nullable Refusal failed;
  private final Map<String, Ruling> clauses;
  private final Set<String> enforced;
  private final @Nullable Figure errorRange;
  private final boolean hasConductRules;
  private final boolean watchesEveryTrade;
  private final boolean watchesEveryEntry;
  private final Map<Sight, List<Rule>> conductRules = new EnumMap<>(Sight.class);
  private final boolean seesLooseLinks;
  private final boolean seesAroundWindows;
  private final long lookBackNs;
  private final @Nullable Handling[] @Nullable [] kept = new Handling[RequestKind.COUNT][];

  /** The variables that its kept answers read. */
  private final List<Remembered> variables;

  /** The same rules while no variable is set. */
  private final InstrumentRules plain;

  private final Map<Map<String, Value>, InstrumentRules> variants = new LinkedHashMap<>();
  private @Nullable MarketRules market;
  private boolean unwatched;

  InstrumentRules(
      RuleSet set, InForce inForce, Facts.Instrument instrument, List<Declared.Measure> gauges) {
    this(
        new Questioner(set, inForce),
        circumstances(set.rulebook.policy(), inForce, instrument),
        gauges,
        null);
  }

  private InstrumentRules(
      Questioner questioner,
      Circumstances given,
      List<Declared.Measure> gauges,
      @Nullable InstrumentRules plain) {
    this.questioner = questioner;
    this.gauges = gauges;
    this.plain = plain == null ? this : plain;
    variables =
        Stream.of(Topic.TERMS, Topic.HANDLING)
            .flatMap(topic -> questioner.rules(topic).stream())
            .flatMap(rule -> rule.remembered().stream())
            .distinct()
            .toList();
    standing =
        questioner.ask(questioner.rules(Topic.TERMS), new Question(given, List.of(), null, null));
    Answers read = new Answers(standing, questioner.rulings);
    Terms own = read.terms();
    terms = own == null && plain != null ? plain.terms : own;
    circumstances = given.with(terms == null ? null : terms.tick());
    failed = read.refusal();
    clauses = read.byValue(Decision.CLAUSE);
    enforced = read.byValue(Decision.ENFORCE).keySet();
    errorRange = read.figure(Decision.ERROR_RANGE);
    List<Rule> conduct = questioner.rules(Topic.CONDUCT);
    hasConductRules = !conduct.isEmpty();
    watchesEveryTrade =
        conduct.stream().anyMatch(rule -> rule.names("Trade") && !rule.requires("Link"));
    watchesEveryEntry =
        conduct.stream().anyMatch(rule -> rule.names("Entry") && !rule.requires("Window"));
    for (Sight sight : Sight.values()) {
      conductRules.put(sight, conduct.stream().filter(sight::isOf).toList());
    }
    seesLooseLinks = conduct.stream().anyMatch(Sight.LOOSE_LINKS::isOf);
    seesAroundWindows = conduct.stream().anyMatch(Sight.AROUND_WINDOWS::isOf);
    Figure lookBack = read.figure(Decision.LOOK_BACK);
    lookBackNs = lookBack == null ? 0 : lookBack.value();
  }

  private static Circumstances circumstances(
      Policy policy, InForce inForce, Facts.Instrument instrument) {
    Map<String, Facts.Parameter> parameters = new HashMap<>();
    inForce
        .settings()
        .forEach(
            (name, setting) -> {
              if (!setting.value().isNone()) {
                parameters.put(
                    name,
                    new Facts.Parameter(
                        name,
                        setting.value(),
                        inForce.widest().getOrDefault(name, setting).value()));
              }
            });
    Map<String, Value> defaults = new HashMap<>();
    policy.vocabulary().remembered(Remembered.Kind.VARIABLE).stream()
        .filter(one -> !one.initial().isNone())
        .forEach(one -> defaults.put(one.name(), one.initial()));
    return new Circumstances(
        instrument, parameters, defaults, null, policy.venue().calendar()::isTradeDate);
  }

  /** The rules of a book that {@link DatedRules} made. */
  public static InstrumentRules of(Book book) {
    return (InstrumentRules) book.decisions();
  }

  /** The same rules under the values that one book's variables now have. */
  InstrumentRules under(Situation book) {
    if (variables.isEmpty()) {
      return this;
    }
    Map<String, Value> values = new HashMap<>(plain.circumstances.variables());
    for (Remembered variable : variables) {
      String[] key = variable.keys().stream().map(part -> part.in(book)).toArray(String[]::new);
      Variable.Held held = book.memory.variables[variable.index()].get(key);
      if (held != null) {
        values.put(
            variable.name(), new Value(held.text(), held.number(), BigDecimal.ZERO, List.of()));
      }
    }
    if (values.equals(plain.circumstances.variables())) {
      return plain;
    } else if (book.book.decisions() instanceof InstrumentRules now
        && now.plain == plain
        && now.circumstances.variables().equals(values)) {
      return now;
    } else if (plain.variants.size() == MOST_VARIANTS && !plain.variants.containsKey(values)) {
      plain.variants.remove(plain.variants.keySet().iterator().next());
    }
    return plain.variants.computeIfAbsent(
        values,
        unused -> new InstrumentRules(questioner, circumstances.with(values), gauges, plain));
  }

  /** Null if no gauge, class or rule needs to see more than its requests to enter and amend. */
  @Nullable MarketRules market() {
    if (plain != this) {
      return plain.market();
    }
    if (market == null && !unwatched) {
      unwatched = !isWatched();
      market = unwatched ? null : new MarketRules(this, questioner, circumstances, gauges);
    }
    return market;
  }

  private boolean isWatched() {
    return !gauges.isEmpty()
        || inForce().rules().values().stream()
            .map(RuleInForce::rule)
            .anyMatch(
                rule ->
                    rule.topic() == Topic.MARKET
                        || rule.sees(RequestKind.Step.CANCEL)
                        || rule.declarations().stream()
                            .anyMatch(questioner.set.rulebook.policy().declared()::containsKey));
  }

  /** Whether a rule gave it a tick, and none unlisted it. */
  public boolean isListed() {
    return terms != null && !isUnlisted();
  }

  boolean hasTerms() {
    return terms != null;
  }

  boolean isUnlisted() {
    return standing.first(Decision.UNLISTED) != null;
  }

  /** Its last trade date, as an epoch day. */
  @Nullable Figure lastDay() {
    return new Answers(standing, questioner.rulings).figure(Decision.LAST_TRADE_DATE);
  }

  RuleSet set() {
    return questioner.set;
  }

  public InForce inForce() {
    return questioner.inForce;
  }

  @Override
  public boolean follows(String rule) {
    RuleInForce named = inForce().rules().get(rule.substring(rule.indexOf('/') + 1));
    return named != null && named.rule().id().equals(rule);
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
    Handling handling = askAfresh(RequestKind.at(kind), trader.standing());
    if (questioner.isQuick()) {
      @Nullable Handling[] row =
          Objects.requireNonNullElseGet(kept[kind], () -> new Handling[Standing.COUNT]);
      kept[kind] = row;
      row[trader.standingIndex()] = handling;
    }
    return handling;
  }

  /** Asks Drools, whatever the table holds. */
  public Handling askAfresh(RequestKind kind, Standing trader) {
    List<Object> facts = facts(kind, trader);
    Question question = new Question(circumstances, facts, Moment.REQUEST, null);
    List<Rule> wider = questioner.rules(Topic.HANDLING);
    Map<Boolean, List<Rule>> early =
        questioner.rules(Topic.ORDER).stream()
            .filter(rule -> rule.sees(kind.step()))
            .collect(
                Collectors.partitioningBy(
                    rule ->
                        rule.has(Verb.Effects.TERMS)
                            || rule.has(Verb.Effects.ENTRY)
                            || wider.stream().anyMatch(rule::overrides)));
    return handling(
        new RequestRules(
            this,
            ask(Topic.HANDLING, facts),
            new GuardedRules(questioner, requireNonNull(early.get(true)), question),
            new GuardedRules(questioner, requireNonNull(early.get(false)), question)),
        null);
  }

  /** {@code request} is null for a kept answer. */
  Handling handling(RequestRules rules, @Nullable Situation request) {
    return new Answers(rules.answer(), questioner.rulings).handling(failed, rules, request);
  }

  /** The facts of a kind of request from a standing of trader. */
  public static List<Object> facts(RequestKind kind, Standing trader) {
    return List.of(Facts.Request.of(kind), Facts.Trader.of(trader));
  }

  /** What an answer does to the market. Rules that failed do nothing, and are reported. */
  List<Deed> deeds(Answer answer, Situation situation) {
    Set<@Nullable Rule> failing = new HashSet<>();
    List<Deed> deeds = new ArrayList<>();
    for (Answer.Failure failure : answer.failures()) {
      failing.addAll(Arrays.asList(failure.rule(), failure.other()));
      Deed.Extent extent = failure.rule().extent();
      Note note =
          Note.of(
              Note.Kind.FINDING, extent.of(situation.book), Deed.RULE_FAILED, failure.message());
      deeds.add(
          new Deed(
              new MarketEffect.Tell(note),
              extent,
              situation.book,
              questioner.rulings.of(failure.rule())));
    }
    for (Decided one : answer.decided()) {
      if (one.made() instanceof Deed deed && !failing.contains(one.rule())) {
        deeds.add(
            deed.effect() instanceof MarketEffect.Tell tell
                    && tell.note().kind() == Note.Kind.FINDING
                ? new Deed(
                    new MarketEffect.Tell(tell.note().withFine(fineFor(one.rule()))),
                    deed.extent(),
                    deed.book(),
                    deed.ruling())
                : deed);
      }
    }
    return deeds;
  }

  /** Runs the conduct rules on one event's facts. Each reason is given once. */
  public Collection<Finding> review(List<Object> facts) {
    return review(facts, Sight.USUAL);
  }

  /** The same, with only the rules that have this sight. */
  public Collection<Finding> review(List<Object> facts, Sight sight) {
    Answer answer = ask(Topic.CONDUCT, requireNonNull(conductRules.get(sight)), facts);
    Answer.Failure failure = answer.failure();
    if (failure != null) {
      return List.of(
          new Finding(
              Deed.RULE_FAILED, failure.message(), questioner.rulings.of(failure.rule()), null));
    }
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (Decided raised : answer.decided()) {
      findings.putIfAbsent(
          raised.value(),
          new Finding(
              raised.value(), raised.notes().get(0), raised.ruling(), fineFor(raised.rule())));
    }
    return findings.values();
  }

  private @Nullable String fineFor(Rule rule) {
    Decided fine = standing.first(Decision.SUMMARY_FINE);
    return fine != null
            && fine.notes().contains(requireNonNull(inForce().rules().get(rule.name())).clause())
        ? fine.value()
        : null;
  }

  /** Puts a question that needs no situation to the rules in force. */
  public Answer ask(Topic topic, List<Object> facts) {
    return ask(topic, questioner.rules(topic), facts);
  }

  private Answer ask(Topic topic, List<Rule> rules, List<Object> facts) {
    Question question =
        new Question(
            topic == Topic.TERMS ? circumstances.with((Tick) null) : circumstances,
            facts,
            null,
            null);
    Facts.Request request = question.given(Facts.Request.class);
    RequestKind.Step step =
        request == null
            ? RequestKind.Step.NEW
            : Scalars.word(RequestKind.Step.class, request.step());
    return questioner.ask(
        rules.stream()
            .filter(rule -> rule.sees(step) && (!questioner.isQuick() || rule.couldMatch(facts)))
            .toList(),
        question);
  }

  /** What was decided for the instrument, then what a handling adds. */
  public List<Explained> explain(Handling handling) {
    RequestRules rules = RequestRules.of(handling);
    List<Explained> all = new ArrayList<>();
    Stream.concat(standing.decided().stream(), rules.answer().decided().stream())
        .forEach(one -> all.add(new Explained(one.decision(), one.describe(), one.ruling())));
    Stream.of(rules.early(), rules.late())
        .flatMap(guarded -> guarded.rules().stream())
        .filter(rule -> !rules.answer().fired().contains(rule))
        .forEach(
            rule ->
                all.add(
                    new Explained(
                        Decision.COVER, Decision.COVER.describe(""), questioner.rulings.of(rule))));
    return all;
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

  /** Whether give-ups end with the market's hours, and not with the trade date. */
  public boolean endsGiveUpsAtClose() {
    return standing.first(Decision.GIVE_UPS_END_AT_CLOSE) != null;
  }

  /** How long entries are kept for a cross that may already have been agreed; 0 if they are not. */
  public long lookBackNs() {
    return lookBackNs;
  }

  /** Whether any conduct rule has {@link Sight#LOOSE_LINKS}. */
  public boolean seesLooseLinks() {
    return seesLooseLinks;
  }

  /** Whether any conduct rule has {@link Sight#AROUND_WINDOWS}. */
  public boolean seesAroundWindows() {
    return seesAroundWindows;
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
}

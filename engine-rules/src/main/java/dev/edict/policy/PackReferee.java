package dev.edict.policy;

import dev.edict.core.Fields;
import dev.edict.core.book.Book;
import dev.edict.core.book.Order;
import dev.edict.core.context.RuleMoments;
import dev.edict.core.gauges.Gauge;
import dev.edict.core.moments.Accounts;
import dev.edict.core.moments.Deed;
import dev.edict.core.moments.MomentRules;
import dev.edict.core.moments.Referee;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Decisions;
import dev.edict.core.rules.Handling;
import dev.edict.core.rules.Refusal;
import dev.edict.core.variables.Variable;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.values.ParameterOrValue;
import dev.edict.drl.values.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers the engine's questions about changing numbers, from the rule set in force. */
public final class PackReferee implements Referee {
  /** See {@link Referee#enforce}. */
  public interface Enforcer {
    @Nullable Refusal enforce(Order order, Handling handling);
  }

  private final DatedRules rules;
  private final Accounts accounts;
  private final Enforcer enforcer;

  public PackReferee(DatedRules rules, Accounts accounts, Enforcer enforcer) {
    this.rules = rules;
    this.accounts = accounts;
    this.enforcer = enforcer;
  }

  private Policy policy() {
    return rules.rulebook().policy();
  }

  private <T extends Declared> Stream<T> declared(Class<T> kind) {
    return policy().declared().values().stream().filter(kind::isInstance).map(kind::cast);
  }

  @Override
  public List<Gauge.Shape> gauges() {
    return declared(Declared.Measure.class)
        .map(
            gauge ->
                new Gauge.Shape(
                    gauge.name(),
                    gauge.heading().canonical(),
                    gauge.statistic(),
                    DeclarationReader.names(gauge.seen().keys()),
                    gauge.span(),
                    longest(gauge.seen().span())))
        .toList();
  }

  private long longest(@Nullable ParameterOrValue window) {
    if (window == null || window.parameter().isEmpty()) {
      return window == null ? 0 : window.nanos();
    }
    return Math.max(
        0, policy().valuesOf(window.parameter()).stream().mapToLong(Value::number).max().orElse(0));
  }

  @Override
  public List<Variable.Shape> variables() {
    return declared(Declared.Kept.class)
        .map(
            one ->
                new Variable.Shape(
                    one.name(),
                    one.heading().canonical(),
                    DeclarationReader.names(one.seen().keys()),
                    one.seen().kind() == Remembered.Kind.TIMER,
                    one.dated(),
                    isKept(one.name())))
        .toList();
  }

  private boolean isKept(String variable) {
    return policy().rules().stream()
        .anyMatch(
            rule ->
                (rule.topic() == Topic.TERMS || rule.topic() == Topic.HANDLING)
                    && rule.declarations().contains(variable));
  }

  @Override
  public Accounts accounts() {
    return accounts;
  }

  @Override
  public Decisions refine(Decisions decisions, Situation book) {
    return ((InstrumentRules) decisions).under(book);
  }

  @Override
  public @Nullable MomentRules watching(Decisions decisions) {
    return ((InstrumentRules) decisions).market();
  }

  @Override
  public List<Book> standIns() {
    List<Book> books = new ArrayList<>();
    if (policy().rules().stream().anyMatch(rule -> rule.extent() != Deed.Extent.BOOK)) {
      for (Instrument sample : policy().samples()) {
        InstrumentRules own = rules.current().rulesFor(sample);
        MarketRules market =
            own.hasTerms() && policy().products().containsKey(sample.product())
                ? own.market()
                : null;
        if (market != null && market.waitsForTime()) {
          books.add(Book.standIn(sample.describe(), sample.product(), own));
        }
      }
    }
    return books;
  }

  @Override
  public boolean mayDecide(Situation request, Handling handling) {
    return RequestRules.of(handling).late().any.test(request);
  }

  @Override
  public Handling decide(
      RuleMoments.Asking asking, Situation request, Handling handling, Consumer<Deed> deeds) {
    return RequestRules.of(handling).decide(asking, request, handling, deeds);
  }

  @Override
  public @Nullable Refusal enforce(Order order, Handling handling) {
    return enforcer.enforce(order, handling);
  }

  @Override
  public @Nullable String fault(Fields fields) {
    return policy().fields().fault(fields);
  }
}

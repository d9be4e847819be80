package dev.edict.tools.check;

import static java.util.Objects.requireNonNullElse;

import dev.edict.core.EnumNames;
import dev.edict.drl.facts.Circumstances;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Facts;
import dev.edict.drl.facts.Question;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.tree.Evaluator;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Match;
import dev.edict.drl.tree.Operator;
import dev.edict.drl.tree.Premise;
import dev.edict.input.BadValue;
import dev.edict.policy.InForce;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import dev.edict.policy.TradingCalendar;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Some things taken as known, such as the parameters and the moment, and what follows for a rule
 * with no order and no book.
 */
final class Supposition {
  /**
   * What is left of a rule's conditions.
   *
   * @param tests those that are not settled, with what is known written in
   * @param others the facts that may be missing, and the {@code not}s that are not settled
   */
  record Remainder(List<Expr> tests, Set<String> others) {
    boolean isCertain() {
      return tests.isEmpty() && others.isEmpty();
    }

    /** Equal texts stand for equal conditions. */
    Set<String> texts() {
      return Stream.concat(tests.stream().map(Supposition::spell), others.stream())
          .collect(Collectors.toSet());
    }
  }

  /** Stands for a value that exists, and is otherwise unknown. */
  static final Object SOMETHING = new Object();

  static final Supposition NOTHING = new Supposition(null, Map.of(), Set.of());

  private static final Set<String> ALWAYS_THERE =
      Set.of(
          "Instrument", "Parameter", "Request", "Market", "Contract", "Clock", "Order", "Trader");
  private static final Set<Operator> ROUNDINGS =
      EnumSet.of(Operator.ROUND, Operator.ROUND_DOWN, Operator.ROUND_UP);
  private static final Circumstances NOWHERE =
      new Circumstances(
          new Facts.Instrument("", "", "", "", "", null), Map.of(), Map.of(), null, date -> true);

  private final @Nullable Circumstances parameters;
  private final Map<String, Object> fields;
  private final Set<String> missing;

  private Supposition(
      @Nullable Circumstances parameters, Map<String, Object> fields, Set<String> missing) {
    this.parameters = parameters;
    this.fields = fields;
    this.missing = missing;
  }

  /** Knows the parameters that are in force. */
  static Supposition under(InForce inForce, TradingCalendar calendar) {
    Map<String, Facts.Parameter> values = new HashMap<>();
    inForce
        .settings()
        .forEach(
            (name, setting) -> {
              if (!setting.value().isNone()) {
                values.put(
                    name,
                    new Facts.Parameter(
                        name,
                        setting.value(),
                        inForce.widest().getOrDefault(name, setting).value()));
              }
            });
    return new Supposition(
        new Circumstances(NOWHERE.instrument(), values, Map.of(), null, calendar::isTradeDate),
        Map.of(),
        Set.of());
  }

  /** Also knows a field, given as in {@code Event.type}. */
  Supposition with(String field, Object value) {
    Map<String, Object> more = new HashMap<>(fields);
    more.put(field, value);
    return new Supposition(parameters, more, missing);
  }

  /** Also knows that there are no such facts. */
  Supposition without(Collection<String> facts) {
    return new Supposition(
        parameters,
        fields,
        Stream.concat(missing.stream(), facts.stream()).collect(Collectors.toSet()));
  }

  /** A sample stands for many months, and on a venue that takes any symbol for many products. */
  Supposition in(Instrument sample, Policy policy) {
    Supposition kind = with("Instrument.kind", EnumNames.of(sample.kind()));
    return policy.products().containsKey(sample.product())
        ? kind.with("Instrument.product", sample.product()).with("Instrument.group", sample.group())
        : kind;
  }

  /** Null if the conditions cannot hold. */
  @Nullable Remainder remainder(List<Premise> conditions) {
    Remainder left = new Remainder(new ArrayList<>(), new HashSet<>());
    for (Premise condition : conditions) {
      if (condition instanceof Premise.Absent absent) {
        Remainder inner = remainder(absent.conditions());
        if (inner != null && inner.isCertain()) {
          return null;
        } else if (inner != null) {
          left.others().add("not " + new TreeSet<>(inner.texts()));
        }
      } else if (!follow((Premise.Pattern) condition, left)) {
        return null;
      }
    }
    return left;
  }

  private boolean follow(Premise.Pattern pattern, Remainder left) {
    FactType fact = pattern.fact();
    boolean parameter = fact.name().equals(Vocabulary.PARAMETER);
    if (missing.contains(fact.name())
        || (parameter && parameters != null && subject(fact) == null)) {
      return false;
    }
    boolean there =
        fact.source() instanceof Remembered one
            ? !one.initial().isNone() && pattern.selectors().isEmpty()
            : (ALWAYS_THERE.contains(fact.name()) && !(parameter && parameters == null))
                || !fact.moments().isEmpty();
    if (!there) {
      Map<String, String> key = new TreeMap<>();
      pattern.selectors().forEach((part, text) -> key.put(part, spell(settle(text))));
      left.others().add(nameOf(fact) + key);
    }
    for (Expr test : pattern.tests()) {
      Expr settled = settle(test);
      if (!(settled instanceof Expr.Literal literal)) {
        left.tests().add(settled);
      } else if (!Boolean.TRUE.equals(literal.value())) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object subject(FactType parameter) {
    return ((FactType.Given) parameter.source())
        .subjects().apply(question()).stream().findFirst().orElse(null);
  }

  private Question question() {
    return new Question(requireNonNullElse(parameters, NOWHERE), List.of(), null, null);
  }

  /** Its value; null if that is not known. */
  @Nullable Object value(Expr expr) {
    return settle(expr) instanceof Expr.Literal literal ? literal.value() : null;
  }

  /** Why it cannot be worked out, whatever the order and the book; null if it may be. */
  @Nullable String fault(Expr expr) {
    List<String> faults = new ArrayList<>();
    settle(expr, faults::add);
    return faults.isEmpty() ? null : faults.get(0);
  }

  private Expr settle(Expr expr) {
    return settle(expr, fault -> {});
  }

  private Expr settle(Expr expr, Consumer<String> faults) {
    if (expr instanceof Expr.Read read) {
      return settle(read);
    }
    if (!(expr instanceof Expr.Call call)) {
      return expr;
    }
    if (call.operator() == Operator.CHOOSE && value(call.operand(0)) instanceof Boolean first) {
      return settle(call.operand(first ? 1 : 2), faults);
    }
    Operator operator = call.operator();
    boolean logical = operator == Operator.AND || operator == Operator.OR;
    Consumer<String> sure = logical || operator == Operator.CHOOSE ? fault -> {} : faults;
    List<Expr> operands = call.operands().stream().map(one -> settle(one, sure)).toList();
    Expr.Call settled = new Expr.Call(operator, operands, expr.type(), expr.token(), expr.size());
    if (logical && operands.stream().anyMatch(one -> isLiteral(one, operator == Operator.OR))) {
      return literal(operator == Operator.OR, expr);
    } else if ((operator == Operator.EQUAL || operator == Operator.UNEQUAL)
        && operands.stream().anyMatch(one -> isLiteral(one, null))
        && operands.stream()
            .anyMatch(
                one ->
                    one instanceof Expr.Read read && SOMETHING.equals(fields.get(read.name())))) {
      return literal(operator == Operator.UNEQUAL, expr);
    } else if (operator.followsTime()
        || operator == Operator.ADD_TICKS
        || (ROUNDINGS.contains(operator) && operands.size() == 1)
        || !operands.stream().allMatch(Expr.Literal.class::isInstance)) {
      return settled;
    }
    try {
      return literal(Evaluator.value(settled, new Match(question(), "")), expr);
    } catch (ArithmeticException | DateTimeException | BadValue e) {
      faults.accept(String.valueOf(e.getMessage()));
      return settled;
    }
  }

  private Expr settle(Expr.Read read) {
    Object known = fields.get(read.name());
    FactType fact = read.fact();
    if (known != null && !SOMETHING.equals(known)) {
      return literal(known, read);
    } else if (read.field().name().equals("name") && Vocabulary.startsWithName(fact)) {
      return literal(read.field().value(question(), fact), read);
    }
    Object parameter =
        parameters != null && fact.name().equals(Vocabulary.PARAMETER) ? subject(fact) : null;
    if (parameter != null) {
      return literal(read.field().value(question(), parameter), read);
    }
    // Two rules' reads of one gauge or variable are then alike.
    return fact.source() instanceof Remembered one
        ? new Expr.Read(one.name().hashCode(), fact, read.field(), read.token())
        : read;
  }

  private static Expr literal(@Nullable Object value, Expr was) {
    return new Expr.Literal(value, was.type(), was.token());
  }

  private static boolean isLiteral(Expr expr, @Nullable Object value) {
    return expr instanceof Expr.Literal literal && Objects.equals(literal.value(), value);
  }

  private static String nameOf(FactType fact) {
    return fact.source() instanceof Remembered one ? one.name() : fact.name();
  }

  /** Equal for two expressions that are written alike. */
  static String spell(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return call.operator() + call.operands().stream().map(Supposition::spell).toList().toString();
    }
    return expr instanceof Expr.Read read
        ? nameOf(read.fact()) + "." + read.field().name()
        : String.valueOf(((Expr.Literal) expr).value());
  }
}

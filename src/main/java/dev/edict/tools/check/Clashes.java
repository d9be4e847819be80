package dev.edict.tools.check;

import dev.edict.drl.Rule;
import dev.edict.drl.Verb;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Operator;
import dev.edict.drl.tree.Slips;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.input.Problems;
import dev.edict.input.Scalars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Foresees order rules and market rules that would end as {@code rule-failed}: two that disagree, a
 * wait of no length, and a sum that the values in force cannot give.
 */
final class Clashes implements Outlook.Reviewer {
  /** The actions of which two may not give one thing different values, by that thing. */
  private static final Set<String> ONE_VALUE =
      Set.of(
          "hold",
          "onSelfTrade",
          "maxQuantity",
          "priceBand",
          "marketRange",
          "limitMarketOrder",
          "stopWidth",
          "crossWindow",
          "anchor",
          "settle");

  /** What one action says about one thing. */
  private record Claim(Outlook outlook, Rule.Statement statement, String value) {}

  private final Problems problems;
  private final Set<List<Object>> reported = new HashSet<>();

  Clashes(Problems problems) {
    this.problems = problems;
  }

  @Override
  public void review(List<Outlook> outlooks, String where) {
    Map<List<String>, List<Claim>> claims = new HashMap<>();
    for (Outlook outlook : outlooks) {
      for (Rule.Statement statement : outlook.branch().statements()) {
        failures(outlook, statement, where);
        String subject = subject(outlook.rule(), statement);
        String value = subject == null ? null : value(outlook.known(), statement);
        if (subject != null && value != null) {
          Claim claim = new Claim(outlook, statement, value);
          List<Claim> earlier =
              claims.computeIfAbsent(
                  List.of(outlook.moment(), subject), unused -> new ArrayList<>());
          earlier.forEach(other -> compare(claim, other, where));
          earlier.add(claim);
        }
      }
    }
  }

  private void failures(Outlook outlook, Rule.Statement statement, String where) {
    List<Expr> arguments = statement.arguments();
    for (Expr argument : arguments) {
      String fault = outlook.known().fault(argument);
      if (fault != null) {
        fails(argument, "for " + where + " this cannot be worked out: " + fault, "");
      }
    }
    String verb = statement.verb().name();
    if ((verb.equals("start") || verb.equals("phase"))
        && arguments.size() > 1
        && outlook.known().value(arguments.get(1)) instanceof Long length
        && length <= 0) {
      fails(
          arguments.get(1),
          "for "
              + where
              + " this is a "
              + (verb.equals("start") ? "timer" : "pause")
              + " of no length",
          "give it a length; a parameter that is `none` switches the rule off");
    }
  }

  private void fails(Expr at, String why, String help) {
    if (reported.add(List.of(at.token()))) {
      problems.add(
          at.token().place().warning("rule-fails", "this rule would fail: " + why).withHelp(help));
    }
  }

  /** What it gives a value to; null if it only adds to what other rules do. */
  private static @Nullable String subject(Rule rule, Rule.Statement statement) {
    Verb verb = statement.verb();
    if (verb.target().equals("variables") || verb.target().equals("timers")) {
      List<Expr> arguments = statement.arguments();
      return Stream.concat(
              Stream.of(arguments.get(0)), arguments.stream().skip(verb.arguments().size() - 1))
          .map(Supposition::spell)
          .collect(Collectors.joining(" "));
    }
    return verb.name().equals("phase")
        ? verb.id() + " " + rule.pack()
        : ONE_VALUE.contains(verb.name()) ? verb.id() : null;
  }

  /** Null if it is not known, or is a hold of nothing. */
  private static @Nullable String value(Supposition known, Rule.Statement statement) {
    Verb verb = statement.verb();
    boolean keyed = verb.target().equals("variables") || verb.target().equals("timers");
    List<String> shown = new ArrayList<>();
    for (Expr argument :
        keyed
            ? statement.arguments().subList(0, verb.arguments().size() - 1)
            : statement.arguments()) {
      Object value = known.value(argument);
      if (value == null || (verb.name().equals("hold") && value.equals(0L))) {
        return null;
      }
      shown.add(
          value instanceof Long nanos && argument.type().is(Type.Unit.DURATION)
              ? Scalars.showDuration(nanos, "")
              : value instanceof Exact exact
                  ? exact.toDecimal().stripTrailingZeros().toPlainString()
                  : value.toString());
    }
    return verb.id() + "(" + String.join(", ", shown) + ")";
  }

  private void compare(Claim one, Claim other, String where) {
    Rule rule = one.outlook().rule();
    Rule rival = other.outlook().rule();
    if (one.value().equals(other.value())
        || rule.overrides(rival)
        || rival.overrides(rule)
        || !fireTogether(one.outlook().left(), other.outlook().left())
        || !reported.add(List.of(rule, rival))) {
      return;
    }
    problems.add(
        one.statement()
            .token()
            .place()
            .warning(
                "rules-disagree",
                "rules can disagree for %s, at `%s`: this one says %s, and \"%s\" says %s"
                    .formatted(
                        where, one.outlook().moment(), one.value(), rival.name(), other.value()))
            .withHelp(
                "the other is at %s; add @overrides(\"%s\") to this rule, or narrow one of them"
                    .formatted(rival.place(), rival.name())));
  }

  /**
   * Whether one fires whenever the other does, or they only test the same fields against figures,
   * and some value passes both.
   */
  private static boolean fireTogether(Supposition.Remainder one, Supposition.Remainder other) {
    if (one.texts().containsAll(other.texts()) || other.texts().containsAll(one.texts())) {
      return true;
    }
    List<Expr> tests = Stream.concat(one.tests().stream(), other.tests().stream()).toList();
    return one.others().equals(other.others())
        && tests.stream().allMatch(Clashes::isSimple)
        && (fieldsOf(one).containsAll(fieldsOf(other))
            || fieldsOf(other).containsAll(fieldsOf(one)))
        && Slips.canAllHold(tests);
  }

  private static boolean isSimple(Expr test) {
    if (test instanceof Expr.Call call) {
      return (call.operator().compares()
              || call.operator() == Operator.IN
              || call.operator() == Operator.NOT)
          && call.operand(0) instanceof Expr.Read read
          && !(read.fact().source() instanceof FactType.Lookup
              && !(read.fact().source() instanceof Remembered))
          && call.operands().stream().skip(1).allMatch(Expr.Literal.class::isInstance);
    }
    return true;
  }

  private static Set<String> fieldsOf(Supposition.Remainder left) {
    return left.tests().stream()
        .map(test -> Supposition.spell(test instanceof Expr.Call call ? call.operand(0) : test))
        .collect(Collectors.toSet());
  }
}

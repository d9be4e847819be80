package dev.edict.tools.check;

import dev.edict.core.EnumNames;
import dev.edict.core.SelfTradeAction;
import dev.edict.core.SelfTradeLevel;
import dev.edict.core.moments.Deed;
import dev.edict.core.rules.Reason;
import dev.edict.drl.Rule;
import dev.edict.drl.Verb;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Operator;
import dev.edict.drl.tree.Premise;
import dev.edict.input.BadValue;
import dev.edict.input.Nearest;
import dev.edict.input.Problems;
import dev.edict.policy.Instrument;
import dev.edict.policy.Policy;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Warns of a text in DRL that should name a product, a group, a month or a reason, and does not.
 */
final class UnknownNames {
  /** What the engine gives a clause or a reason to, apart from the published reasons. */
  private static final List<String> OUTCOMES = List.of("opening", "elected", "give-up");

  private static final List<String> ENGINE_REASONS = List.of(Deed.RULE_FAILED, "matching-stopped");
  private static final Set<String> NAMING_OTHERS = Set.of("standBehind", "refuseOrdersThatCause");

  private final Policy policy;
  private final Problems problems;
  private final Set<String> reasons = new TreeSet<>(EnumNames.all(Reason.class));
  private final Set<String> findings = new TreeSet<>();

  /** Whether every rule writes its reasons out, so that all are known. */
  private boolean written = true;

  private boolean found;

  UnknownNames(Policy policy, Problems problems) {
    this.policy = policy;
    this.problems = problems;
    reasons.addAll(ENGINE_REASONS);
    for (Rule rule : policy.rules()) {
      for (Rule.Statement statement : rule.statements()) {
        String verb = statement.verb().name();
        int at =
            statement.verb().arguments().stream()
                .map(Verb.Argument::names)
                .toList()
                .indexOf(Verb.Names.REASON);
        if (at >= 0
            && at < statement.arguments().size()
            && !NAMING_OTHERS.contains(verb)
            && !verb.equals("notice")) {
          gather(statement.arguments().get(at), verb.equals("raise") ? findings : reasons);
        }
      }
    }
    reasons.addAll(findings);
  }

  private void gather(Expr reason, Set<String> into) {
    if (reason instanceof Expr.Call call && call.operator() == Operator.CHOOSE) {
      gather(call.operand(1), into);
      gather(call.operand(2), into);
    } else if (reason.text() == null) {
      written = false;
    } else {
      into.add(reason.text());
    }
  }

  /** Returns whether its conditions have an unknown name. */
  boolean check(Rule rule) {
    for (Rule.Statement statement : rule.statements()) {
      List<Expr> arguments = statement.arguments();
      arguments.forEach(argument -> argument.walk(this::comparison));
      switch (statement.verb().name()) {
        case "standBehind" ->
            arguments.forEach(
                one ->
                    among(
                        one,
                        "reason",
                        Stream.concat(reasons.stream(), OUTCOMES.stream()).toList(),
                        written));
        case "refuseOrdersThatCause" ->
            arguments.forEach(one -> among(one, "finding", findings, written));
        case "preventSelfTrade" ->
            among(
                arguments.get(0),
                "level",
                EnumNames.all(SelfTradeLevel.class),
                rule.topic() == Topic.ORDER);
        case "onSelfTrade", "keepApart" ->
            among(
                arguments.get(arguments.size() - 1),
                "action",
                EnumNames.all(SelfTradeAction.class),
                rule.topic() == Topic.ORDER);
        default -> pairs(statement);
      }
    }
    return check(rule.patterns());
  }

  boolean check(List<Premise.Pattern> patterns) {
    found = false;
    for (Premise.Pattern pattern : patterns) {
      pattern.selectors().forEach(this::named);
      pattern.expressions().forEach(expr -> expr.walk(this::comparison));
    }
    return found;
  }

  private void pairs(Rule.Statement statement) {
    int first =
        statement.verb().arguments().stream()
            .map(Verb.Argument::names)
            .toList()
            .indexOf(Verb.Names.PAIRS);
    for (int i = first; first >= 0 && i + 1 < statement.arguments().size(); i += 2) {
      named(String.valueOf(statement.arguments().get(i).text()), statement.arguments().get(i + 1));
    }
  }

  private void comparison(Expr expr) {
    if (expr instanceof Expr.Call call
        && EnumSet.of(Operator.EQUAL, Operator.UNEQUAL, Operator.IN).contains(call.operator())) {
      for (Expr operand : call.operands()) {
        if (operand instanceof Expr.Read read && namesSomething(read)) {
          for (Expr text : call.operands()) {
            named(read.field().name(), text);
            among(text, "group", policy.groups(), read.name().equals("Instrument.group"));
          }
        }
      }
    }
  }

  /** An order's {@code group}, or a declared field, may be called the same and mean anything. */
  private static boolean namesSomething(Expr.Read read) {
    return List.of("Instrument", "Event", "Contract", "Leg").contains(read.fact().name())
        || read.fact().source() instanceof Remembered;
  }

  private void named(String field, Expr value) {
    String text = value.text();
    if (text == null || text.isEmpty()) {
      return;
    }
    switch (field) {
      case "product" ->
          among(value, field, policy.products().keySet(), !policy.venue().anySymbol());
      case "reason" -> among(value, field, reasons, written);
      case "letter" -> {
        if (text.length() != 1 || !Instrument.LETTERS.contains(text)) {
          warn(value, "month letter", "from January, the letters are " + Instrument.LETTERS);
        }
      }
      case "month" -> {
        if (!text.matches(Instrument.MONTH)) {
          String meant = text.toUpperCase(Locale.ROOT).replaceFirst("^(.)\\d\\d(\\d\\d)$", "$1$2");
          warn(
              value,
              "month",
              meant.matches(Instrument.MONTH)
                  ? "did you mean `" + meant + "`?"
                  : "a month is one of " + Instrument.LETTERS + " and two digits, as in `H26`");
        }
      }
      case "instrument", "symbol" -> {
        if (policy.instrument(text) == null) {
          warn(
              value, "instrument", "a symbol is a listed product, a month's letter and two digits");
        }
      }
      default -> {}
    }
  }

  private void among(Expr value, String what, Collection<String> known, boolean complete) {
    String text = value.text();
    if (complete && text != null && !text.isEmpty() && !known.contains(text)) {
      warn(value, what, Nearest.advice(text, known));
    }
  }

  private void warn(Expr value, String what, String help) {
    found = true;
    problems.add(
        value
            .token()
            .place()
            .warning(
                "unknown-" + what.split(" ", -1)[0],
                "unknown " + what + " " + BadValue.quote(String.valueOf(value.text())))
            .withHelp(help));
  }
}

package dev.edict.drl;

import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Facts;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.facts.Topic;
import dev.edict.drl.syntax.PhraseParser;
import dev.edict.drl.syntax.Token;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Premise;
import dev.edict.input.Problems;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out which kind a rule is, from what it sees and what it does. */
final class RuleKinds {
  static final List<String> CONDUCT_EVENTS = List.of("Trade", "Link", "Cross", "Entry", "Window");

  private RuleKinds() {}

  /** Adds an error for anything that does not go with that kind. */
  static Topic settle(Rule rule, Problems problems) {
    boolean onRequest =
        rule.has(Verb.Effects.ENTRY)
            || rule.has(Verb.Effects.ADMISSION)
            || rule.has(Verb.Effects.RUNNING);
    boolean onTerms = rule.has(Verb.Effects.TERMS);
    if (onTerms) {
      checkTerms(rule, onRequest, problems);
    }
    boolean acts = rule.has(Verb.Effects.MARKET) || rule.has(Verb.Effects.FINDING);
    boolean conduct = CONDUCT_EVENTS.stream().anyMatch(rule::names);
    if ((rule.has(Verb.Effects.INSTRUMENT) && (onRequest || onTerms || acts))
        || (conduct && rule.has(Verb.Effects.FINDING) && rule.verbs().size() > 1)) {
      problems.add(
          rule.place()
              .error(
                  "outside-fact-model",
                  "this rule mixes actions of different kinds: " + String.join(", ", rule.verbs()))
              .withHelp("split it into one rule for each of instrument, request and conduct"));
      return Topic.HANDLING;
    }
    Topic topic;
    if (rule.has(Verb.Effects.INSTRUMENT)) {
      topic = Topic.TERMS;
    } else if (onTerms) {
      topic = Topic.ORDER;
    } else if (onRequest) {
      topic =
          acts
                  || !canBeKept(rule)
                  || rule.verbs().contains("decide.bound")
                  || rule.verbs().contains("decide.keepApart")
              ? Topic.ORDER
              : Topic.HANDLING;
    } else if (!rule.moments().isEmpty()) {
      topic = Topic.MARKET;
    } else if (conduct && !rule.has(Verb.Effects.MARKET)) {
      topic = Topic.CONDUCT;
    } else if (rule.names("Request") || conduct) {
      topic = Topic.ORDER;
    } else {
      problems.add(
          rule.place()
              .error("drl-compile", "this rule needs an event, or another moment")
              .withHelp(
                  "name Request, Event, NextTrade, Finished, Changed, Timer, Turn or NewRules; or for conduct Trade, Link, Cross, Entry or Window"));
      return Topic.MARKET;
    }
    checkFacts(rule, topic, problems);
    if (topic == Topic.MARKET) {
      checkMoment(rule, problems);
    }
    for (Rule.Statement statement : rule.statements()) {
      if (statement.verb().name().equals("stopMatching") && !rule.names("NextTrade")) {
        problems.add(
            statement
                .token()
                .place()
                .error(
                    "outside-fact-model", "only a rule that names `NextTrade` can stop matching"));
      }
    }
    return topic;
  }

  private static void checkTerms(Rule rule, boolean onRequest, Problems problems) {
    if (onRequest) {
      problems.add(
          rule.place()
              .error(
                  "outside-fact-model",
                  "a rule that changes an order's terms can decide nothing else about it")
              .withHelp(
                  "put the rest in another rule, which sees the order as it has been changed"));
    }
    for (Token step : rule.comparedWith("Request.step")) {
      if (!List.of("new", "amend").contains(step.unquoted())) {
        problems.add(
            step.place()
                .error(
                    "outside-fact-model",
                    "an order's terms can be changed only at the steps `new` and `amend`"));
      }
    }
  }

  /** Whether it sees nothing that changes from one request to the next of the same kind. */
  private static boolean canBeKept(Rule rule) {
    return rule.patterns().stream()
            .allMatch(pattern -> pattern.fact().topics().contains(Topic.HANDLING))
        && changing(rule) == null;
  }

  /** The first thing in it that a kept answer cannot see, though it can see that fact. */
  private static @Nullable Token changing(Rule rule) {
    for (Premise.Pattern pattern : rule.patterns()) {
      if (!pattern.selectors().isEmpty()) {
        return pattern.token();
      }
    }
    for (Expr expr : rule.expressions()) {
      if (expr instanceof Expr.Call call && call.operator().followsTime()) {
        return call.token();
      } else if (expr instanceof Expr.Read read && !isFixed(read)) {
        return read.token();
      }
    }
    return null;
  }

  private static boolean isFixed(Expr.Read read) {
    String field = read.field().name();
    if (read.fact().source() instanceof Remembered variable) {
      return variable.keys().stream().noneMatch(key -> key.name().equals(field));
    }
    return !read.fact().name().equals("Trader")
        || Arrays.stream(Facts.Trader.class.getRecordComponents())
            .anyMatch(one -> one.getName().equals(field));
  }

  private static void checkFacts(Rule rule, Topic topic, Problems problems) {
    String subject =
        "a rule that calls "
            + String.join(" and ", rule.verbs())
            + (topic == Topic.MARKET || topic == Topic.CONDUCT ? " at this moment" : "");
    for (Premise.Pattern pattern : rule.patterns()) {
      if (!pattern.fact().topics().contains(topic)) {
        String what =
            pattern.fact().source() instanceof Remembered one && topic == Topic.TERMS
                ? one.name()
                : pattern.fact().name();
        problems.add(
            pattern
                .token()
                .place()
                .error("outside-fact-model", subject + " cannot see `" + what + "`")
                .withHelp(PhraseParser.MODEL));
      }
    }
    Token changing = topic == Topic.TERMS || topic == Topic.CONDUCT ? changing(rule) : null;
    if (changing != null && !problems.hasErrors()) {
      problems.add(
          changing
              .place()
              .error("outside-fact-model", subject + " cannot use `" + changing.text() + "` so")
              .withHelp(PhraseParser.MODEL));
    }
  }

  private static void checkMoment(Rule rule, Problems problems) {
    for (Rule.Branch branch : rule.branches()) {
      long named =
          Premise.patterns(branch.conditions()).stream()
              .map(Premise.Pattern::fact)
              .filter(fact -> !fact.moments().isEmpty())
              .map(FactType::name)
              .distinct()
              .count();
      if (named != 1 || branch.momentFact() == null) {
        problems.add(
            rule.place()
                .error(
                    "drl-compile",
                    "a market rule is asked at one moment, and this names "
                        + (named > 1 ? "several at once" : "none on one of its ways"))
                .withHelp(
                    "join moments with `or`, and keep what an earlier one saw in a gauge or a variable"));
      }
    }
  }
}

package dev.edict.drl;

import static dev.edict.drl.MarketVerbs.deed;
import static dev.edict.drl.MarketVerbs.length;
import static dev.edict.drl.MarketVerbs.verb;
import static java.util.Objects.requireNonNull;

import dev.edict.core.moments.Key;
import dev.edict.core.moments.MarketEffect;
import dev.edict.core.moments.Situation;
import dev.edict.drl.facts.Remembered;
import dev.edict.drl.values.Declaration;
import dev.edict.drl.values.DeclaredFields;
import dev.edict.drl.values.Type;
import dev.edict.input.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The actions on what rules remember: variables, timers and gauges. */
final class MemoryVerbs {
  private static final Verb.Argument PAIRS =
      Verb.Argument.naming("key", Verb.Names.PAIRS).repeated();

  private MemoryVerbs() {}

  static List<Verb> all() {
    Verb.Argument variable = Verb.Argument.naming("name", Verb.Names.VARIABLE);
    Verb.Argument timer = Verb.Argument.naming("name", Verb.Names.TIMER);
    return List.of(
        verb(
            "variables",
            "set",
            "Sets a variable for the moment's key. To choose a part of the key, add its name and a text, as in `\"side\", $opposite`.",
            MemoryVerbs::set,
            variable,
            Verb.Argument.of("value", null),
            PAIRS),
        verb(
            "variables",
            "add",
            "Adds to a variable, from its default or else from zero. Additions all count, where several `set`s in one order's run would each start from the same value.",
            MemoryVerbs::add,
            variable,
            Verb.Argument.of("value", null),
            PAIRS),
        verb(
            "variables",
            "clear",
            "Takes a variable back to its default.",
            f -> forget(f, Remembered.Kind.VARIABLE, " is cleared"),
            variable,
            PAIRS),
        verb(
            "timers",
            "start",
            "Starts a timer, or starts it again. When it runs out there is a `Timer` moment in this book.",
            MemoryVerbs::start,
            timer,
            OrderVerbs.DURATION,
            PAIRS),
        verb(
            "timers",
            "drop",
            "Stops a timer, with no moment.",
            f -> forget(f, Remembered.Kind.TIMER, " is dropped"),
            timer,
            PAIRS),
        verb(
            "gauges",
            "reset",
            "Starts a gauge afresh for the moment's key: for every value of a part that the moment does not give.",
            MemoryVerbs::reset,
            Verb.Argument.naming("name", Verb.Names.GAUGE),
            PAIRS));
  }

  private static void set(Firing f) {
    Remembered variable = named(f, Remembered.Kind.VARIABLE);
    Declaration declared = requireNonNull(variable.declared());
    boolean isText = variable.type().is(Type.Unit.TEXT);
    String text = isText ? declared.parse(f.text(1)).text() : "";
    long number = isText ? 0 : variable.type().raw(f.value(1));
    long forNs = lifetime(f, variable);
    if (text.length() > DeclaredFields.LONGEST) {
      throw new IllegalArgumentException(
          "a variable's text is at most " + DeclaredFields.LONGEST + " characters");
    }
    remember(
        f,
        variable,
        2,
        " is " + variable.show(number, text, f.decimals()),
        (key, words) ->
            new MarketEffect.Remember(variable.name(), key, number, text, forNs, words));
  }

  private static void add(Firing f) {
    Remembered variable = named(f, Remembered.Kind.VARIABLE);
    List<String> key = key(f, variable, 2);
    if (key == null) {
      return;
    }
    long amount = variable.type().raw(f.value(1));
    int decimals = f.decimals();
    String subject = variable.describe(key);
    deed(
        f,
        Rule.extentOf(variable),
        "",
        subject + " rises by " + variable.show(amount, "", decimals),
        new MarketEffect.Add(
            variable.name(),
            key,
            amount,
            variable.initial().isNone() ? 0 : variable.initial().number(),
            lifetime(f, variable),
            occasion(f),
            sum -> subject + " is " + variable.show(sum, "", decimals)));
  }

  /** Each book hears of a time, and a rule that is about a whole product adds once for them all. */
  private static Object occasion(Firing f) {
    Situation now = f.situation();
    return now.moment.isTimed()
        ? List.of(
            f.rule.extent().of(now.book),
            now.name,
            Arrays.toString(f.match.choices()),
            f.decided.size())
        : new Object();
  }

  /** 0 for no end. */
  private static long lifetime(Firing f, Remembered variable) {
    if (variable.span() == null) {
      return 0;
    }
    long forNs = variable.span().in(f.match.question().circumstances()::parameter);
    if (forNs <= 0) {
      throw new IllegalArgumentException("`" + variable.name() + "` would last no time at all");
    }
    return forNs;
  }

  private static void start(Firing f) {
    Remembered timer = named(f, Remembered.Kind.TIMER);
    long forNs = length(f, "a timer");
    remember(
        f,
        timer,
        2,
        " runs for " + Scalars.showDuration(forNs, ""),
        (key, words) -> new MarketEffect.Remember(timer.name(), key, 0, "", forNs, words));
  }

  private static void forget(Firing f, Remembered.Kind kind, String how) {
    Remembered one = named(f, kind);
    remember(f, one, 1, how, (key, words) -> new MarketEffect.Forget(one.name(), key, words));
  }

  private static void reset(Firing f) {
    Remembered gauge = named(f, Remembered.Kind.GAUGE);
    remember(
        f,
        gauge,
        1,
        " starts afresh",
        (key, words) -> new MarketEffect.ResetGauge(gauge.name(), key, words));
  }

  private static void remember(
      Firing f,
      Remembered one,
      int firstPair,
      String how,
      BiFunction<List<String>, String, MarketEffect> effect) {
    List<String> key = key(f, one, firstPair);
    if (key != null) {
      String words = one.describe(key) + how;
      deed(f, Rule.extentOf(one), one.describe(key), words, effect.apply(key, words));
    }
  }

  /** Null for an order that lacks a part of the key, since nothing is kept for it. */
  private static @Nullable List<String> key(Firing f, Remembered one, int firstPair) {
    Map<String, String> given = new HashMap<>();
    for (int i = firstPair; i < f.count(); i += 2) {
      given.put(f.text(i), f.text(i + 1));
    }
    List<String> key = new ArrayList<>();
    for (Key part : one.keys()) {
      String text = given.get(part.name());
      if (text == null && one.kind() == Remembered.Kind.GAUGE && f.match.key(part) == null) {
        key.add("");
        continue;
      }
      key.add(text == null ? needed(f, part) : text);
      if (key.get(key.size() - 1).isEmpty()) {
        return null;
      }
    }
    return List.copyOf(key);
  }

  static String needed(Firing f, Key key) {
    String text = f.match.key(key);
    if (text == null) {
      throw new IllegalArgumentException("this moment has no " + key.name());
    }
    return text;
  }

  private static Remembered named(Firing f, Remembered.Kind kind) {
    return requireNonNull(f.vocabulary.remembered(kind, f.text(0)));
  }
}

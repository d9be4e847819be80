package dev.edict.drl;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.Ruling;
import dev.edict.core.moments.Situation;
import dev.edict.core.rules.Refusal;
import dev.edict.core.rules.Stage;
import dev.edict.drl.facts.Vocabulary;
import dev.edict.drl.tree.Evaluator;
import dev.edict.drl.tree.Expr;
import dev.edict.drl.tree.Match;
import dev.edict.drl.values.Exact;
import dev.edict.drl.values.Type;
import dev.edict.input.Scalars;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One rule's actions on one match: it gives each its arguments, and writes down what they decide.
 * Anything here may throw, which fails the rule.
 */
final class Firing {
  final List<Decided> decided = new ArrayList<>();
  final Rule rule;
  final Match match;
  final Ruling ruling;
  final Vocabulary vocabulary;

  /** The stages of an allocation so far, which make one decision. */
  final List<Stage> stages = new ArrayList<>();

  private List<Expr> arguments = List.of();

  Firing(Rule rule, Match match, Ruling plain) {
    this.rule = rule;
    this.match = match;
    vocabulary = rule.vocabulary;
    Map<String, String> read = new LinkedHashMap<>(plain.read());
    match.noteReadings(read);
    ruling =
        read.size() == plain.read().size()
            ? plain
            : new Ruling(
                plain.rule(), plain.cite(), plain.since(), Collections.unmodifiableMap(read));
  }

  void run(List<Rule.Statement> statements) {
    for (Rule.Statement statement : statements) {
      arguments = statement.arguments();
      statement.verb().body().accept(this);
    }
    if (!stages.isEmpty()) {
      InstrumentVerbs.allocation(this, List.copyOf(stages));
    }
  }

  int count() {
    return arguments.size();
  }

  Type type(int index) {
    return arguments.get(index).type();
  }

  Object value(int index) {
    return Evaluator.needed(arguments.get(index), match);
  }

  String text(int index) {
    return (String) value(index);
  }

  List<String> texts(int from) {
    return IntStream.range(from, count()).mapToObj(this::text).toList();
  }

  <E extends Enum<E>> E word(int index, Class<E> type) {
    return Scalars.word(type, text(index));
  }

  long whole(int index) {
    return Type.NUMBER.raw(value(index));
  }

  long price(int index) {
    return Type.PRICE.raw(value(index));
  }

  long duration(int index) {
    long nanos = whole(index);
    if (nanos < 0 || nanos > Scalars.LONGEST_NS) {
      throw new IllegalArgumentException(
          "a duration is from zero to a year, and this is " + nanos + " ns");
    }
    return nanos;
  }

  String reason(int index) {
    return checkedReason(text(index));
  }

  /** From a reason and the message after it. */
  Refusal refusal(int index) {
    return Refusal.of(reason(index), text(index + 1), ruling);
  }

  /** Reasons appear in events and file names, so they are kept plain. */
  static String checkedReason(String text) {
    if (!Rule.REASON.matcher(text).matches()) {
      throw new IllegalArgumentException(
          "`" + text + "` is not a reason: use lower-case words joined by hyphens");
    }
    return text;
  }

  int decimals() {
    return match.question().circumstances().decimals();
  }

  Situation situation() {
    return requireNonNull(match.question().situation());
  }

  void write(Decision decision, String value, long number, String... notes) {
    decided.add(new Decided(rule, ruling, decision, "", value, number, List.of(notes), null));
  }

  void make(Decision decision, String subject, String value, long number, Object made) {
    decided.add(new Decided(rule, ruling, decision, subject, value, number, List.of(), made));
  }

  static Consumer<Firing> yes(Decision decision) {
    return firing -> firing.write(decision, "", 0);
  }

  /** For an action whose one argument is how far something may be from a price. */
  static Consumer<Firing> distance(Decision decision) {
    return firing -> firing.write(decision, Prices.format(firing.distance(), 0), firing.price(0));
  }

  /** The first argument, as how far something may be from a price. */
  long distance() {
    if (Exact.from(value(0)).signum() < 0) {
      throw new IllegalArgumentException("a distance cannot be negative, and this is " + value(0));
    }
    return price(0);
  }

  /** For an action whose one argument is a duration. */
  void writeDuration(Decision decision) {
    write(decision, Scalars.showDuration(duration(0), ""), duration(0));
  }
}

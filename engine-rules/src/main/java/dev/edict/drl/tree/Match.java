package dev.edict.drl.tree;

import static java.util.Objects.requireNonNull;

import dev.edict.core.moments.Key;
import dev.edict.core.moments.Situation;
import dev.edict.drl.facts.FactType;
import dev.edict.drl.facts.Found;
import dev.edict.drl.facts.Question;
import dev.edict.drl.facts.Remembered;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The facts that a rule's patterns have matched so far, the latest first. A condition that fails
 * holds of nothing, and leaves its {@link #fault()}.
 */
public final class Match {
  private final Question question;
  private final String rule;
  private final @Nullable Match earlier;
  private final Premise.@Nullable Pattern pattern;
  private final Object subject;
  private final int choice;

  /** The match of nothing, from which this one grew. */
  private final Match start;

  private @Nullable RuntimeException fault;

  /** The match of nothing yet. {@code rule} seeds what is random. */
  public Match(Question question, String rule) {
    this(question, rule, null, null, question, 0);
  }

  private Match(
      Question question,
      String rule,
      @Nullable Match earlier,
      Premise.@Nullable Pattern pattern,
      Object subject,
      int choice) {
    this.question = question;
    this.rule = rule;
    this.earlier = earlier;
    this.pattern = pattern;
    this.subject = subject;
    this.choice = choice;
    start = earlier == null ? this : earlier.start;
  }

  public Question question() {
    return question;
  }

  String rule() {
    return rule;
  }

  /** This match, with a pattern's fact given outright. */
  public Match with(Premise.Pattern next, Object fact) {
    return new Match(question, rule, this, next, fact, 0);
  }

  /** This match with each fact of the pattern's kind. Its tests are not yet made. */
  public List<Match> extend(Premise.Pattern next) {
    List<?> subjects;
    try {
      subjects = subjects(next);
    } catch (RuntimeException e) {
      fail(e);
      return List.of();
    }
    List<Match> matches = new ArrayList<>(subjects.size());
    for (Object fact : subjects) {
      matches.add(new Match(question, rule, this, next, fact, matches.size()));
    }
    return matches;
  }

  /** Whether the latest fact passes its pattern's tests. */
  public boolean passes() {
    try {
      for (Expr test : requireNonNull(pattern).tests()) {
        if (!Evaluator.holds(test, this)) {
          return false;
        }
      }
      return true;
    } catch (RuntimeException e) {
      fail(e);
      return false;
    }
  }

  /** Of several it keeps the same one, in whatever order they come. */
  private void fail(RuntimeException e) {
    if (start.fault == null
        || String.valueOf(e.getMessage()).compareTo(String.valueOf(start.fault.getMessage())) < 0) {
      start.fault = e;
    }
  }

  /** Why a condition could not be tested, if any could not. */
  public @Nullable RuntimeException fault() {
    return start.fault;
  }

  /** The first way in which some conditions hold, found with no help from Drools; null if none. */
  public @Nullable Match first(List<Premise> conditions) {
    if (conditions.isEmpty()) {
      return this;
    }
    List<Premise> rest = conditions.subList(1, conditions.size());
    if (conditions.get(0) instanceof Premise.Absent absent) {
      return first(absent.conditions()) == null ? first(rest) : null;
    }
    for (Match next : extend((Premise.Pattern) conditions.get(0))) {
      Match whole = next.passes() ? next.first(rest) : null;
      if (whole != null) {
        return whole;
      }
    }
    return null;
  }

  Object subject(int slot) {
    Match match = this;
    while (requireNonNull(match.pattern).slot() != slot) {
      match = requireNonNull(match.earlier);
    }
    return match.subject;
  }

  /** One part of a key: the one that the rule is going through, or else the moment's. */
  public @Nullable String key(Key key) {
    String own = key.in(requireNonNull(question.situation()));
    for (Match match = this; own == null && match != null; match = match.earlier) {
      own = match.subject instanceof Found found ? found.chosen.get(key.name()) : null;
    }
    return own;
  }

  /** Whether it came from going through keys, of which there may be many. */
  public boolean isOneOfMany() {
    return (subject instanceof Found found && !found.chosen.isEmpty())
        || (earlier != null && earlier.isOneOfMany());
  }

  /** Which of each pattern's facts it took, in the rule's order. */
  public int[] choices() {
    if (earlier == null) {
      return new int[0];
    }
    int[] before = earlier.choices();
    int[] all = Arrays.copyOf(before, before.length + 1);
    all[before.length] = choice;
    return all;
  }

  /** Adds the gauges, the variables and the timers that it read, each with its key. */
  public void noteReadings(Map<String, String> read) {
    if (earlier != null) {
      earlier.noteReadings(read);
      if (requireNonNull(pattern).fact().source() instanceof Remembered one
          && subject instanceof Found found) {
        read.put(
            one.describe(List.of(found.key)), one.show(found, question.circumstances().decimals()));
      }
    }
  }

  private List<?> subjects(Premise.Pattern next) {
    FactType.Source source = next.fact().source();
    Situation situation = question.situation();
    Object single;
    if (source instanceof FactType.Given given) {
      return given.subjects().apply(question);
    } else if (source instanceof FactType.Present present) {
      single =
          situation == null
              ? present.standIn().apply(question)
              : present.subject().apply(situation);
    } else if (situation == null) {
      single = ((FactType.Lookup) source).kept(question.circumstances());
    } else {
      return lookUp(next, (FactType.Lookup) source, situation);
    }
    return single == null ? List.of() : List.of(single);
  }

  private List<Found> lookUp(Premise.Pattern next, FactType.Lookup lookup, Situation situation) {
    if (lookup.blank(question.circumstances()) == null) {
      return List.of();
    }
    List<Key> keys = lookup.keys();
    @Nullable String[] parts = new String[keys.size()];
    for (int i = 0; i < parts.length; i++) {
      Expr selector = next.selectors().get(keys.get(i).name());
      String part =
          selector != null
              ? Objects.toString(Evaluator.value(selector, this), "")
              : lookup instanceof Remembered ? key(keys.get(i)) : null;
      if (part != null && part.isEmpty()) {
        return List.of();
      }
      parts[i] = part;
    }
    String[] whole = Arrays.stream(parts).filter(Objects::nonNull).toArray(String[]::new);
    List<Found> facts = new ArrayList<>();
    for (String[] key :
        whole.length == parts.length
            ? List.<String[]>of(whole)
            : lookup.choices(situation, parts)) {
      Found found = requireNonNull(lookup.blank(question.circumstances()));
      System.arraycopy(key, 0, found.key, 0, key.length);
      if (whole.length < parts.length) {
        found.chosen =
            IntStream.range(0, key.length)
                .filter(i -> parts[i] == null)
                .boxed()
                .collect(Collectors.toMap(i -> keys.get(i).name(), i -> key[i]));
      }
      if (lookup.find(situation, found)) {
        facts.add(found);
      }
    }
    return facts;
  }
}

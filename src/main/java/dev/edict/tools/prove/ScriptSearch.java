package dev.edict.tools.prove;

import dev.edict.input.InputException;
import dev.edict.policy.Instrument;
import dev.edict.policy.NoRulesException;
import dev.edict.tools.files.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks for scripts that meet goals. What one search learns, later ones start from. */
final class ScriptSearch {
  /** A script, the goal that it meets, and what it was made from. */
  record Hit(Script script, Goal goal, Candidates from) {}

  private final Effort effort;
  private final Dice dice;
  private final Map<String, List<Script>> kept = new HashMap<>();
  private final Map<String, List<Script>> found = new HashMap<>();
  private final IdentityHashMap<Script, Set<String>> rulesMet = new IdentityHashMap<>();

  ScriptSearch(Effort effort) {
    this.effort = effort;
    dice = new Dice(effort.seed());
  }

  /**
   * A shrunk script that meets the goal, or null.
   *
   * @param orWording whether to settle for one in which only words or the rules' memory differ
   */
  @Nullable Hit find(Goal goal, Focus focus, int tries, boolean orWording) {

    Map<Instrument, Candidates> candidates = new HashMap<>();
    Map<Instrument, Breeder> breeders = new HashMap<>();
    List<Instrument> instruments = new ArrayList<>(focus.instruments());
    Hit second = null;
    for (int i = 0; i < tries && !instruments.isEmpty() && !effort.isOver(); i++) {
      // The first gets the most, so that its scripts can build on each other.
      Instrument instrument =
          i < 20 || dice.chance(0.7) ? instruments.get(0) : dice.among(instruments);
      Candidates from =
          candidates.computeIfAbsent(
              instrument, one -> new Candidates(focus, one, goal.variants(), List.of()));
      if (from.books.isEmpty()) {
        instruments.remove(instrument);
        continue;
      }
      if (!breeders.containsKey(instrument)) {
        for (Script earlier : listIn(found, from)) {
          if (goal.isMetBy(earlier)) {
            return shrunk(new Hit(earlier, goal, from));
          }
        }
      }
      Breeder breeder =
          breeders.computeIfAbsent(instrument, one -> new Breeder(from, dice, listIn(kept, from)));
      Script script = breeder.next();
      try {
        Transcript own = goal.play(script, goal.subject());
        Transcript rival = goal.play(script, goal.rivals().get(goal.rivals().size() - 1));
        breeder.learn(script, own);
        breeder.learn(script, rival);
        if (own.firstDifference(rival, goal.lens()) >= 0 && goal.isMetBy(script)) {
          return shrunk(new Hit(script, goal, from));
        }
        if (orWording && second == null && own.firstDifference(rival, Lens.WORDING) >= 0) {
          second = new Hit(script, goal.through(Lens.WORDING), from);
        }
      } catch (InputException | NoRulesException unplayable) {
        // Its date is too early, or its participants cannot be.
      }
    }
    return second == null || !second.goal.isMetBy(second.script) ? null : shrunk(second);
  }

  /** The same, among variations on those of some scripts that the rules in question bear on. */
  @Nullable Hit findNear(List<Script> precedents, Goal goal, Focus focus, int tries) {
    Map<String, Candidates> candidates = new HashMap<>();
    List<Hit> starts = new ArrayList<>();
    List<Hit> nearest = new ArrayList<>();
    for (Script script : precedents) {
      List<String> symbols = script.values(List.of(Column.INSTRUMENT));
      Instrument instrument = goal.subject().policy().instrument(symbols.get(0));
      if (instrument != null && !effort.isOver()) {
        Candidates from =
            candidates.computeIfAbsent(
                symbols.toString(),
                unused -> new Candidates(focus, instrument, goal.variants(), symbols));
        if (!from.books.isEmpty() && !from.rules.isEmpty()) {
          starts.add(new Hit(script, goal, from));
          if (!Collections.disjoint(from.rules, rulesMet(script, goal))) {
            nearest.add(starts.get(starts.size() - 1));
          }
        }
      }
    }
    for (int i = 0; i < tries && !starts.isEmpty() && !effort.isOver(); i++) {
      Hit start = dice.among(nearest.isEmpty() || dice.chance(0.2) ? starts : nearest);
      Script script = new Breeder(start.from, dice, List.of()).near(start.script);
      for (Goal sought : List.of(goal, goal.through(Lens.WORDING))) {
        if ((sought.equals(goal) || 2 * i > tries) && sought.isMetBy(script)) {
          return shrunk(new Hit(script, sought, start.from));
        }
      }
    }
    return null;
  }

  private Set<String> rulesMet(Script script, Goal goal) {
    return rulesMet.computeIfAbsent(
        script,
        unused -> {
          try {
            return goal.play(script, goal.subject()).events.stream()
                .flatMap(List::stream)
                .map(EventCells::ruleName)
                .collect(Collectors.toSet());
          } catch (InputException | NoRulesException unplayable) {
            return Set.of();
          }
        });
  }

  Hit shrunk(Hit hit) {
    Script script = Shrinker.shrink(hit.script, hit.goal, hit.from, effort);
    if (!listIn(found, hit.from).contains(script)) {
      listIn(found, hit.from).add(script);
      listIn(kept, hit.from).add(script);
    }
    return new Hit(script, hit.goal, hit.from);
  }

  private static List<Script> listIn(Map<String, List<Script>> lists, Candidates from) {
    return lists.computeIfAbsent(
        from.date + from.books.get(0).symbol() + from.rules, unused -> new ArrayList<>());
  }
}

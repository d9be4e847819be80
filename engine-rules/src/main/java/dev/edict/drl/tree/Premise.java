package dev.edict.drl.tree;

import dev.edict.drl.facts.FactType;
import dev.edict.drl.syntax.Token;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One step of a rule's {@code when}. Steps are tested in order, as far as the first that fails. */
public sealed interface Premise {
  /**
   * A fact, and what must hold of it.
   *
   * @param selectors the parts of a key that the rule chooses, by name
   */
  record Pattern(
      int slot, FactType fact, Map<String, Expr> selectors, List<Expr> tests, Token token)
      implements Premise {
    public List<Expr> expressions() {
      return Stream.concat(selectors.values().stream(), tests.stream()).toList();
    }
  }

  /** Holds if nothing matches these conditions. */
  record Absent(List<Premise> conditions) implements Premise {}

  /** Every pattern among some conditions, at any depth. */
  static List<Pattern> patterns(List<Premise> conditions) {
    return conditions.stream()
        .flatMap(
            one ->
                one instanceof Absent absent
                    ? patterns(absent.conditions()).stream()
                    : Stream.of((Pattern) one))
        .toList();
  }
}

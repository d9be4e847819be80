package dev.edict.tools.prove;

import dev.edict.tools.files.Column;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Ways to make one script do what two do. */
final class ScriptJoins {
  private ScriptJoins() {}

  /** The simplest first. */
  static Stream<Script> of(Script one, Script other, Candidates from) {
    Script own = other.map(step -> step.map(List.of(Column.ID), id -> id + "b"));
    Set<String> cells = new HashSet<>();
    Cast cast =
        new Cast(
            Stream.concat(one.cast().traits.stream(), other.cast().traits.stream())
                .filter(
                    trait -> cells.add(trait.roll() + " " + trait.name() + " " + trait.column()))
                .toList());
    List<List<ScriptStep>> gaps =
        List.of(
            List.of(),
            List.of(ScriptStep.waiting(2 * from.longestWaitNs())),
            List.of(ScriptStep.of(ScriptStep.TURN)));
    Stream<Script> joined =
        gaps.stream()
            .flatMap(
                gap -> Stream.of(own.then(gap).then(one.steps()), one.then(gap).then(own.steps())));
    // Failing that, one of them may do as well in another month.
    Stream<Script> elsewhere =
        from.books.stream()
            .skip(1)
            .limit(2)
            .map(
                book -> own.map(step -> step.map(List.of(Column.INSTRUMENT), any -> book.symbol())))
            .flatMap(moved -> Stream.of(moved.then(one.steps()), one.then(moved.steps())));
    return Stream.concat(
        Stream.of(one, other), Stream.concat(joined, elsewhere).map(script -> script.with(cast)));
  }
}

package dev.edict.tools.prove;

import dev.edict.tools.files.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Renames a script's traders and orders in the order of their first steps. */
final class PlainNames {
  private static final List<Column> TRADERS = List.of(Column.TRADER, Column.CONTRA_TRADER);

  private PlainNames() {}

  /** A name that the rules single out is kept. */
  static Script of(Script script, Candidates from) {
    Map<String, String> traders = new HashMap<>();
    Iterator<String> plain =
        CastMaker.TRADERS.stream().filter(name -> !from.near.names.contains(name)).iterator();
    for (String name : script.values(TRADERS)) {
      traders.put(name, from.near.names.contains(name) || !plain.hasNext() ? name : plain.next());
    }
    Map<String, String> ids = new HashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (ScriptStep step : script.steps()) {
      if (step.has(Column.ID)) {
        String letter = step.is("new") ? (step.get(Column.SIDE).equals("buy") ? "B" : "S") : "X";
        ids.computeIfAbsent(
            step.get(Column.ID), unused -> letter + counts.merge(letter, 1, Integer::sum));
      }
    }
    List<Cast.Trait> traits = new ArrayList<>();
    for (Cast.Trait trait : script.cast().traits) {
      String name = trait.roll() == Cast.Roll.TRADER ? traders.get(trait.name()) : trait.name();
      if (name != null) {
        traits.add(new Cast.Trait(trait.roll(), name, trait.column(), trait.value()));
      }
    }
    return script
        .with(new Cast(traits))
        .map(
            step ->
                step.map(TRADERS, name -> traders.getOrDefault(name, name))
                    .map(List.of(Column.ID), id -> ids.getOrDefault(id, id)));
  }
}

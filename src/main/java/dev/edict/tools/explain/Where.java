package dev.edict.tools.explain;

import dev.edict.core.EnumNames;
import dev.edict.drl.InstrumentKind;
import dev.edict.policy.Instrument;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Puts a set of instruments in few words, such as "XY, YZ futures". */
final class Where {
  private Where() {}

  /** {@code some} is drawn from {@code all}, as {@link Policy#samples()} gives them. */
  static String of(Set<Instrument> some, Set<Instrument> all) {
    if (all.size() == 1) {
      return all.iterator().next().describe();
    }
    if (some.size() == all.size()) {
      return "everywhere";
    }
    Map<String, List<Instrument>> products =
        all.stream()
            .collect(
                Collectors.groupingBy(
                    Instrument::product, LinkedHashMap::new, Collectors.toList()));
    Map<String, List<String>> codes = new LinkedHashMap<>();
    products.forEach(
        (code, samples) -> {
          if (samples.stream().anyMatch(some::contains)) {
            String part = some.containsAll(samples) ? "" : " " + part(samples, some);
            codes.computeIfAbsent(part, unused -> new ArrayList<>()).add(code);
          }
        });
    StringJoiner out = new StringJoiner("; ");
    codes.forEach(
        (part, list) ->
            out.add((list.size() == products.size() ? "all" : String.join(", ", list)) + part));
    return out.toString();
  }

  private static String part(List<Instrument> samples, Set<Instrument> some) {
    StringJoiner out = new StringJoiner(" and ");
    for (InstrumentKind kind : InstrumentKind.values()) {
      boolean usual =
          some.stream()
              .anyMatch(
                  one -> one.kind() == kind && one.month().isEmpty() && samples.contains(one));
      String months =
          samples.stream()
              .filter(one -> one.kind() == kind && some.contains(one) != usual)
              .map(Instrument::month)
              .collect(Collectors.joining(", "));
      String noun = EnumNames.of(kind) + "s";
      if (usual) {
        out.add(months.isEmpty() ? noun : noun + " but " + months);
      } else if (!months.isEmpty()) {
        out.add(months + " " + noun);
      }
    }
    return out.toString();
  }
}

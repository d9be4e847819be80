package dev.edict.policy;

import dev.edict.core.EnumNames;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A change's {@code where}. An empty set puts no limit on that aspect. */
public record Scope(
    Set<String> products, Set<String> groups, Set<String> months, Set<String> kinds) {
  static final Scope EVERYWHERE = new Scope(Set.of(), Set.of(), Set.of(), Set.of());

  public boolean covers(Instrument instrument) {
    return allows(products, instrument.product())
        && allows(groups, instrument.group())
        && allows(months, instrument.month())
        && allows(kinds, EnumNames.of(instrument.kind()));
  }

  /** Greater is narrower: month counts first, then product, group and kind. */
  public int narrowness() {
    return (months.isEmpty() ? 0 : 8)
        + (products.isEmpty() ? 0 : 4)
        + (groups.isEmpty() ? 0 : 2)
        + (kinds.isEmpty() ? 0 : 1);
  }

  /** Whether two scopes of equal narrowness have an instrument in common. */
  boolean overlaps(Scope other) {
    return meet(products, other.products)
        && meet(groups, other.groups)
        && meet(months, other.months)
        && meet(kinds, other.kinds);
  }

  private static boolean allows(Set<String> names, String name) {
    return names.isEmpty() || names.contains(name);
  }

  private static boolean meet(Set<String> one, Set<String> other) {
    return one.isEmpty() || !Collections.disjoint(one, other);
  }

  @Override
  public String toString() {
    String text =
        Stream.of(
                part("product", products),
                part("group", groups),
                part("month", months),
                part("kind", kinds))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("; "));
    return text.isEmpty() ? "everywhere" : text;
  }

  private static String part(String aspect, Set<String> names) {
    return names.isEmpty() ? "" : aspect + " " + String.join(", ", new TreeSet<>(names));
  }
}

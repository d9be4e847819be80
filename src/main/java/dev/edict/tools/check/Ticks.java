package dev.edict.tools.check;

import static java.util.Objects.requireNonNull;

import dev.edict.core.Prices;
import dev.edict.core.rules.Tick;
import dev.edict.drl.Rule;
import dev.edict.drl.values.ValueType;
import dev.edict.input.Place;
import dev.edict.input.Problem;
import dev.edict.input.Problems;
import dev.edict.policy.Change;
import dev.edict.policy.Policy;
import dev.edict.policy.Product;
import dev.edict.policy.Setting;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds a product that never has a tick, and a price parameter that is off its tick. */
final class Ticks {
  private final Policy policy;
  private final Problems problems;
  private final Set<String> listed = new HashSet<>();
  private final Set<List<Object>> reported = new HashSet<>();

  /** The parameters that ticks are made from, which need not lie on each other's grids. */
  private final Set<String> grids = new TreeSet<>();

  Ticks(Policy policy, Problems problems) {
    this.policy = policy;
    this.problems = problems;
    for (Rule rule : policy.rules()) {
      if (rule.verbs().contains("decide.tick")) {
        rule.readings().stream()
            .filter(reading -> reading.uses("price"))
            .forEach(reading -> grids.add(reading.parameter()));
      }
    }
  }

  void check(DatedInstrument at) {
    if (!at.rules().isListed()) {
      return;
    }
    listed.add(at.instrument().product());
    Tick tick = at.rules().terms().tick();
    Map<String, Setting> settings = at.rules().inForce().settings();
    Setting grid =
        grids.stream()
            .map(settings::get)
            .filter(one -> one != null && Prices.of(one.value().price()) == tick.size())
            .findFirst()
            .orElse(null);
    for (Setting setting : settings.values()) {
      if (setting.parameter().type() == ValueType.PRICE
          && !grids.contains(setting.parameter().name())
          && !tick.allows(Prices.of(setting.value().price()))) {
        offTick(at, setting, grid, tick);
      }
    }
  }

  /** Blames whichever of the value and the tick came later. */
  private void offTick(DatedInstrument at, Setting value, @Nullable Setting grid, Tick tick) {
    Setting blamed = grid != null && order(grid) > order(value) ? grid : value;
    String name = value.parameter().name();
    if (!reported.add(
        List.of(
            name,
            blamed.change() == null ? blamed.cite() : blamed.change(),
            blamed.parameter().name()))) {
      return;
    }
    long price = Prices.of(value.value().price());
    long below = price - price % tick.size();
    String message =
        "`%s` is %s, which is off the tick of %s for %s"
            .formatted(
                name,
                value.value().text(),
                Prices.format(tick.size(), tick.decimals()),
                at.describe());
    Change change = blamed.change();
    Place place =
        change == null
            ? blamed.parameter().place()
            : requireNonNull(change.values().get(blamed.parameter().name())).place();
    problems.add(
        (blamed.overridden()
                ? Problem.in("--set", "off-tick", message)
                : place.error("off-tick", message))
            .withHelp(
                "set `%s` to %s or %s"
                    .formatted(
                        name,
                        Prices.format(below, tick.decimals()),
                        Prices.format(below + tick.size(), tick.decimals()))));
  }

  private int order(Setting setting) {
    return setting.overridden()
        ? Integer.MAX_VALUE
        : setting.change() == null ? -1 : policy.changes().indexOf(setting.change());
  }

  void finish() {
    String parameter = grids.isEmpty() ? "its tick" : "`" + grids.iterator().next() + "`";
    for (Product product : policy.products().values()) {
      if (!listed.contains(product.code())) {
        problems.add(
            product
                .place()
                .error(
                    "no-tick",
                    "`" + product.code() + "` has no tick on any date, so it can never trade")
                .withHelp(
                    "set "
                        + parameter
                        + " in a change with `where: {product: ["
                        + product.code()
                        + "]}`"));
      }
    }
  }
}

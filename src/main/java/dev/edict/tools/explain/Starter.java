package dev.edict.tools.explain;

import dev.edict.core.Prices;
import dev.edict.core.rules.Tick;
import dev.edict.input.InputException;
import dev.edict.policy.InstrumentRules;
import dev.edict.policy.PackFiles;
import dev.edict.policy.Policy;
import dev.edict.policy.RuleSet;
import dev.edict.policy.Rulebook;
import dev.edict.policy.Usage;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.StringSubstitutor;

/**
 * The files of a new pack: one small change to a product that the venue lists, and its scenario.
 */
public final class Starter {
  /** Far enough above zero that any rule on prices leaves it alone. */
  private static final int PRICE_IN_TICKS = 2_000;

  private static final String ANY_PRODUCT = "XY";

  private Starter() {}

  /**
   * The texts by file name.
   *
   * @param schema where the pack schema is, as seen from the pack's folder
   */
  public static Map<String, String> files(
      Rulebook rulebook, String id, LocalDate from, String schema) {
    Policy policy = rulebook.policy();
    String month = "Z%02d".formatted((from.getYear() + 1) % 100);
    try (RuleSet rules = rulebook.on(from, Usage.NONE)) {
      for (String product :
          Stream.concat(policy.products().keySet().stream(), Stream.of(ANY_PRODUCT)).toList()) {
        InstrumentRules listed = rules.rulesFor(product + month);
        if (listed != null) {
          Tick tick = listed.terms().tick();
          long price =
              tick.size() == Prices.FINEST_TICK
                  ? PRICE_IN_TICKS * Prices.ONE
                  : Math.min(PRICE_IN_TICKS, Prices.MAX / tick.size()) * tick.size();
          StringSubstitutor blanks =
              new StringSubstitutor(
                  Map.of(
                      "id",
                      id,
                      "from",
                      from.toString(),
                      "schema",
                      schema,
                      "venue",
                      policy.files().venue(),
                      "product",
                      product,
                      "instrument",
                      product + month,
                      "price",
                      Prices.format(price, tick.decimals())));
          Map<String, String> files = new LinkedHashMap<>();
          files.put(PackFiles.YAML, blanks.replace(Resources.text("starter.yaml")));
          files.put(id + ".feature", blanks.replace(Resources.text("starter.feature")));
          return files;
        }
      }
    }
    throw new InputException(
        "--from", "the venue `" + policy.files().venue() + "` lists no future on " + from);
  }
}

package dev.edict.policy;

import dev.edict.drl.Rule;
import dev.edict.drl.tree.ParameterUse;
import dev.edict.drl.values.Value;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Everything that holds for one instrument on one date.
 *
 * @param settings every declared parameter, by name
 * @param widest for each price parameter whose {@code widest} a rule reads, its setting in the
 *     widest month
 * @param rules by name
 */
public record InForce(
    Map<String, Setting> settings, Map<String, Setting> widest, Map<String, RuleInForce> rules) {
  /** The values that a rule would read here, by parameter. One that no pack declares is none. */
  public Map<String, String> readBy(Rule rule) {
    Map<String, String> read = new LinkedHashMap<>();
    for (ParameterUse reading : rule.readings()) {
      String name = reading.parameter();
      boolean widened = reading.uses("widest");
      Setting setting = widened && widest.containsKey(name) ? widest.get(name) : settings.get(name);
      read.put(
          name + (widened ? " (widest)" : ""),
          (setting == null ? Value.NONE : setting.value()).text());
    }
    return Collections.unmodifiableMap(read);
  }

  /** Values as in {@code a = 1, b = 2}. */
  public static String describe(Map<String, String> read) {
    return read.entrySet().stream()
        .map(one -> one.getKey() + " = " + one.getValue())
        .collect(Collectors.joining(", "));
  }
}

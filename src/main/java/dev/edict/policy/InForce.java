package dev.edict.policy;

import java.util.Map;

/**
 * Everything that holds for one instrument on one date.
 *
 * @param settings every declared parameter, by name
 * @param widest for each price parameter whose {@code widest} a rule reads, its setting in the
 *     widest month
 * @param rules by name
 */
public record InForce(
    Map<String, Setting> settings, Map<String, Setting> widest, Map<String, RuleInForce> rules) {}

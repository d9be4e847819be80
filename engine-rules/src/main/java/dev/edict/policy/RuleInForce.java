package dev.edict.policy;

import dev.edict.drl.Rule;

/**
 * A rule as it stands for one instrument on one date.
 *
 * @param change what brought it in
 * @param citedBy what last gave it its clause, which may be the same change
 */
public record RuleInForce(Rule rule, Change change, String clause, Change citedBy) {}

package dev.edict.drl.facts;

import dev.edict.core.EnumNames;

/**
 * The question that a rule answers. It follows from the facts that the rule names and the actions
 * that it takes.
 */
public enum Topic {
  /** What holds for an instrument as a whole. Asked once for each rule set. */
  TERMS,
  /** How a kind of request is handled. Asked once for each kind, standing and rule set. */
  HANDLING,
  /** How one request is handled. Asked when a guard passes. */
  ORDER,
  /** What happens to a market at one of its moments. Asked when a guard passes. */
  MARKET,
  /** Whether an event deserves a finding. */
  CONDUCT;

  /** What authors call this kind of rule. */
  public String word() {
    return this == TERMS ? "instrument" : EnumNames.of(this);
  }
}

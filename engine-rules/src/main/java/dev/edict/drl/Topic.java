package dev.edict.drl;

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
  /** Whether one order is refused. Asked for each order that the rule covers. */
  ORDER,
  /** Whether an order rule covers a kind of request. These rules are derived, never written. */
  COVER,
  /** Whether an event deserves a finding. */
  CONDUCT;

  /** What authors call this kind of rule. */
  public String word() {
    return this == TERMS ? "instrument" : EnumNames.of(this);
  }
}

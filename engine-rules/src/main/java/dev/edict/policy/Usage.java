package dev.edict.policy;

/** Hears which parts of a rulebook a run has used. */
public interface Usage {
  /** Hears nothing. */
  Usage NONE = new Usage() {};

  /** The rules were asked about an instrument for which this is in force. */
  default void consulted(InForce inForce) {}

  default void fired(RuleInForce rule, InForce inForce) {}
}

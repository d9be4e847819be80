package dev.edict.core;

/** The state of one instrument's market. */
public enum Phase {
  OPEN,
  HALTED,
  CLOSED
}

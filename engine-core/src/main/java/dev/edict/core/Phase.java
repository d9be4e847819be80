package dev.edict.core;

/** The state of one instrument's market. */
@Api
public enum Phase {
  OPEN,
  HALTED,
  CLOSED,
  /** Orders rest without trading, so the book may cross until the market opens. */
  PRE_OPEN
}

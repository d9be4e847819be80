package dev.edict.core;

/** Which order gives way when a taker reaches its owner's resting order. */
public enum SelfTradeAction {
  REJECT_TAKING,
  REJECT_RESTING,
  REJECT_BOTH
}

package dev.edict.core;

/** What two orders must share for a trade between them to be a self-trade. */
public enum SelfTradeLevel {
  TRADER,
  ACCOUNT,
  GROUP,
  COMPANY,
  PARENT;

  /** This level's place in a set of levels held as bits. */
  public int bit() {
    return 1 << ordinal();
  }
}

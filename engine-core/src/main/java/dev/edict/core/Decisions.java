package dev.edict.core;

/** The rules' answers for one instrument under one rule set. */
public interface Decisions {
  Terms terms();

  /**
   * How to handle a request. Called on the hot path, so an answer should be kept.
   *
   * @param kind see {@link Kind#at}
   */
  Handling handling(int kind, Trader trader);
}

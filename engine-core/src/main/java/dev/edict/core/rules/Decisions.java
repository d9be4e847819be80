package dev.edict.core.rules;

import dev.edict.core.Trader;

/** The rules' answers for one instrument under one rule set. */
public interface Decisions {
  Terms terms();

  /**
   * How to handle a request. Called on the hot path, so an answer should be kept.
   *
   * @param kind see {@link RequestKind#at}
   */
  Handling handling(int kind, Trader trader);

  /** Whether a rule is in force here, given as a ruling names it. */
  boolean follows(String rule);
}

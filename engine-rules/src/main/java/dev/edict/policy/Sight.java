package dev.edict.policy;

import dev.edict.drl.Rule;

/**
 * Which events a conduct rule is asked about. A rule sees more than the usual only if it reads a
 * field that tells the further events from the usual ones, so it never takes one for the other.
 */
public enum Sight {
  /** Every conduct rule has this. */
  USUAL,
  /** Trades in which only one order is tagged, or whose accounts only have one owner. */
  LOOSE_LINKS,
  /** Amendments, other crosses, related companies, and entries from before and after a window. */
  AROUND_WINDOWS;

  boolean isOf(Rule rule) {
    return switch (this) {
      case USUAL -> true;
      case LOOSE_LINKS -> rule.reads("Link.tagged") || rule.reads("Link.sameOwner");
      case AROUND_WINDOWS -> rule.reads("Window.arrived");
    };
  }
}

package dev.edict.tools.explain;

/** What an entry of a timeline or a diff is about. */
public enum Subject {
  PRODUCT,
  VALUE,
  RULE,
  /** The clause that a rule cites. */
  CLAUSE
}

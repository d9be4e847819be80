package dev.edict.drl;

/** What an instrument is. */
public enum InstrumentKind {
  FUTURE,
  SPREAD,
  OPTION
}

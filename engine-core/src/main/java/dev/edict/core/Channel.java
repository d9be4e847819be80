package dev.edict.core;

/** Where a request was entered. */
@Api
public enum Channel {
  API,
  /** The exchange's own screen. */
  SCREEN
}

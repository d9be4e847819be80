package dev.edict.core;

/** What a request asks for. */
@Api
public enum Action {
  NEW,
  AMEND,
  CANCEL,
  CROSS,
  RFQ,
  ANCHOR,
  SETTLE,
  PHASE
}

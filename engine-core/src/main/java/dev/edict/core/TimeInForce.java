package dev.edict.core;

/** How long an order lives. */
@Api
public enum TimeInForce {
  DAY,
  GTC,
  GTD,
  IOC,
  FOK
}

package dev.edict.core;

/** How long an order lives. */
public enum TimeInForce {
  DAY,
  GTC,
  GTD,
  IOC,
  FOK
}

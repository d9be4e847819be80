package dev.edict.core;

/** When an event happens, and which request caused it. The engine reuses one instance. */
public final class Stamp {
  long timeNs;
  long request;

  Stamp() {}

  public long timeNs() {
    return timeNs;
  }

  /** The request's number, from 1. */
  public long request() {
    return request;
  }
}

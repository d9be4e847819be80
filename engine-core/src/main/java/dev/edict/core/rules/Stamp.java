package dev.edict.core.rules;

/** When an event happens, and which request caused it. The engine reuses one instance. */
public final class Stamp {
  public long timeNs;
  public long request;

  public Stamp() {}

  public long timeNs() {
    return timeNs;
  }

  /** The request's number, from 1. */
  public long request() {
    return request;
  }
}

package dev.edict.core.gauges;

/** What a gauge shows for one key. Numbers that it lacks are {@link Prices#NONE}. */
public class Reading {
  public long value;

  /** When it last counted anything. */
  public long atNs;
}

package dev.edict.core.moments;

/**
 * A timer that needs no starting.
 *
 * @param everyNs it comes at each multiple of this since 1970; 0 if it comes once a trade date
 * @param timeOfDayNs the local time at which it then comes
 * @param sleeps whether, once it has changed nothing, it can change nothing until the book or a
 *     variable changes
 */
public record Schedule(String name, long everyNs, long timeOfDayNs, boolean sleeps) {}

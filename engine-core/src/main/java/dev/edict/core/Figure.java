package dev.edict.core;

/** A decided price distance, quantity or duration, with the rule that decided it. */
public record Figure(long value, Ruling ruling) {}

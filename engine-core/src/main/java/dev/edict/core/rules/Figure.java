package dev.edict.core.rules;

import dev.edict.core.Ruling;

/** A decided price distance, quantity or duration, with the rule that decided it. */
public record Figure(long value, Ruling ruling) {}

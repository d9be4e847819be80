package dev.edict.core.rules;

import dev.edict.core.Ruling;
import java.time.LocalTime;

/**
 * A daily schedule, in the venue's local time. With no pre-open, {@code preOpen} equals {@code
 * open}.
 */
public record Hours(LocalTime preOpen, LocalTime open, LocalTime close, Ruling ruling) {}

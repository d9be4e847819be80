package dev.edict.core.rules;

import dev.edict.core.Ruling;
import java.time.LocalTime;

/**
 * A daily schedule, in the venue's local time. With no pre-open, {@code preOpen} equals {@code
 * open}.
 *
 * @param preOpenBeforeTurn whether a pre-open may begin on the trade date before its session's
 */
public record Hours(
    LocalTime preOpen, LocalTime open, LocalTime close, boolean preOpenBeforeTurn, Ruling ruling) {}

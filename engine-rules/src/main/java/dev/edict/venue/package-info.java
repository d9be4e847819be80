/**
 * The one entry point: a {@link dev.edict.venue.Venue} takes requests and gives events, for a
 * replay, a scenario or a program.
 */
@NullMarked
package dev.edict.venue;

import org.jspecify.annotations.NullMarked;

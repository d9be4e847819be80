/**
 * Applies the log's commands, so that every node has the same state, with no clock, socket or file.
 */
@NullMarked
package dev.edict.live.machine;

import org.jspecify.annotations.NullMarked;

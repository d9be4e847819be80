/**
 * The live venue as a state machine: the engine with its users, rule history, audit trail and FIX
 * sessions. The same commands at the same times give the same state on every node. Nothing here
 * reads a clock, a socket or the policies folder.
 */
@NullMarked
package dev.edict.exchange;

import org.jspecify.annotations.NullMarked;

/** Saves and restores the engine's state as plain values. */
@NullMarked
package dev.edict.core.snapshots;

import org.jspecify.annotations.NullMarked;

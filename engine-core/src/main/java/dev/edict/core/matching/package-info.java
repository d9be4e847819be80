/** Runs an incoming order, then rests or cancels what is left. */
@NullMarked
package dev.edict.core.matching;

import org.jspecify.annotations.NullMarked;

/** Shares an incoming order among resting ones, and makes the trades. */
@NullMarked
package dev.edict.core.allocation;

import org.jspecify.annotations.NullMarked;

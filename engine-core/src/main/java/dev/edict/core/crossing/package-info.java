/** Crossing orders and requests for quotes. */
@NullMarked
package dev.edict.core.crossing;

import org.jspecify.annotations.NullMarked;

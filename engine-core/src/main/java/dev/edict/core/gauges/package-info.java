/** Counts and measures events and working orders, by key, over a window. */
@NullMarked
package dev.edict.core.gauges;

import org.jspecify.annotations.NullMarked;

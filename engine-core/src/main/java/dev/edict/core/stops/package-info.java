/** Elects stop orders, and bounds their cascades. */
@NullMarked
package dev.edict.core.stops;

import org.jspecify.annotations.NullMarked;

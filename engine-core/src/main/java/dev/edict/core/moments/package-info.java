/** Shows each moment to the gauges, and to the rules whose guards pass. */
@NullMarked
package dev.edict.core.moments;

import org.jspecify.annotations.NullMarked;

/** The values and timers that rules set, by key, each with its end. */
@NullMarked
package dev.edict.core.variables;

import org.jspecify.annotations.NullMarked;

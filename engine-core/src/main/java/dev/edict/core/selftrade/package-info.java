/** Tells whether two orders may trade with each other. */
@NullMarked
package dev.edict.core.selftrade;

import org.jspecify.annotations.NullMarked;

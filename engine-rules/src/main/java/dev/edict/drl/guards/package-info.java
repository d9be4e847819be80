/** Compiles conditions into tests on primitives that allocate nothing. */
@NullMarked
package dev.edict.drl.guards;

import org.jspecify.annotations.NullMarked;

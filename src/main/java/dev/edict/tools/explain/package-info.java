/** Says what a rulebook holds, how it changes, and what it did to one order. */
@NullMarked
package dev.edict.tools.explain;

import org.jspecify.annotations.NullMarked;
